package dev.khrogen.command;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.model.Api;
import dev.khrogen.read.Contents;
import dev.khrogen.select.Selector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    List<Contents> parsed = parse(all, input);
    List<Stages.Read> reads = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      reads.add(
          new Stages(all.get(i).scope().keeping(name -> false), all.get(i).diagnostics())
              .assemble(parsed.get(i)));
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      int index = i;
      Predicate<String> stray =
          name ->
              reads.stream().noneMatch(read -> knows(read, name))
                  && home(name, all, reads) == index;
      Scope scope = all.get(i).scope().keeping(stray.or(name -> knows(reads.get(index), name)));
      Stages stages = new Stages(scope, all.get(i).diagnostics());
      parts.add(
          new Part(
              stages,
              scope.names().stream().anyMatch(stray)
                  ? stages.assemble(parsed.get(i))
                  : reads.get(i)));
    }
    return parts;
  }

  /** APIs that have the same files, as GL and GLES have gl.xml, share what is parsed of them. */
  private static List<Contents> parse(List<Stages> all, List<List<RegistryFiles>> input)
      throws InputException {
    Map<List<Location>, Contents> byFiles = new HashMap<>();
    List<Contents> parsed = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      List<Location> files =
          input.get(i).stream()
              .flatMap(registry -> registry.sources().stream())
              .map(Source::start)
              .toList();
      Contents known = byFiles.get(files);
      parsed.add(known == null ? all.get(i).parse(input.get(i), false) : known);
      byFiles.put(files, parsed.get(i));
    }
    return parsed;
  }

  private static boolean knows(Stages.Read read, String name) {
    return Selector.knows(name, read.assembly().choices());
  }

  private static int home(String name, List<Stages> all, List<Stages.Read> reads) {
    Optional<String> prefix = Api.Kind.byPrefixOf(name).map(Api.Kind::prefix);
    return IntStream.range(0, reads.size())
        .filter(i -> reads.get(i).assembly().choices().isElsewhere(name))
        .filter(
            i -> prefix.map(all.get(i).scope().apis().get(0).kind().prefix()::equals).orElse(true))
        .findFirst()
        .orElse(0);
  }
}
