package dev.khrogen.emit.webgl.teavm;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.webgl.platform.BrowserPlatform;
import dev.khrogen.model.type.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** JSO interfaces over the types of org.teavm:teavm-jso-apis 0.16. */
public final class TeaVmPlatform extends BrowserPlatform {
  private static final String JSO = "org.teavm.jso";
  private static final ClassName JS_OBJECT = ClassName.get(JSO, "JSObject");

  private static final ShippedClass BUFFERS = new ShippedClass("teavm", "JsBuffers");

  /** TeaVM's compiler crashes on a plain call with more, but takes one written as a script. */
  private static final int MAX_ARGUMENTS = 12;

  /** The IDL names that TeaVM has a class for, by its package. */
  private static final Map<String, Pattern> PROVIDED =
      Map.of(
          "webgl",
              Pattern.compile(
                  "WebGL(2?RenderingContext|ActiveInfo|Buffer|ContextAttributes|Framebuffer|Program|Query|Renderbuffer|Sampler|Shader|ShaderPrecisionFormat|Sync|Texture|TransformFeedback|UniformLocation|VertexArrayObject)"),
          "typedarrays",
              Pattern.compile(
                  "(Shared)?ArrayBuffer|ArrayBufferView|DataView|((Int|Uint)(8|16|32)|Uint8Clamped|Float(32|64)|BigInt64)Array"),
          "dom.html", Pattern.compile("HTML(Canvas|IFrame|Image|Video)Element"),
          "dom.events", Pattern.compile("Event(Target)?"),
          "canvas", Pattern.compile("ImageData"));

  /** Those of them that are interfaces without methods, with which no member can clash. */
  private static final Pattern INTERFACES = Pattern.compile("WebGL(?!.*(Context|Info|Format)).*");

  /** The elements of the arrays that TeaVM keeps in typed arrays. */
  private static final Set<TypeName> TYPED =
      Set.of(TypeName.BYTE, TypeName.SHORT, TypeName.INT, TypeName.FLOAT, TypeName.DOUBLE);

  /** Creates the platform for one run. */
  public TeaVmPlatform() {
    super("teavm");
  }

  private static ClassName core(String name) {
    return ClassName.get(JSO + ".core", name);
  }

  @Override
  public void start(JavaPackage out, Map<String, ClassName> mappings) {
    super.start(out, mappings);
    ship(BUFFERS);
  }

  @Override
  public Optional<ClassName> buffers() {
    return Optional.of(values().peerClass(BUFFERS.name()));
  }

  @Override
  public boolean inherits(String method, int parameters) {
    return method.equals("cast") && parameters == 0;
  }

  @Override
  public void finish(JavaPackage out) {
    out.add(lookupClass(CodeBlock.of("context")).build());
  }

  @Override
  public Optional<ClassName> provided(String idlName) {
    return PROVIDED.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(idlName).matches())
        .map(entry -> ClassName.get(JSO + "." + entry.getKey(), idlName))
        .findAny();
  }

  @Override
  public Optional<TypeName> object(TypeRef.Builtin type) {
    return Optional.of(
        type == TypeRef.Builtin.BIGINT
            ? core("JSBigInt")
            : provided(type.spelling()).orElse(JS_OBJECT));
  }

  @Override
  public TypeName boxed(TypeName primitive) {
    if (primitive.equals(TypeName.BOOLEAN)) {
      return core("JSBoolean");
    }
    return core(primitive.equals(TypeName.VOID) ? "JSUndefined" : "JSNumber");
  }

  /** TeaVM converts strings and arrays only in a method's own signature. */
  @Override
  public TypeName argument(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ParameterizedTypeName.get(core("JSArray"), argument(array.componentType()));
    }
    return type.equals(ClassName.get(String.class)) ? core("JSString") : super.argument(type);
  }

  @Override
  public ClassName promise() {
    return core("JSPromise");
  }

  @Override
  public TypeName mapping(TypeName value) {
    return ParameterizedTypeName.get(core("JSMapLike"), value);
  }

  @Override
  public void markType(TypeSpec.Builder type, boolean isFunction) {
    type.addSuperinterface(JS_OBJECT);
    if (isFunction) {
      type.addAnnotation(ClassName.get(JSO, "JSFunctor"));
    }
  }

  @Override
  public Optional<AnnotationSpec> call(String javaName, String jsName, int parameters) {
    if (parameters > MAX_ARGUMENTS) {
      List<String> names = IntStream.range(0, parameters).mapToObj(i -> "a" + i).toList();
      return Optional.of(
          AnnotationSpec.builder(ClassName.get(JSO, "JSBody"))
              .addMember("params", "{$L}", JavaLiterals.strings(names))
              .addMember(
                  "script",
                  "$S",
                  "return this['" + jsName + "'](" + String.join(", ", names) + ");")
              .build());
    }
    return javaName.equals(jsName)
        ? Optional.empty()
        : Optional.of(
            AnnotationSpec.builder(ClassName.get(JSO, "JSMethod"))
                .addMember("value", "$S", jsName)
                .build());
  }

  @Override
  public AnnotationSpec property(String jsName) {
    return AnnotationSpec.builder(ClassName.get(JSO, "JSProperty"))
        .addMember("value", "$S", jsName)
        .build();
  }

  @Override
  public boolean isInterface(String idlName) {
    return INTERFACES.matcher(idlName).matches();
  }

  /** Without this, TeaVM copies an array for each call. It must still do so for WebAssembly. */
  @Override
  public List<AnnotationSpec> parameter(TypeName type) {
    return type instanceof ArrayTypeName array && TYPED.contains(array.componentType())
        ? List.of(
            AnnotationSpec.builder(ClassName.get(JSO, "JSByRef"))
                .addMember("optional", "true")
                .build())
        : List.of();
  }

  @Override
  public boolean convertsValues() {
    return true;
  }

  @Override
  public List<AnnotationSpec> overlay() {
    return List.of();
  }

  @Override
  public TypeName context() {
    return provided("WebGLRenderingContext").orElseThrow();
  }

  @Override
  public Optional<TypeName> event() {
    return Optional.of(provided("Event").orElseThrow());
  }

  @Override
  public CodeBlock newObject() {
    return CodeBlock.of("$T.<$T>create()", core("JSObjects"), JS_OBJECT);
  }
}
