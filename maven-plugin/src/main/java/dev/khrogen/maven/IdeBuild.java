package dev.khrogen.maven;

import dev.khrogen.diagnostic.Diagnostic;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** What an IDE such as Eclipse says about a build, and is told. Maven itself needs none of it. */
record IdeBuild(BuildContext context, String execution) {
  /** Returns whether the build is an incremental one in which none of some paths has changed. */
  boolean isUnchanged(List<Path> inputs) {
    return context.isIncremental()
        && inputs.stream().map(Path::toFile).noneMatch(context::hasDelta);
  }

  /** Replaces the markers of the last run. A problem without a file of its own goes to the POM. */
  void mark(List<Diagnostic> diagnostics, File pom) {
    if (context instanceof DefaultBuildContext) {
      return;
    }
    if (context.getValue(execution) instanceof File[] marked) {
      Stream.of(marked).forEach(context::removeMessages);
    }
    context.setValue(
        execution,
        diagnostics.stream()
            .map(diagnostic -> file(diagnostic, pom))
            .distinct()
            .toArray(File[]::new));
    for (Diagnostic diagnostic : diagnostics) {
      File file = file(diagnostic, pom);
      boolean own = !file.equals(pom);
      context.addMessage(
          file,
          own ? diagnostic.location().line() : 0,
          own ? diagnostic.location().column() : 0,
          own ? diagnostic.message() : diagnostic.toString(),
          diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING,
          null);
    }
  }

  private static File file(Diagnostic diagnostic, File pom) {
    File file = new File(diagnostic.location().file());
    return file.isAbsolute() && file.isFile() ? file : pom;
  }
}
