package dev.khrogen.cli;

import static java.util.Objects.requireNonNull;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import dev.khrogen.Target;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "site",
    description = "Writes a static reference with a search.",
    footer = {
      "  khrogen site --output site",
      "  khrogen site --output site --registry WebGL --target teavm"
    })
final class SiteCommand implements Callable<Integer> {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to. Required.")
  private @Nullable Path output;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description = "The platform whose Java the pages show, as for generate.")
  private @Nullable String target;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Selection chosen = terminal.checked(selection::selection);
    String id = target;
    return terminal.report(
        id == null
            ? Khrogen.site(chosen, requireNonNull(output))
            : Khrogen.site(
                chosen, requireNonNull(output), terminal.checked(() -> Target.byId(id))));
  }
}
