package dev.khrogen.report;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.type.NamedValue;
import dev.khrogen.model.type.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the rules that hold between the extensions of any API. */
public final class RegistryCheck {
  private final Map<String, Listed> known = new HashMap<>();
  private final Map<String, NamedValue> first = new HashMap<>();
  private final Diagnostics diagnostics;

  /** Takes every extension that was read, selected or not. */
  public RegistryCheck(List<? extends Listed> all, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    all.forEach(extension -> known.putIfAbsent(extension.name(), extension));
  }

  /** Reports the constants to which an earlier call gave other values. */
  public void values(List<? extends NamedValue> constants) {
    for (NamedValue constant : constants) {
      compare(
          constant,
          first.computeIfAbsent(constant.name(), name -> constant),
          Topic.CONFLICTING_VALUE);
    }
  }

  void compare(NamedValue constant, NamedValue other, Topic topic) {
    if (!other.token().map(Token::value).equals(constant.token().map(Token::value))) {
      diagnostics.about(topic).error(constant.location(), constant.describeConflict(other));
    }
  }

  /** Reports an extension that requires itself. */
  public void cycle(Listed extension) {
    for (Dependencies.OnExtension start : extension.dependencies().required()) {
      Set<String> seen = new HashSet<>();
      Deque<String> open = new ArrayDeque<>(List.of(start.name()));
      while (!open.isEmpty()) {
        Listed next = known.get(open.pop());
        if (next != null && seen.add(next.name())) {
          next.dependencies().required().forEach(other -> open.push(other.name()));
        }
      }
      if (seen.contains(extension.name())) {
        diagnostics
            .about(Topic.CYCLIC_DEPENDENCY)
            .error(
                start.location(),
                extension.name() + " requires itself, in a cycle through " + start.name());
      }
    }
  }
}
