package dev.khrogen.command;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Api;
import dev.khrogen.read.Candidate;
import dev.khrogen.select.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Splits a run for several APIs into one part for each. */
final class ApiParts {
  /** The stages of one API, with what they have read. */
  record Part(Stages stages, Stages.Read read) {}

  private ApiParts() {}

  /**
   * Gives each name to the APIs that list it. One that none lists goes to the first API of its
   * family, which takes it with a warning, or reports it as unknown.
   */
  static List<Part> read(List<Stages> all, List<List<RegistryFiles>> input) throws InputException {
    if (all.size() == 1) {
      return List.of(new Part(all.get(0), all.get(0).read(input.get(0))));
    }
    List<List<Candidate>> listed = new ArrayList<>();
    List<Stages.Read> reads = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      reads.add(
          new Stages(all.get(i).scope().keeping(name -> false), all.get(i).diagnostics())
              .read(input.get(i)));
      listed.add(reads.get(i).contents().candidates());
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      int index = i;
      Predicate<String> stray =
          name ->
              listed.stream().noneMatch(candidates -> Selector.knows(name, candidates))
                  && home(name, reads) == index;
      Scope scope =
          all.get(i).scope().keeping(stray.or(name -> Selector.knows(name, listed.get(index))));
      Stages stages = new Stages(scope, all.get(i).diagnostics());
      parts.add(
          new Part(
              stages,
              scope.names().stream().anyMatch(stray) ? stages.read(input.get(i)) : reads.get(i)));
    }
    return parts;
  }

  private static int home(String name, List<Stages.Read> reads) {
    return IntStream.range(0, reads.size())
        .filter(
            i -> {
              String prefix =
                  reads.get(i).contents().nativeApi().orElseThrow().api().kind().prefix() + "_";
              return reads.get(i).contents().isElsewhere(name)
                  && (name.startsWith(prefix) || Api.Kind.byPrefixOf(name).isEmpty());
            })
        .findFirst()
        .orElse(0);
  }
}
