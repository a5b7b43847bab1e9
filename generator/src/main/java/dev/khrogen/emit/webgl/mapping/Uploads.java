package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lets Java's own data stand for a typed array: its arrays on GWT, and its buffers on TeaVM. Where
 * null is allowed it comes as an Object, since one more form of any other type would make null
 * ambiguous.
 */
public final class Uploads {
  private static final Set<TypeRef> VIEWS =
      Set.of(
          TypeRef.Builtin.ARRAY_BUFFER_VIEW,
          TypeRef.Builtin.BUFFER_SOURCE,
          TypeRef.Builtin.ALLOW_SHARED_BUFFER_SOURCE);

  /** The lists that a buffer can stand for. */
  private enum Elements {
    INTS(TypeRef.Builtin.INT32_ARRAY, IntBuffer.class, "ints"),
    UNSIGNED_INTS(TypeRef.Builtin.UINT32_ARRAY, IntBuffer.class, "unsignedInts"),
    FLOATS(TypeRef.Builtin.FLOAT32_ARRAY, FloatBuffer.class, "floats");

    private final TypeRef.Builtin typedArray;
    private final Class<? extends Buffer> buffer;
    private final String converter;

    Elements(TypeRef.Builtin typedArray, Class<? extends Buffer> buffer, String converter) {
      this.typedArray = typedArray;
      this.buffer = buffer;
      this.converter = converter;
    }
  }

  /**
   * An argument that is converted.
   *
   * @param words for its Javadoc
   */
  public record Upload(CodeBlock converted, String words) {}

  private Uploads() {}

  /** Returns the type under which a parameter takes such data, if it does. */
  static Optional<TypeName> type(JavaTypes types, Function function, Parameter parameter) {
    if (parameter.arity() == Parameter.Arity.VARIADIC) {
      return Optional.empty();
    }
    boolean view = types.table().alternatives(parameter.type()).stream().anyMatch(VIEWS::contains);
    if (types.binding().flatMap(JsBinding::uploads).isPresent()) {
      // An array is copied, so it serves only the functions that read it.
      return view && function.name().matches("buffer(Sub)?Data|(compressedT|t)ex(Sub)?Image[23]D")
          ? Optional.of(ClassName.OBJECT)
          : Optional.empty();
    }
    if (types.binding().flatMap(JsBinding::buffers).isEmpty()) {
      return Optional.empty();
    }
    boolean nullable = types.table().isNullable(parameter.type());
    if (view) {
      return Optional.of(nullable ? ClassName.OBJECT : ClassName.get(Buffer.class));
    }
    return elements(types, parameter)
        .filter(list -> !nullable)
        .map(list -> ClassName.get(list.buffer));
  }

  /** Returns what becomes of an argument, if it may be such data. */
  public static Optional<Upload> of(JavaTypes types, Overload overload, int index) {
    Parameter parameter = overload.function().parameters().get(index);
    TypeName given = overload.types().get(index);
    Optional<JsBinding> binding = types.binding();
    Optional<ClassName> arrays = binding.flatMap(JsBinding::uploads);
    if (given.equals(ClassName.OBJECT)
        && arrays.isPresent()
        && parameter.type().spelling().equals("TexImageSource")) {
      return Optional.of(
          new Upload(
              view(arrays.get(), overload, index, "image"),
              "an image, a canvas, a video or the like, of any library"));
    }
    if (type(types, overload.function(), parameter).filter(given::equals).isEmpty()) {
      return Optional.empty();
    }
    String orNull = types.table().isNullable(parameter.type()) ? "; or null" : "";
    if (arrays.isPresent()) {
      return Optional.of(
          new Upload(
              view(arrays.get(), overload, index, "bytes"),
              "a typed array, or an array of byte, short, char, int or float, which is copied"
                  + orNull));
    }
    ClassName buffers = binding.flatMap(JsBinding::buffers).orElseThrow();
    return Optional.of(
        new Upload(
            elements(types, parameter)
                .map(
                    list ->
                        CodeBlock.of(
                            "$T.$L($N)", buffers, list.converter, overload.parameters().get(index)))
                .orElseGet(() -> view(buffers, overload, index, "bytes")),
            "a buffer of java.nio, from its position to its limit, which on WebAssembly must be"
                + " direct"
                + orNull));
  }

  /** Pixels need the typed array of their type. */
  private static CodeBlock view(
      ClassName converter, Overload overload, int index, String otherwise) {
    ParameterSpec data = overload.parameters().get(index);
    Optional<ParameterSpec> type = named(overload, "type");
    return type.isPresent() && named(overload, "width").isPresent()
        ? CodeBlock.of("$T.pixels($N, $N)", converter, data, type.get())
        : CodeBlock.of("$T.$L($N)", converter, otherwise, data);
  }

  private static Optional<Elements> elements(JavaTypes types, Parameter parameter) {
    List<TypeRef> alternatives = types.table().alternatives(parameter.type());
    return Stream.of(Elements.values())
        .filter(list -> alternatives.contains(list.typedArray))
        .findFirst();
  }

  private static Optional<ParameterSpec> named(Overload overload, String name) {
    return overload.parameters().stream()
        .filter(parameter -> parameter.name().equals(name) && parameter.type().equals(TypeName.INT))
        .findAny();
  }
}
