package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import dev.khrogen.fetch.Origin;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fetch",
    description = "Downloads the upstream files that this release is locked to.",
    footer = "  khrogen fetch --output upstream")
final class FetchCommand implements Callable<Integer> {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to. Required.")
  private @Nullable Path output;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description =
          "A server that has each file at URL/OWNER/REPOSITORY/COMMIT/PATH. Default:"
              + " $KHROGEN_BASE_URL, or GitHub's.")
  private String base = Origin.defaultAddress(System.getenv());

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(
        terminal.checked(
            () ->
                Khrogen.fetch(
                    Selection.address(base), requireNonNull(output), terminal::progress)));
  }
}
