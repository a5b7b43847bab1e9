package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the Java signatures of the functions of one interface.
 *
 * @param context whether it is a rendering context, whose unions would make null ambiguous
 */
public record Overloads(JavaTypes types, List<Function> functions, boolean context) {
  /** Five unions of two, as in the largest upstream function, make 32. */
  private static final int MAX_COMBINATIONS = 64;

  /** Returns those of an object type or a context. */
  public static Overloads of(TypeDefinition.Interface object, JavaTypes types) {
    return new Overloads(types, object.members().functions(), types.isContext(object.name()));
  }

  /** Returns the signatures of a function, the longest first. */
  public List<Overload> of(Function function) {
    List<List<TypeName>> exact = new ArrayList<>();
    List<List<TypeName>> eased = new ArrayList<>();
    List<List<TypeName>> uploaded = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      List<TypeName> choices = choices(function, exact.size());
      exact.add(choices);
      eased.add(Stream.concat(choices.stream(), eased(function, parameter)).distinct().toList());
      // All lists of a call are buffers or none is, or the forms would be hundreds.
      uploaded.add(Uploads.type(types, function, parameter).map(List::of).orElse(choices));
    }
    // A binding returns its own extension objects from getExtension.
    TypeName result =
        context && types.table().resolve(function.result()) == TypeRef.Builtin.OBJECT
            ? types.any()
            : types.of(function.result());
    Set<Overload> overloads = new LinkedHashSet<>();
    for (int count = exact.size(); count >= 0; count--) {
      for (List<List<TypeName>> choices : Stream.of(exact, eased, uploaded).distinct().toList()) {
        combinations(choices.subList(0, count))
            .forEach(
                combination ->
                    overloads.add(
                        new Overload(
                            function,
                            types.method(function.name(), combination.size()),
                            result,
                            combination)));
      }
      if (count > 0 && arity(function, count - 1) == Parameter.Arity.REQUIRED) {
        break;
      }
      // With a variadic parameter, the call without it is already covered.
      if (count > 0
          && arity(function, count - 1) == Parameter.Arity.VARIADIC
          && (count == 1 || arity(function, count - 2) == Parameter.Arity.REQUIRED)) {
        break;
      }
    }
    return List.copyOf(overloads);
  }

  /** Returns the type under which to pass null for a parameter, if a plain null is ambiguous. */
  public Optional<TypeName> ambiguousNull(Function function, int index) {
    List<TypeName> choices = choices(function, index);
    return choices.size() > 1 && types.table().isNullable(function.parameters().get(index).type())
        ? Optional.of(choices.get(0))
        : Optional.empty();
  }

  private static Parameter.Arity arity(Function function, int index) {
    return function.parameters().get(index).arity();
  }

  private List<TypeName> choices(Function function, int index) {
    Parameter parameter = function.parameters().get(index);
    if (parameter.arity() == Parameter.Arity.VARIADIC) {
      return List.of(ArrayTypeName.of(types.of(parameter.type())));
    }
    List<TypeRef> alternatives = types.table().alternatives(parameter.type());
    if (context
        && types.isChoiceOfObjects(parameter.type())
        && (types.binding().isPresent() || anotherTakesNull(function, index))) {
      // Null then goes to the more specific overload, and any library's image to this one.
      return List.of(types.any());
    }
    if (context
        && (alternatives.contains(TypeRef.Builtin.BUFFER_SOURCE)
            || alternatives.contains(TypeRef.Builtin.ALLOW_SHARED_BUFFER_SOURCE))) {
      return List.of(types.bufferSource().orElseGet(() -> types.of(parameter.type())));
    }
    boolean nullable = types.table().isNullable(parameter.type());
    List<TypeName> choices =
        alternatives.stream()
            .map(type -> types.of(type, nullable))
            .filter(type -> !type.equals(TypeName.VOID))
            .distinct()
            .toList();
    return choices.isEmpty() ? List.of(TypeName.VOID.box()) : choices;
  }

  private boolean anotherTakesNull(Function function, int index) {
    return functions.stream()
        .anyMatch(
            other ->
                other.name().equals(function.name())
                    && other.parameters().size() > index
                    && types.table().isNullable(other.parameters().get(index).type()));
  }

  /** Returns the types for arguments that the IDL allows, but that the exact types would refuse. */
  private Stream<TypeName> eased(Function function, Parameter parameter) {

    // Two of its settings are booleans, which JavaScript converts to the IDL's integer.
    if (context
        && types.binding().isPresent()
        && function.name().equals("pixelStorei")
        && parameter.name().equals("param")) {
      return Stream.of(TypeName.BOOLEAN);
    }
    if (parameter.arity() == Parameter.Arity.VARIADIC) {
      return Stream.empty();
    }
    return types.table().alternatives(parameter.type()).stream()
        .flatMap(
            type -> {
              if (type instanceof TypeRef.Named named) {
                return types.hasUnrelatedSubtype(named.name())
                    ? Stream.of(types.any())
                    : Stream.empty();
              }
              return types.binding().isPresent() && types.table().isNullable(parameter.type())
                  ? Stream.of(types.of(type, false)).filter(TypeName::isPrimitive)
                  : Stream.empty();
            });
  }

  /** Past the limit, only the first members go together, then the second members, and so on. */
  private static List<List<TypeName>> combinations(List<List<TypeName>> choices) {
    List<List<TypeName>> result = List.of(List.of());
    for (List<TypeName> choice : choices) {
      result =
          result.stream()
              .flatMap(
                  head ->
                      choice.stream()
                          .map(type -> Stream.concat(head.stream(), Stream.of(type)).toList()))
              .toList();
      if (result.size() > MAX_COMBINATIONS) {
        return IntStream.range(0, choices.stream().mapToInt(List::size).max().orElse(1))
            .mapToObj(i -> choices.stream().map(c -> c.get(Math.min(i, c.size() - 1))).toList())
            .toList();
      }
    }
    return result;
  }
}
