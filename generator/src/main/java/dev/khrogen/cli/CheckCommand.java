package dev.khrogen.cli;

import dev.khrogen.Khrogen;
import dev.khrogen.diagnostic.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Reports the faults of a registry, each with a tag.",
    footer = {
      "  khrogen check --registry WebGL --registry gl.xml",
      "  khrogen check --registry WebGL --status all --ignore href,bad-date"
    })
final class CheckCommand implements Callable<Integer> {
  @Option(
      names = "--ignore",
      paramLabel = "TAGS",
      split = ",",
      description = "The tags of findings to silence.")
  private List<String> tags = new ArrayList<>();

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(
        Khrogen.check(
            terminal.checked(selection::selection),
            terminal.checked(() -> tags.stream().map(Topic::byTag).collect(Collectors.toSet()))));
  }
}
