package dev.khrogen.diagnostic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Collects problems, so that one run reports them all. */
public final class Diagnostics {
  private final Set<Diagnostic> collected;
  private final Topic topic;

  /** Creates an empty collector. */
  public Diagnostics() {
    this(new LinkedHashSet<>(), Topic.INVALID_INPUT);
  }

  private Diagnostics(Set<Diagnostic> collected, Topic topic) {
    this.collected = collected;
    this.topic = topic;
  }

  /** Returns a view that adds to this collector, under a topic. */
  public Diagnostics about(Topic subject) {
    return new Diagnostics(collected, subject);
  }

  /** Reports an error. */
  public void error(Location location, String message) {
    collected.add(new Diagnostic(Diagnostic.Severity.ERROR, location, message, topic));
  }

  /** Reports the error that ended a step. */
  public void error(InputException e) {
    error(e.diagnostic().location(), e.diagnostic().message());
  }

  /** Reports a warning. */
  public void warning(Location location, String message) {
    collected.add(new Diagnostic(Diagnostic.Severity.WARNING, location, message, topic));
  }

  /** Takes over what another collector holds. */
  public void addAll(Diagnostics other) {
    collected.addAll(other.collected);
  }

  /** Returns a copy that lacks some problems. */
  public Diagnostics without(Predicate<Diagnostic> unwanted) {
    return new Diagnostics(
        collected.stream()
            .filter(unwanted.negate())
            .collect(Collectors.toCollection(LinkedHashSet::new)),
        topic);
  }

  /** Returns whether any error was reported. */
  public boolean hasErrors() {
    return collected.stream().anyMatch(Diagnostic::isError);
  }

  /** Returns everything reported, by file and position. */
  public List<Diagnostic> toList() {
    return collected.stream().sorted(Comparator.comparing(Diagnostic::location)).toList();
  }
}
