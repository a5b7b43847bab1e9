package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.DiffFormat;
import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Compares two registries, and marks what breaks generated code.",
    footer = {
      "  khrogen diff bundled WebGL --format markdown",
      "  khrogen diff old/gl.xml new/gl.xml --api gles2 --fail-on-breaking"
    })
final class DiffCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OLD", description = "A registry, or 'bundled'.")
  private @Nullable Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "A registry, or 'bundled'.")
  private @Nullable Path after;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, the default, or markdown.")
  private DiffFormat format = DiffFormat.TEXT;

  @Option(
      names = "--fail-on-breaking",
      description = "Exit with 1 if any change breaks generated code.")
  private boolean failOnBreaking;

  @Option(
      names = "--api",
      paramLabel = "API",
      description = "For gl.xml and its kin, as in gl:core.")
  private @Nullable String api;

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(
        Khrogen.diff(
            whole(requireNonNull(before)), whole(requireNonNull(after)), format, failOnBreaking));
  }

  private Selection whole(Path registry) {
    Selection.Builder builder =
        Selection.builder()
            .registries(List.of(registry))
            .statusNames(List.of("all"))
            .keepGoing(true);
    return terminal.checked(() -> (api == null ? builder : builder.api(api)).build());
  }
}
