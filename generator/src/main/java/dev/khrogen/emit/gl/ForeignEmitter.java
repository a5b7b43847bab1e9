package dev.khrogen.emit.gl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Api;
import dev.khrogen.model.Function;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.TypeRef;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Emits the implementation over java.lang.foreign, and its debug subclass. */
final class ForeignEmitter {
  static final String STRINGS = "CStrings";
  static final String LINKAGE = "Linkage";
  static final Set<String> OWN_METHODS = Set.of("capabilities", "library");

  private static final List<String> FIXED =
      List.of(STRINGS, LINKAGE, "FunctionTable", "Capabilities", "CallChecker");
  private static final Map<TypeName, String> LETTERS =
      Map.of(
          TypeName.VOID,
          "V",
          TypeName.BOOLEAN,
          "Z",
          TypeName.BYTE,
          "B",
          TypeName.SHORT,
          "S",
          TypeName.INT,
          "I",
          TypeName.LONG,
          "J",
          TypeName.FLOAT,
          "F",
          TypeName.DOUBLE,
          "D",
          NativeTypes.SEGMENT,
          "P");
  private static final AnnotationSpec OVERRIDE = AnnotationSpec.builder(Override.class).build();
  private static final TypeName LOADER =
      ParameterizedTypeName.get(
          ClassName.get(java.util.function.Function.class),
          NativeTypes.STRING,
          NativeTypes.SEGMENT);

  private final JavaPackage out;
  private final NativeApi api;
  private final ClassName name;
  private final ClassName debugName;
  private final ClassName downcalls;

  ForeignEmitter(JavaPackage out, NativeApi api) {
    this.out = out;
    this.api = api;
    name = out.claim("Native" + api.api().kind().title());
    debugName = out.claim("Debug" + api.api().kind().title());
    downcalls = out.claim("Downcalls");
    FIXED.forEach(out::claim);
  }

  /**
   * Returns a signature as letters, the result first. Some compilers rely on small unsigned
   * arguments being widened.
   */
  static String shape(Function function, NativeTypes types, boolean widen) {
    return letter(types.raw(function.result()))
        + "_"
        + function.parameters().stream()
            .map(p -> widen && types.isUnsignedNarrow(p.type()) ? "I" : letter(types.raw(p.type())))
            .collect(joining());
  }

  private static String letter(TypeName type) {
    return requireNonNull(LETTERS.get(type));
  }

  void emit(
      ClassName whole, List<ClassName> extensions, List<Function> functions, NativeTypes types) {
    TypeSpec.Builder direct =
        start(functions.size()).addSuperinterface(whole).addSuperinterfaces(extensions);

    Map<String, TypeSpec> holders = new TreeMap<>();
    for (int i = 0; i < functions.size(); i++) {
      Function function = functions.get(i);
      String shape = shape(function, types, true);
      holders.computeIfAbsent(shape, key -> holder(key, function, types));
      List<String> names = NativeTypes.parameterNames(function);
      StringBuilder widened = new StringBuilder();
      for (int p = 0; p < names.size(); p++) {
        TypeRef type = function.parameters().get(p).type();
        widened
            .append(", ")
            .append(names.get(p))
            .append(
                !types.isUnsignedNarrow(type)
                    ? ""
                    : types.raw(type).equals(TypeName.BYTE) ? " & 0xFF" : " & 0xFFFF");
      }
      TypeName result = types.raw(function.result());
      boolean returns = !result.equals(TypeName.VOID);
      direct.addMethod(
          override(function, names, types)
              .addStatement(
                  "$L$T.$L.call(this.functions.address($L, $S)$L)",
                  returns ? "return " : "",
                  downcalls,
                  shape,
                  i,
                  sources(function),
                  widened)
              .build());
    }
    out.add(direct.build());
    TypeSpec calls =
        TypeSpec.classBuilder(downcalls)
            .addModifiers(FINAL)
            .addJavadoc(
                Javadoc.of(
                        "One method handle per signature, each in a class of its own so that it is"
                            + " linked on first use.")
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
            .addTypes(holders.values())
            .build();
    TypeSpec.Builder debug = startDebug();
    functions.forEach(function -> debug.addMethod(traced(function, types)));
    out.add(debug.build());
    out.add(calls);
    FIXED.forEach(fixed -> out.addFixed(ForeignEmitter.class, fixed));
  }

  private static MethodSpec traced(Function function, NativeTypes types) {
    List<String> names = NativeTypes.parameterNames(function);
    TypeName result = types.raw(function.result());
    boolean returns = !result.equals(TypeName.VOID);
    String arguments = String.join(", ", names);
    MethodSpec.Builder method = override(function, names, types);
    if (returns) {
      method.addCode("$T result = ", result);
    }
    return method
        .addCode(
            "super.$N($L);\nthis.checker.after($S, $L);\n$L",
            types.method(function),
            arguments,
            function.name(),
            (returns ? "result" : "null") + (names.isEmpty() ? "" : ", " + arguments),
            returns ? "return result;\n" : "")
        .build();
  }

  private String sources(Function function) {
    return api
        .sources()
        .getOrDefault(function.name(), List.of(new NativeApi.Provided(function.name(), List.of())))
        .stream()
        .map(
            source ->
                source.function()
                    + source.providers().stream()
                        .map(provider -> "," + provider)
                        .collect(joining()))
        .collect(joining(" "));
  }

  private static MethodSpec.Builder override(
      Function function, List<String> names, NativeTypes types) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(types.method(function))
            .addAnnotation(OVERRIDE)
            .addModifiers(PUBLIC)
            .returns(types.raw(function.result()));
    IntStream.range(0, names.size())
        .forEach(
            i -> method.addParameter(types.raw(function.parameters().get(i).type()), names.get(i)));
    return method;
  }

