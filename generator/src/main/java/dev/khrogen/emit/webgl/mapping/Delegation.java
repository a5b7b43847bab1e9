package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.type.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes an overload in terms of another, by wrapping arrays and filling in defaults. Whoever
 * implements an extension then writes one method per function, not one per combination.
 */
public final class Delegation {
  private Delegation() {}

  /** Returns the body, if the first of a function's signatures can do the overload's work. */
  public static Optional<CodeBlock> body(
      Overload overload, List<Overload> signatures, JavaTypes types) {
    for (Overload target : signatures) {
      if (target.equals(overload)) {
        break;
      }
      Optional<CodeBlock> arguments = arguments(overload, target, types);
      if (arguments.isPresent()) {
        boolean returns = !overload.result().equals(TypeName.VOID);
        return Optional.of(
            CodeBlock.of(
                "$Lthis.$N($L)", returns ? "return " : "", target.javaName(), arguments.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<CodeBlock> arguments(
      Overload overload, Overload target, JavaTypes types) {
    List<ParameterSpec> given = overload.parameters();
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < target.types().size(); i++) {
      TypeName wanted = target.types().get(i);
      Parameter parameter = target.function().parameters().get(i);
      Optional<CodeBlock> argument =
          i < given.size()
              ? convert(given.get(i), wanted, types.table().isNullable(parameter.type()))
              : parameter.defaultValue().flatMap(value -> JavaLiterals.of(value, wanted));
      if (argument.isEmpty()) {
        return Optional.empty();
      }
      arguments.add(argument.get());
    }
    return Optional.of(CodeBlock.join(arguments, ",$W"));
  }

  private static Optional<CodeBlock> convert(
      ParameterSpec given, TypeName wanted, boolean nullable) {
    if (given.type().equals(wanted)) {
      return Optional.of(CodeBlock.of("$N", given));
    }
    boolean wraps =
        given.type() instanceof ArrayTypeName array
            && array.componentType().isPrimitive()
            && wanted.equals(
                ClassName.get(
                    "java.nio", JavaNames.capitalize(array.componentType().toString()) + "Buffer"));
    if (!wraps) {
      return Optional.empty();
    }
    return Optional.of(
        nullable
            ? CodeBlock.of("$1N == null ? null : $2T.wrap($1N)", given, wanted)
            : CodeBlock.of("$T.wrap($N)", wanted, given));
  }
}
