package dev.khrogen.cli;

import dev.khrogen.released.Released;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class ReleasedOptionsTest {
  @Test
  void everyCommandAndOptionIsKept() {
    SortedSet<String> promises = new TreeSet<>();
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (command, line) -> {
              List<ArgSpec> arguments = line.getCommandSpec().args();
              promises.add(
                  command
                      + " requires "
                      + arguments.stream()
                          .filter(ArgSpec::required)
                          .map(argument -> names(argument).get(0))
                          .sorted()
                          .toList());
              for (ArgSpec argument : arguments) {
                names(argument)
                    .forEach(
                        name ->
                            promises(argument)
                                .forEach(
                                    promise -> promises.add(command + " " + name + " " + promise)));
              }
            });
    Released.assertKept("options", promises);
  }

  private static List<String> names(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? List.of(option.names())
        : List.of("#" + ((PositionalParamSpec) argument).index());
  }

  private static List<String> promises(ArgSpec argument) {
    List<String> promises = new ArrayList<>(List.of("takes " + argument.arity() + " values"));
    if (argument.isMultiValue()) {
      promises.add("is repeatable");
    }
    if (!argument.splitRegex().isEmpty()) {
      promises.add("splits at " + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(value -> promises.add("accepts " + value));
    }
    Object initial = argument.initialValue();
    if (initial != null && !argument.isMultiValue()) {
      promises.add("defaults to " + initial);
    }
    return promises;
  }
}
