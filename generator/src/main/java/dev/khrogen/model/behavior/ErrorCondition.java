package dev.khrogen.model.behavior;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Token;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A statement that some functions generate an error.
 *
 * @param functions empty where the text names none, as in "by attempting to draw"
 */
public record ErrorCondition(Token code, List<String> functions, Location location) {
  /** Copies the list. */
  public ErrorCondition {
    functions = List.copyOf(functions);
  }

  /** Returns one condition per error code, with all the functions that generate it. */
  public static List<ErrorCondition> byCode(List<ErrorCondition> conditions) {
    Map<Long, ErrorCondition> merged = new TreeMap<>();
    for (ErrorCondition condition : conditions) {
      merged.merge(
          condition.code.value(),
          condition,
          (a, b) ->
              new ErrorCondition(
                  a.code,
                  Stream.concat(a.functions.stream(), b.functions.stream()).distinct().toList(),
                  a.location));
    }
    return List.copyOf(merged.values());
  }
}
