package dev.khrogen.model.c;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A function, or the signature of a callback.
 *
 * @param successCodes empty if its result is no code
 */
public record Command(
    String name,
    CType result,
    List<Declaration> parameters,
    List<String> successCodes,
    List<String> errorCodes,
    Location location) {
  /** Copies the lists. */
  public Command {
    parameters = List.copyOf(parameters);
    successCodes = List.copyOf(successCodes);
    errorCodes = List.copyOf(errorCodes);
  }

  /** Creates one whose result is no code. */
  public Command(String name, CType result, List<Declaration> parameters, Location location) {
    this(name, result, parameters, List.of(), List.of(), location);
  }

  /** Returns the types of the result and the parameters. */
  public Stream<CType> types() {
    return Stream.concat(Stream.of(result), parameters.stream().map(Declaration::type));
  }

  /** Returns the prototype. */
  public String declaration() {
    return result.declare(name) + parameterList();
  }

  String parameterList() {
    StringJoiner list = new StringJoiner(", ", "(", ");").setEmptyValue("(void);");
    parameters.forEach(parameter -> list.add(parameter.spelling()));
    return list.toString();
  }
}
