package dev.khrogen.model.type;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.stream.Stream;

/** One signature. Overloads are separate functions of the same name. */
public record Function(String name, TypeRef result, List<Parameter> parameters, Location location) {
  /** Copies the list. */
  public Function {
    parameters = List.copyOf(parameters);
  }

  /** Returns the types of the result and the parameters. */
  public Stream<TypeRef> typeRefs() {
    return Stream.concat(Stream.of(result), parameters.stream().map(Parameter::type));
  }

  /** Returns the parameter list with its parentheses, as a specification would have it. */
  public String parameterList() {
    return parameters.stream().map(Parameter::declaration).collect(joining(", ", "(", ")"));
  }

  /** Returns the declaration as a specification would have it. */
  public String declaration() {
    return result.spelling() + " " + name + parameterList() + ";";
  }
}
