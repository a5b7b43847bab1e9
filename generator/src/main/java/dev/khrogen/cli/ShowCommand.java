package dev.khrogen.cli;

import dev.khrogen.Khrogen;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = "Explains a value, a name or a part of a name.",
    footer = {"  khrogen show 0x93B4", "  khrogen show astc_6x6"})
final class ShowCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME_OR_VALUE",
      description = "Of a constant, a function or an extension.")
  private String query = "";

  @Mixin private SelectionOptions selection = new SelectionOptions();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    return terminal.report(Khrogen.show(terminal.checked(selection::selection), query));
  }
}
