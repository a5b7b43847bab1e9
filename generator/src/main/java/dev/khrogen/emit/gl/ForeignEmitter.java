package dev.khrogen.emit.gl;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Api;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeRef;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Emits the implementation over java.lang.foreign, and its debug subclass. */
final class ForeignEmitter {
  static final String STRINGS = "CStrings";

  static final Set<String> OWN_METHODS = Set.of("capabilities", "library");

  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "ffm", STRINGS, Downcalls.LINKAGE, "FunctionTable", "Capabilities", "CallChecker");

  private static final AnnotationSpec OVERRIDE = AnnotationSpec.builder(Override.class).build();
  private static final TypeName LOADER =
      ParameterizedTypeName.get(
          ClassName.get(java.util.function.Function.class), NativeTypes.STRING, Shape.SEGMENT);

  private final JavaPackage out;
  private final NativeApi api;
  private final ClassName name;
  private final ClassName debugName;
  private final Downcalls downcalls;

  ForeignEmitter(JavaPackage out, NativeApi api) {
    this.out = out;
    this.api = api;
    name = out.claim("Native" + api.api().kind().title());
    debugName = out.claim("Debug" + api.api().kind().title());
    downcalls = new Downcalls(out);
    SHIPPED.forEach(shipped -> out.claim(shipped.name()));
  }

  void emit(
      ClassName whole, List<ClassName> extensions, List<Function> functions, NativeTypes types) {
    TypeSpec.Builder direct =
        start(functions.size()).addSuperinterface(whole).addSuperinterfaces(extensions);

    for (int i = 0; i < functions.size(); i++) {
      Function function = functions.get(i);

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
                  "$L$L(this.functions.address($L, $S)$L)",
                  returns ? "return " : "",
                  downcalls.method(types.shape(function, true)),
                  i,
                  sources(function),
                  widened)
              .build());
    }
    out.add(direct.build());
    TypeSpec.Builder debug = startDebug();
    functions.forEach(function -> debug.addMethod(traced(function, types)));
    out.add(debug.build());
    out.add(downcalls.emit());
    SHIPPED.forEach(out::add);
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
                .addParameter(Shape.SEGMENT, "display")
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
                    name.peerClass(Downcalls.LINKAGE),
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
