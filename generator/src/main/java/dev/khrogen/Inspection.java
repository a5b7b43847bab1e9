package dev.khrogen;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.link.Linked;
import dev.khrogen.report.Lookup;
import dev.khrogen.report.RegistryCheck;
import dev.khrogen.report.RegistryDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The commands that read registries and answer in words. */
final class Inspection {
  private Inspection() {}

  static Result check(Selection selection, Set<Topic> silenced) {
    Result run =
        Pipeline.run(
            selection.forCheck(),
            pipeline -> {
              Optional<Linked> linked = pipeline.link();
              linked.ifPresent(
                  found ->
                      new RegistryCheck(
                              found.registry(),
                              pipeline.contents().extensions(),
                              pipeline.diagnostics)
                          .run(pipeline.contents().referenceConstants()));
              return linked.map(
                  found ->
                      new Pipeline.Done(
                          "Checked "
                              + Result.count(found.registry().extensions().size(), "extension"),
                          false));
            });
    if (!run.succeeded()) {
      return run;
    }
    List<Diagnostic> findings =
        run.diagnostics().stream()
            .filter(finding -> !silenced.contains(finding.topic()))
            .map(Diagnostic::tagged)
            .toList();
    long errors = findings.stream().filter(Diagnostic::isError).count();
    return Result.of(
        errors == 0 || selection.keepGoing,
        findings,
        run.headline()
            + ": "
            + Result.count(errors, "error")
            + ", "
            + Result.count(findings.size() - errors, "warning"));
  }

  static Result show(Selection selection, String query) {
    return Pipeline.run(
        selection,
        pipeline -> {
          Optional<Linked> linked = pipeline.link();
          return linked.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Pipeline.Done(new Lookup(linked.get().registry()).find(query), false));
        });
  }

  static Result diff(Selection before, Selection after, boolean markdown, boolean failOnBreaking) {
    List<Linked> sides = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (Selection side : List.of(before, after)) {
      Result run =
          Pipeline.run(
              side,
              pipeline ->
                  pipeline
                      .link()
                      .map(
                          linked -> {
                            sides.add(linked);
                            return new Pipeline.Done("", false);
                          }));
      if (!run.succeeded()) {
        return run;
      }
      // What cannot be read would look as if it were removed, so that much must be said.
      run.diagnostics().stream()
          .filter(Diagnostic::isError)
          .forEach(
              e ->
                  problems.add(
                      new Diagnostic(
                          Diagnostic.Severity.WARNING,
                          e.location(),
                          e.message() + "; left out of the comparison",
                          e.topic())));
    }
    RegistryDiff diff =
        new RegistryDiff(
            sides.get(0).registry(),
            sides.get(0).types(),
            sides.get(1).registry(),
            sides.get(1).types());
    return Result.of(!failOnBreaking || diff.breaking() == 0, problems, diff.render(markdown));
  }
}
