package dev.khrogen;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.link.Linked;
import dev.khrogen.model.Registry;
import dev.khrogen.report.Lookup;
import dev.khrogen.report.RegistryCheck;
import dev.khrogen.report.RegistryDiff;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The commands that read registries and answer in words. */
final class Inspection {
  private Inspection() {}

  static Result check(Selection selection, Set<Topic> silenced) {
    return Pipeline.run(
        selection.forCheck(),
        pipeline -> {
          Registry registry = pipeline.link().registry();
          new RegistryCheck(registry, pipeline.contents().extensions(), pipeline.diagnostics)
              .run(pipeline.contents().referenceConstants());
          List<Diagnostic> findings =
              pipeline.diagnostics.toList().stream()
                  .filter(finding -> !silenced.contains(finding.topic()))
                  .map(Diagnostic::tagged)
                  .toList();
          long errors = findings.stream().filter(Diagnostic::isError).count();
          return Result.of(
              errors == 0 || selection.keepGoing,
              findings,
              "Checked "
                  + Result.count(registry.extensions().size(), "extension")
                  + ": "
                  + Result.count(errors, "error")
                  + ", "
                  + Result.count(findings.size() - errors, "warning"));
        });
  }

  static Result show(Selection selection, String query) {
    return Pipeline.run(
        selection,
        pipeline -> pipeline.done(new Lookup(pipeline.link().registry()).find(query), false));
  }

  static Result diff(Selection before, Selection after, boolean markdown, boolean failOnBreaking) {
    return Pipeline.run(
        before,
        first -> {
          Linked older = first.link();
          return Pipeline.run(
              after,
              second -> {
                Linked newer = second.link();
                RegistryDiff diff =
                    new RegistryDiff(
                        older.registry(), older.types(), newer.registry(), newer.types());
                return Result.of(
                    !failOnBreaking || diff.breaking() == 0,
                    Stream.concat(leftOut(first), leftOut(second)).toList(),
                    diff.render(markdown));
              });
        });
  }

  /** What cannot be read would look as if it were removed, so that much must be said. */
  private static Stream<Diagnostic> leftOut(Pipeline side) {
    return side.diagnostics.toList().stream()
        .filter(Diagnostic::isError)
        .map(
            error ->
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    error.location(),
                    error.message() + "; left out of the comparison",
                    error.topic()));
  }
}
