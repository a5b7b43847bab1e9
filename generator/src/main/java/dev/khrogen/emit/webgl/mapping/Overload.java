package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One Java signature of a function.
 *
 * @param types one per parameter, from the first on; optional parameters at the end may be left out
 */
public record Overload(Function function, String javaName, List<TypeName> types) {
  /** Five unions of two, as in the largest upstream function, make 32. */
  private static final int MAX_COMBINATIONS = 64;

  /** Returns the signatures of a function, the longest first. */
  public static List<Overload> of(Function function, JavaTypes types) {
    List<List<TypeName>> choices =
        function.parameters().stream().map(parameter -> choices(parameter, types)).toList();
    Set<Overload> overloads = new LinkedHashSet<>();
    for (int count = choices.size(); count >= 0; count--) {
      combinations(choices.subList(0, count))
          .forEach(
              combination ->
                  overloads.add(
                      new Overload(
                          function,
                          types.method(function.name(), combination.size()),
                          combination)));
      if (count > 0 && function.parameters().get(count - 1).arity() == Parameter.Arity.REQUIRED) {
        break;
      }
      // With a variadic parameter, the call without it is already covered.
      if (count > 0
          && function.parameters().get(count - 1).arity() == Parameter.Arity.VARIADIC
          && (count == 1
              || function.parameters().get(count - 2).arity() == Parameter.Arity.REQUIRED)) {
        break;
      }
    }
    return List.copyOf(overloads);
  }

  private static List<TypeName> choices(Parameter parameter, JavaTypes types) {
    if (parameter.arity() == Parameter.Arity.VARIADIC) {
      return List.of(ArrayTypeName.of(types.of(parameter.type())));
    }
    boolean nullable = types.table().isNullable(parameter.type());
    List<TypeName> choices =
        types.table().alternatives(parameter.type()).stream()
            .map(type -> types.of(type, nullable))
            .filter(type -> !type.equals(TypeName.VOID))
            .distinct()
            .toList();
    return choices.isEmpty() ? List.of(TypeName.VOID.box()) : choices;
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

  /** Returns what Java tells methods apart by. */
  public String erasure() {
    return erasure(javaName, types);
  }

  static String erasure(String name, List<TypeName> types) {
    return name + types.stream().map(type -> type.toString().replaceAll("<.*>", "")).toList();
  }

  /** Returns whether the last parameter is written with three dots. */
  public boolean isVarargs() {
    return !types.isEmpty()
        && types.size() == function.parameters().size()
        && function.parameters().get(types.size() - 1).arity() == Parameter.Arity.VARIADIC
        && !types.get(types.size() - 1).toString().contains("<");
  }

  /** Returns the parameters under their Java names. */
  public List<ParameterSpec> parameters() {
    // A parameter must not hide a class that a default method calls.
    JavaNames names =
        JavaNames.forVariables(
            "java",
            "ByteBuffer",
            "ShortBuffer",
            "IntBuffer",
            "LongBuffer",
            "FloatBuffer",
            "DoubleBuffer",
            "Float",
            "Double");
    return IntStream.range(0, types.size())
        .mapToObj(
            i ->
                ParameterSpec.builder(
                        types.get(i), names.claim(function.parameters().get(i).name()))
                    .build())
        .toList();
  }
}
