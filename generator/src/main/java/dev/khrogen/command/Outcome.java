package dev.khrogen.command;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.family.Model;
import dev.khrogen.write.Changes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How a command ended. */
public record Outcome(
    boolean succeeded, List<Diagnostic> diagnostics, String summary, boolean changedFiles) {
  private static final int WARNINGS_PER_TOPIC = 4;

  /** Copies the list. */
  public Outcome {
    diagnostics = List.copyOf(diagnostics);
  }

  static Outcome done(String summary, boolean changedFiles, Diagnostics diagnostics) {
    return new Outcome(
        true,
        diagnostics.toList(),
        summary + (diagnostics.hasErrors() ? "; went on past " + errors(diagnostics) : ""),
        changedFiles);
  }

  static Outcome wrote(String what, Path output, Changes changes, Diagnostics diagnostics) {
    return done(
        what + " in " + output + ": " + changes,
        changes.written() + changes.removed() > 0,
        diagnostics);
  }

  static Outcome failed(Diagnostics diagnostics) {
    return new Outcome(false, diagnostics.toList(), "Failed with " + errors(diagnostics), false);
  }

  /** Keeps the first warnings about the registry of each topic, and counts the others. */
  Outcome withFewWarnings() {
    List<Diagnostic> shown = new ArrayList<>();
    Map<Topic, Integer> counts = new EnumMap<>(Topic.class);
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()
          || diagnostic.location().line() == 0
          || counts.merge(diagnostic.topic(), 1, Integer::sum) <= WARNINGS_PER_TOPIC) {
        shown.add(diagnostic);
      }
    }
    counts.forEach(
        (topic, all) -> {
          if (all > WARNINGS_PER_TOPIC) {
            shown.add(
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    Location.NONE,
                    count(all - WARNINGS_PER_TOPIC, "more warning")
                        + " of the kind "
                        + topic.tag()
                        + "; the command check lists all",
                    topic));
          }
        });
    return new Outcome(succeeded, shown, summary, changedFiles);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String describe(Model model) {
    Model.Size size = model.size();
    return size.api().map(api -> api + " and ").orElse("")
        + count(size.extensions(), "extension")
        + " ("
        + count(size.constants(), "constant")
        + ", "
        + count(size.functions(), "function")
        + ")";
  }

  private static String errors(Diagnostics diagnostics) {
    return count(diagnostics.toList().stream().filter(Diagnostic::isError).count(), "error");
  }
}
