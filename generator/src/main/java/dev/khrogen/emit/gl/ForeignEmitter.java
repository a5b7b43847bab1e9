package dev.khrogen.emit.gl;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Api;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Emits the implementation over java.lang.foreign, and its debug subclass. For each method of a
 * class, javac searches every interface that the class has. So the methods stand in superclasses
 * that have none, and the debug class overrides nothing.
 */
final class ForeignEmitter {
  static final String STRINGS = "CStrings";
  static final Set<String> OWN_METHODS = Set.of("capabilities", "library", "loader");

  /** Far below what a class file can hold. */
  private static final int PER_CLASS = 1500;

  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of(
          "ffm",
          STRINGS,
          Downcalls.LINKAGE,
          "FunctionTable",
          "Capabilities",
          "CallChecker",
          "Call",
          "ComputedSizes",
          "Driver",
          "Loaders",
          "Resolver",
          "Scratch",
          "Signature",
          "Sizes");
  private static final TypeName LOADER =
      ParameterizedTypeName.get(
          ClassName.get(java.util.function.Function.class), NativeTypes.STRING, Shape.SEGMENT);
  private static final String LOADER_DOC = "gives a function's address by its name, or NULL";

  final ClassName sizeTables;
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

    sizeTables = out.claim("SizeTables");
    downcalls = new Downcalls(out);
    SHIPPED.forEach(shipped -> out.claim(shipped.name()));
  }

  void emit(
      List<ClassName> interfaces,
      List<NativeInterfaceEmitter.Member> functions,
      List<Consumer<JavaText>> overloads,
      NativeTypes types) {

    List<Consumer<JavaText>> members = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      NativeInterfaceEmitter.Member member = functions.get(i);
      String callStart = downcalls.method(shape(member, types)) + "(this.functions, " + i;
      members.add(text -> method(text, member, callStart, types));
    }
    members.addAll(overloads);
    Optional<ClassName> last = Optional.empty();
    for (int from = 0; from == 0 || from < members.size(); from += PER_CLASS) {
      ClassName holder = out.claim("Functions" + (from / PER_CLASS + 1));
      part(holder, last, members.subList(from, Math.min(members.size(), from + PER_CLASS)));
      last = Optional.of(holder);
    }
    downcalls.emit(out);
    out.add(
        direct(functions.size())
            .superclass(last.orElseThrow().nestedClass("Part"))
            .addSuperinterfaces(interfaces)
            .build());
    out.add(debug());
    SHIPPED.forEach(out::add);
  }

  /** Some compilers rely on small unsigned arguments being widened. */
  private static Shape shape(NativeInterfaceEmitter.Member member, NativeTypes types) {
    return new Shape(
        types.raw(member.function().result()),
        member.arguments().stream()
            .map(
                a ->
                    a.kind() != Argument.Kind.VALUE
                        ? a.raw()
                        : a.wide()
                            ? TypeName.LONG
                            : types.isUnsignedNarrow(a.declared().type()) ? TypeName.INT : a.raw())
            .toList());
  }

  private void part(
      ClassName holder, Optional<ClassName> previous, List<Consumer<JavaText>> members) {
    out.add(
        holder,
        text -> {
          text.member(
                  Javadoc.of(
                      "Some methods of %s, in a public superclass so that reflection can call"
                          + " them.",
                      Html.link(name)))
              .line("@SuppressWarnings(\"doclint\")")
              .open("final class " + holder.simpleName())
              .line("private " + holder.simpleName() + "() {}")
              .member()
              .open(
                  "public abstract static class Part"
                      + previous.map(type -> " extends " + type.simpleName() + ".Part").orElse(""));
          if (previous.isEmpty()) {
            text.line("final FunctionTable functions;").member();
          }
          text.open("Part(FunctionTable functions)")
              .line(previous.isEmpty() ? "this.functions = functions;" : "super(functions);")
              .close();
          members.forEach(member -> member.accept(text));
          text.close().close();
        });
  }

  private void method(
      JavaText text, NativeInterfaceEmitter.Member member, String callStart, NativeTypes types) {
    Function function = member.function();
    TypeName result = types.raw(function.result());
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    StringBuilder call =
        new StringBuilder(result.equals(TypeName.VOID) ? "" : "return ")
            .append(callStart)
            .append(", ")
            .append(JavaText.quote(signature(member)));
    for (Argument argument : member.arguments()) {
      parameters.add(text.type(argument.raw()) + " " + argument.name());
      call.append(", ").append(passed(argument, member, types));
    }
    text.member()
        .open("public " + text.type(result) + " " + types.method(function) + parameters)
        .line(call + ");")
        .close();
  }

  private static String passed(
      Argument argument, NativeInterfaceEmitter.Member member, NativeTypes types) {
    if (argument.kind() == Argument.Kind.VALUE) {
      return argument.name()
          + (argument.wide()
              ? " & 0xFFFFFFFFL"
              : !types.isUnsignedNarrow(argument.declared().type())
                  ? ""
                  : argument.raw().equals(TypeName.BYTE) ? " & 0xFF" : " & 0xFFFF");
    }
    String bytes;
    if (argument.extent().orElse(null) instanceof Extent.Fixed fixed) {
      bytes =
          argument.wide()
              ? fixed.count() + " * " + argument.bytesInJava()
              : Integer.toString(fixed.count() * argument.bytes());
    } else if (argument.extent().orElse(null) instanceof Extent.Counted counted) {
      Argument count =
          member.arguments().stream()
              .filter(other -> other.declared().name().equals(counted.parameter()))
              .findFirst()
              .orElseThrow();
      bytes =
          (types.isUnsigned(count.declared().type())
                  ? "(" + count.name() + " & 0xFFFFFFFFL)"
                  : count.name())
              + (counted.divisor() == 1 ? "" : " / " + counted.divisor())
              + (argument.wide()
                  ? " * (long) " + argument.bytesInJava()
                  : counted.factor() * argument.bytes() == 1
                      ? ""
                      : " * " + counted.factor() * argument.bytes() + "L");
    } else {
      return argument.name();
    }
    return "Sizes.need("
        + argument.name()
        + ", "
        + bytes
        + ", "
        + JavaText.quote(member.function().name())
        + ", "
        + JavaText.quote(argument.name())
        + ")";
  }

  /** Returns the text that the shipped class Signature describes. */
  private String signature(NativeInterfaceEmitter.Member member) {
    String function = member.function().name();
    StringBuilder text = new StringBuilder(function);
    if (member.arguments().stream().anyMatch(argument -> argument.kind() != Argument.Kind.VALUE)) {
      member
          .arguments()
          .forEach(argument -> text.append(' ').append(argument.name()).append(mark(argument)));
    }
    List<NativeApi.Provided> sources =
        api.sources().getOrDefault(function, List.of(new NativeApi.Provided(function, List.of())));
    for (int i = 0; i < sources.size(); i++) {
      StringJoiner words = new StringJoiner(" ", "|", "");
      if (i > 0) {
        words.add(sources.get(i).function());
      }
      sources.get(i).providers().forEach(provider -> words.add(provider.toString()));
      text.append(words);
    }
    return text.toString();
  }

  private static String mark(Argument argument) {
    if (argument.kind() == Argument.Kind.VALUE) {
      return "";
    }
    if (!argument.isMemory() || argument.kept()) {
      return argument.declared().type().equals(new TypeRef.Named("EGLDisplay")) ? "@" : "!";
    }
    List<String> from = argument.kind() == Argument.Kind.TEXT ? List.of() : argument.computedFrom();
    return (argument.writes() ? ">" : "<")
        + (from.isEmpty() ? "" : argument.bytes() + String.join(",", from));
  }

  private TypeSpec.Builder direct(int count) {
    boolean egl = api.api().kind() == Api.Kind.EGL;
    ClassName loaders = name.peerClass("Loaders");
    TypeName trace = ParameterizedTypeName.get(Consumer.class, String.class);
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC)
        .addJavadoc(
            Javadoc.of(
                    "Calls %s and its extensions. Use one instance per context.",
                    Html.code(api.api().toString()))
                .paragraph(
                    "A function is looked up at its first call, under its own name and then its"
                        + " aliases. If it is missing, the call throws {@link"
                        + " UnsupportedOperationException}. Memory that is too short for a call"
                        + " gives {@link IllegalArgumentException}.")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(
                    Javadoc.of("Creates an instance for the driver that is installed.").build())
                .addStatement("this(loader())")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(
                    Javadoc.of("Creates an instance.").param("getProcAddress", LOADER_DOC).build())
                .addParameter(LOADER, "getProcAddress")
                .addStatement("this(getProcAddress, null)")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(LOADER, "getProcAddress")
                .addParameter(out.nullable(trace), "trace")
                .addStatement(
                    "super(new $T(getProcAddress, $L, $L, trace))",
                    name.peerClass("FunctionTable"),
                    count,
                    egl)
                .build())
        .addMethod(
            Specs.publicMethod(
                    "loader",
                    LOADER,
                    Javadoc.of(
                            "Opens the library that this system usually has, as {@link #library}"
                                + " does.")
                        .returns("a lookup for the constructors")
                        .throwsIf(UnsupportedOperationException.class, "if there is none"))
                .addModifiers(STATIC)
                .addStatement("return $T.usual($S)", loaders, api.api().kind().id())
                .build())
        .addMethod(
            Specs.publicMethod(
                    "library",
                    LOADER,
                    Javadoc.of("Opens a shared library, for the constructor.")
                        .param("name", "such as libEGL.so.1")
                        .returns(
                            "a lookup of its symbols and, failing that, of the getProcAddress of"
                                + " WGL, GLX or EGL"))
                .addModifiers(STATIC)
                .addParameter(String.class, "name")
                .addStatement("return $T.library(name)", loaders)
                .build())
        .addMethod(capabilities(egl));
  }

  private MethodSpec capabilities(boolean egl) {
    Javadoc doc =
        egl
            ? Javadoc.of("Returns the version and the extensions of a display.")
                .param("display", "an initialized display, or NULL for the client's")
            : Javadoc.of(
                "Returns the version and the extensions of the context, which must be current.");
    MethodSpec.Builder method =
        Specs.publicMethod(
            "capabilities", name.peerClass("Capabilities"), doc.returns("what it offers now"));
    return (egl
            ? method
                .addParameter(Shape.SEGMENT, "display")
                .addStatement("return functions.ofDisplay(display)")
            : method.addStatement("return functions.ofContext()"))
        .build();
  }

  private TypeSpec debug() {
    return TypeSpec.classBuilder(debugName)
        .addModifiers(PUBLIC, FINAL)
        .superclass(name)
        .addJavadoc(
            Javadoc.of(
                    "Traces each call, and throws {@link IllegalStateException} if it caused an"
                        + " error. It also checks the sizes that depend on enums and on the"
                        + " pixel-store state.")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(
                    Javadoc.of("Creates an instance.")
                        .param("getProcAddress", LOADER_DOC)
                        .param("trace", "gets a line for each call")
                        .build())
                .addParameter(LOADER, "getProcAddress")
                .addParameter(ParameterizedTypeName.get(Consumer.class, String.class), "trace")
                .addStatement("super(getProcAddress, $T.requireNonNull(trace))", Objects.class)
                .build())
        .build();
  }
}
