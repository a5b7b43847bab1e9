package dev.khrogen.emit.webgl.jsinterop;

import static dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform.annotation;
import static dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform.nativeType;
import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.NATIVE;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The JavaScript built-ins that Elemental2 would supply. Each is emitted only if it is used. */
final class JsInteropTypes {
  private static final TypeVariableName T = TypeVariableName.get("T");

  private final Map<TypeRef.Builtin, ClassName> buffers = new EnumMap<>(TypeRef.Builtin.class);
  private final Map<String, ClassName> mappings;
  private final ClassName promise;
  private final ClassName record;
  private final Set<ClassName> used = new HashSet<>();

  private final ClassName source;
  private final ClassName values;
  private final JavaPackage out;

  JsInteropTypes(JavaPackage out, Map<String, ClassName> mappings, ClassName values) {
    this.out = out;
    this.values = values;
    source = out.claim("BufferSource");
    this.mappings = mappings;
    promise = out.claim("JsPromise");
    record = out.claim("JsRecord");
    Stream.of(TypeRef.Builtin.values())
        .filter(type -> type.spelling().matches(".*Array.*|DataView"))
        .forEach(type -> buffers.put(type, out.claim(type.spelling())));
  }

  Optional<ClassName> buffer(TypeRef.Builtin type) {
    return Optional.ofNullable(buffers.get(type)).map(this::use);
  }

  /** A class of the user's cannot have this interface. */
  Optional<TypeName> bufferSource() {
    if (buffers.keySet().stream().map(TypeRef::spelling).anyMatch(mappings::containsKey)) {
      return Optional.empty();
    }
    buffer(TypeRef.Builtin.ARRAY_BUFFER_VIEW);
    return Optional.of(use(source));
  }

  ClassName promise() {
    return use(promise);
  }

  ClassName record() {
    return use(record);
  }

  private ClassName use(ClassName type) {
    used.add(type);
    return type;
  }

  List<TypeSpec> emit() {
    List<TypeSpec> specs = new ArrayList<>();
    // Any typed array may be passed as a view, so a view brings them all.
    boolean views = used.contains(buffers.get(TypeRef.Builtin.ARRAY_BUFFER_VIEW));
    buffers.forEach(
        (type, name) -> {
          if ((used.contains(name) || views) && !mappings.containsKey(type.spelling())) {
            specs.add(buffer(type, name, views));
          }
        });
    if (used.contains(source)) {
      specs.add(marker(source, "An ArrayBuffer, a typed array or a DataView.").build());
    }
    if (used.contains(promise)) {
      specs.add(promiseClass());
    }
    if (used.contains(record)) {
      specs.add(recordClass());
    }
    return specs;
  }

  private static TypeSpec.Builder marker(ClassName name, String meaning) {
    return TypeSpec.interfaceBuilder(name)
        .addModifiers(PUBLIC)
        .addAnnotation(nativeType("?"))
        .addJavadoc(Javadoc.of("%s", meaning).build());
  }

  private TypeSpec buffer(TypeRef.Builtin type, ClassName name, boolean views) {
    List<ClassName> sources = used.contains(source) ? List.of(source) : List.of();
    if (type == TypeRef.Builtin.ARRAY_BUFFER_VIEW) {
      return marker(name, "A typed array or a DataView.").addSuperinterfaces(sources).build();
    }
    TypeSpec.Builder spec =
        start(name, type.spelling())
            .addMethod(
                getter("getByteLength", TypeName.INT, "the size", "in bytes")
                    .addAnnotation(annotation("JsProperty").build())
                    .build());
    if (type.spelling().endsWith("Buffer")) {
      spec.addSuperinterfaces(sources);
    } else if (views) {
      spec.addSuperinterface(requireNonNull(buffers.get(TypeRef.Builtin.ARRAY_BUFFER_VIEW)));
    }
    Optional<ClassName> buffer =
        Optional.ofNullable(
            mappings.getOrDefault(
                "ArrayBuffer", views ? buffers.get(TypeRef.Builtin.ARRAY_BUFFER) : null));
    if (type == TypeRef.Builtin.DATA_VIEW) {
      spec.addMethod(constructor(ClassName.OBJECT, "buffer", "the ArrayBuffer to view"));
      buffer.ifPresent(bytes -> ViewMembers.addBuffer(spec, bytes, "bytes"));
      ViewMembers.addAccessors(spec);
      return spec.build();
    }
    spec.addMethod(constructor(TypeName.INT, "length", "the number of elements, each zero"));
    if (type.spelling().endsWith("Array") && !type.spelling().startsWith("Big")) {
      ClassName other =
          views ? requireNonNull(buffers.get(TypeRef.Builtin.ARRAY_BUFFER_VIEW)) : name;
      new TypedArrayMembers(type, name, other, values).addTo(spec);
      buffer.ifPresent(bytes -> ViewMembers.addBuffer(spec, bytes, "elements"));
    }
    return spec.build();
  }

