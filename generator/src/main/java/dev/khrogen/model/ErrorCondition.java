package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
              new ErrorCondition(a.code, Members.concat(a.functions, b.functions), a.location));
    }
    return List.copyOf(merged.values());
  }
}
