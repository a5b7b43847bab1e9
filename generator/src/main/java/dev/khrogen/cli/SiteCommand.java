package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Khrogen;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "site",
    description = "Writes a static reference with a search.",
    footer = {"  khrogen site --output site", "  khrogen site --output site --registry WebGL"})
final class SiteCommand implements Callable<Integer> {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to. Required.")
  private @Nullable Path output;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(
        Khrogen.site(terminal.checked(selection::selection), requireNonNull(output)));
  }
}
