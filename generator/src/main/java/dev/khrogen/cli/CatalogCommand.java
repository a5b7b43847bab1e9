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
    name = "catalog",
    description = "Writes the facts of a registry into one XML file, which --registry reads.",
    footer = {
      "  khrogen catalog --output catalog.xml --registry WebGL",
      "  khrogen catalog --output all.xml --registry WebGL --status all --keep-going"
    })
final class CatalogCommand implements Callable<Integer> {
  @Option(
      names = "--output",
      paramLabel = "FILE",
      required = true,
      description = "The file to write. Required.")
  private @Nullable Path output;

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(
        Khrogen.catalog(terminal.checked(selection::selection), requireNonNull(output)));
  }
}