  private TypeSpec holder(String shape, Function function, NativeTypes types) {
    TypeName result = types.raw(function.result());
    MethodSpec.Builder call =
        MethodSpec.methodBuilder("call")
            .addModifiers(STATIC)
            .returns(result)
            .addParameter(NativeTypes.SEGMENT, "function");
    StringBuilder arguments = new StringBuilder("function");
    for (int i = 0; i < function.parameters().size(); i++) {
      TypeRef type = function.parameters().get(i).type();
      call.addParameter(types.isUnsignedNarrow(type) ? TypeName.INT : types.raw(type), "a" + i);
      arguments.append(", a").append(i);
    }
    call.beginControlFlow("try")
        .addStatement(
            "$LHANDLE.invokeExact($L)",
            result.equals(TypeName.VOID) ? CodeBlock.of("") : CodeBlock.of("return ($T) ", result),
            arguments)
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement("throw $T.unchecked(e)", name.peerClass(LINKAGE))
        .endControlFlow();
    return TypeSpec.classBuilder(shape)
        .addModifiers(STATIC, FINAL)
        .addMethod(call.build())
        .addField(
            FieldSpec.builder(MethodHandle.class, "HANDLE", PRIVATE, STATIC, FINAL)
                .initializer("$T.downcall($S)", name.peerClass(LINKAGE), shape)
                .build())
        .build();
  }

  private TypeSpec.Builder start(int count) {
    ClassName table = name.peerClass("FunctionTable");
    boolean egl = api.api().kind() == Api.Kind.EGL;
    Javadoc what =
        Javadoc.of(
            egl
                ? "Returns the version and the extensions of a display."
                : "Returns the version and the extensions of the context, which must be current.");
    MethodSpec.Builder capabilities =
        egl
            ? Specs.publicMethod(
                    "capabilities",
                    name.peerClass("Capabilities"),
                    what.param("display", "an initialized display, or NULL for the client's")
                        .returns("what it offers"))
                .addParameter(NativeTypes.SEGMENT, "display")
                .addStatement("return functions.ofDisplay(display)")
            : Specs.publicMethod(
                    "capabilities", name.peerClass("Capabilities"), what.returns("what it offers"))
                .addStatement("return functions.ofContext()");
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC)
        .addField(table, "functions", FINAL)
        .addJavadoc(
            Javadoc.of(
                    "Calls %s and its extensions. Use one instance per context.",
                    Html.code(api.api().toString()))
                .paragraph(
                    "A function is looked up at its first call, under its own name and then its"
                        + " aliases. If it is missing, the call throws {@link"
                        + " UnsupportedOperationException}.")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(
                    Javadoc.of("Creates an instance.")
                        .param("getProcAddress", "gives a function's address by its name, or NULL")
                        .build())
                .addParameter(LOADER, "getProcAddress")
                .addStatement("functions = new $T(getProcAddress, $L, $L)", table, count, !egl)
                .build())
        .addMethod(
            Specs.publicMethod(
                    "library",
                    LOADER,
                    Javadoc.of("Opens a shared library, for the constructor.")
                        .param("name", "such as libEGL.so.1")
                        .returns(
                            "a lookup of its symbols and, failing that, of its own getProcAddress"))
                .addModifiers(STATIC)
                .addParameter(String.class, "name")
                .addStatement(
                    "return $T.library(name, $S)",
                    name.peerClass(LINKAGE),
                    api.api().kind().functionPrefix() + "GetProcAddress")
                .build())
        .addMethod(capabilities.build());
  }

  private TypeSpec.Builder startDebug() {
    ClassName checker = name.peerClass("CallChecker");
    return TypeSpec.classBuilder(debugName)
        .addModifiers(PUBLIC, FINAL)
        .superclass(name)
        .addField(checker, "checker", PRIVATE, FINAL)
        .addJavadoc(
            Javadoc.of(
                    "Traces each call, and throws {@link IllegalStateException} if it caused an"
                        + " error.")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(
                    Javadoc.of("Creates an instance.")
                        .param("getProcAddress", "gives a function's address by its name, or NULL")
                        .param("trace", "gets a line for each call")
                        .build())
                .addParameter(LOADER, "getProcAddress")
                .addParameter(ParameterizedTypeName.get(Consumer.class, String.class), "trace")
                .addStatement("super(getProcAddress)")
                .addStatement(
                    "checker = new $T(getProcAddress, $L, trace)",
                    checker,
                    api.api().kind() == Api.Kind.EGL)
                .build());
  }
}
