package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.util.Optional;
import java.util.Set;

/**
 * Lets a Java array stand for the data of an upload. It comes as an Object, since a form for each
 * type of array would make null ambiguous.
 */
record Uploads(JavaTypes types) {
  private static final Set<TypeRef> VIEWS =
      Set.of(
          TypeRef.Builtin.ARRAY_BUFFER_VIEW,
          TypeRef.Builtin.BUFFER_SOURCE,
          TypeRef.Builtin.ALLOW_SHARED_BUFFER_SOURCE);

  /** Returns whether a parameter is a view that a function of WebGL only reads. */
  boolean takesView(Function function, Parameter parameter) {
    return types.binding().flatMap(JsBinding::uploads).isPresent()
        && function.name().matches("(buffer(Sub)?Data|(compressedT|t)ex(Sub)?Image[23]D)")
        && types.table().alternatives(parameter.type()).stream().anyMatch(VIEWS::contains);
  }

  /** Returns the converted argument, if it may be such an array. */
  Optional<CodeBlock> argument(Overload overload, int index) {
    Function function = overload.function();
    Parameter parameter = function.parameters().get(index);
    boolean image = parameter.type().spelling().equals("TexImageSource");
    if (!overload.types().get(index).equals(ClassName.OBJECT)
        || !(image || takesView(function, parameter))) {
      return Optional.empty();
    }
    return types
        .binding()
        .flatMap(JsBinding::uploads)
        .map(
            uploads -> {
              ParameterSpec data = overload.parameters().get(index);
              Optional<ParameterSpec> type = named(overload, "type");
              if (type.isPresent() && named(overload, "width").isPresent()) {
                return CodeBlock.of("$T.pixels($N, $N)", uploads, data, type.get());
              }
              return CodeBlock.of("$T.$L($N)", uploads, image ? "image" : "bytes", data);
            });
  }

  private static Optional<ParameterSpec> named(Overload overload, String name) {
    return overload.parameters().stream()
        .filter(parameter -> parameter.name().equals(name) && parameter.type().equals(TypeName.INT))
        .findAny();
  }
}
