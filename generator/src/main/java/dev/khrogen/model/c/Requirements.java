package dev.khrogen.model.c;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each feature asks for, where that depends on which others are selected.
 *
 * @param values every constant that a block may name
 * @param commands likewise, each alias as a command of its own
 * @param blocks by the name of their feature
 * @param versions the names of the chosen version and of all that it includes
 */
public record Requirements(
    Map<String, Value> values,
    Map<String, Command> commands,
    Map<String, List<Block>> blocks,
    Set<String> versions) {
  /** The names that a feature needs under a condition. */
  public record Block(
      Condition condition, List<String> types, List<String> values, List<String> commands) {}

  /** Copies the collections. */
  public Requirements {
    values = Map.copyOf(values);
    commands = Map.copyOf(commands);
    blocks = Map.copyOf(blocks);
    versions = Set.copyOf(versions);
  }
}