  private TypeSpec promiseClass() {
    ClassName listener = promise.nestedClass("Listener");
    return start(promise, "Promise")
        .addJavadoc("\n@param <T> the type of the value\n")
        .addTypeVariable(T)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(
            Specs.publicMethod(
                    "then",
                    TypeName.VOID,
                    Javadoc.of("Waits for the outcome.")
                        .param("fulfilled", "gets the value")
                        .param("rejected", "gets the reason"))
                .addModifiers(NATIVE)
                .addParameter(ParameterizedTypeName.get(listener, T), "fulfilled")
                .addParameter(ParameterizedTypeName.get(listener, ClassName.OBJECT), "rejected")
                .build())
        .addType(
            TypeSpec.interfaceBuilder(listener)
                .addModifiers(PUBLIC)
                .addTypeVariable(T)
                .addAnnotation(annotation("JsFunction").build())
                .addJavadoc(Javadoc.of("Gets an outcome.").param("<T>", "its type").build())
                .addMethod(
                    Specs.publicMethod(
                            "accept",
                            TypeName.VOID,
                            Javadoc.of("Takes the outcome.")
                                .param("value", "the value or the reason"))
                        .addModifiers(ABSTRACT)
                        .addParameter(T, "value")
                        .build())
                .build())
        .build();
  }

  private TypeSpec recordClass() {
    AnnotationSpec overlay = annotation("JsOverlay").build();
    return start(record, "Object")
        .addJavadoc("\n@param <T> the type of the values\n")
        .addTypeVariable(T)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PUBLIC)
                .addJavadoc(Javadoc.of("Creates an empty object.").build())
                .build())
        .addMethod(
            Specs.publicMethod(
                    "get",
                    out.nullable(T),
                    Javadoc.of("Reads a property.").param("key", "its name").returns("its value"))
                .addModifiers(FINAL)
                .addAnnotation(overlay)
                .addParameter(String.class, "key")
                .addStatement("return read(this, key)")
                .build())
        .addMethod(
            Specs.publicMethod(
                    "set",
                    TypeName.VOID,
                    Javadoc.of("Writes a property.")
                        .param("key", "its name")
                        .param("value", "its value"))
                .addModifiers(FINAL)
                .addAnnotation(overlay)
                .addParameter(String.class, "key")
                .addParameter(T, "value")
                .addStatement("write(this, key, $T.fromAny(value))", values)
                .build())
        .addMethod(reflect("read", "get").addTypeVariable(T).returns(T).build())
        .addMethod(
            reflect("write", "set").addParameter(out.nullable(ClassName.OBJECT), "value").build())
        .build();
  }

  private static MethodSpec.Builder reflect(String name, String jsName) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PRIVATE, STATIC, NATIVE)
        .addAnnotation(
            annotation("JsMethod")
                .addMember("namespace", "$S", "Reflect")
                .addMember("name", "$S", jsName)
                .build())
        .addParameter(Object.class, "target")
        .addParameter(String.class, "key");
  }

  private static TypeSpec.Builder start(ClassName name, String jsName) {
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC)
        .addAnnotation(nativeType(jsName))
        .addJavadoc(Javadoc.of("JavaScript's %s.", Html.code(jsName)).build());
  }

  static MethodSpec.Builder getter(String name, TypeName result, String meaning, String detail) {
    return Specs.publicMethod(
            name, result, Javadoc.of("Returns %s.", meaning).returns("%s", detail))
        .addModifiers(NATIVE);
  }

  static MethodSpec constructor(TypeName type, String parameter, String meaning) {
    return MethodSpec.constructorBuilder()
        .addModifiers(PUBLIC)
        .addJavadoc(Javadoc.of("Creates one.").param(parameter, "%s", meaning).build())
        .addParameter(type, parameter)
        .build();
  }
}
