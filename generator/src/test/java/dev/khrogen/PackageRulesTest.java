package dev.khrogen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A package names its siblings in full, and other stages by their first word. */
class PackageRulesTest {
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?dev\\.khrogen\\.(?:([a-z.]+)\\.)?[A-Z]");
  private static final Pattern NAMED = Pattern.compile("\\{@code[\\s*]+([a-z.]+)}");

  private final Map<String, Set<String>> stated = new TreeMap<>();

  /** The Java API is the package "". */
  private final Map<String, Set<String>> used = new TreeMap<>();

  PackageRulesTest() {
    Fixtures.tree(Path.of("src/main/java/dev/khrogen"), ".java")
        .forEach(
            (path, source) -> {
              String name = path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
              Set<String> imports = used.computeIfAbsent(name, key -> new TreeSet<>());
              if (path.endsWith("/package-info.java")) {
                stated.put(
                    name, find(NAMED, source.substring(Math.max(0, source.indexOf("Depends")))));
              }
              find(IMPORT, source).stream()
                  .map(other -> stage(other).equals(stage(name)) ? other : stage(other))
                  .filter(other -> !other.equals(name))
                  .forEach(imports::add);
            });
  }

  @Test
  void eachPackageImportsExactlyWhatItsPackageInfoNames() {
    used.remove("");
    used.get("cli").remove("");
    assertThat(used).containsKey("read.gl").containsExactlyEntriesOf(stated);
  }

  @Test
  void neitherPackagesNorStagesDependOnEachOther() {
    Map<String, Set<String>> stages = new TreeMap<>();
    used.forEach(
        (name, imports) ->
            imports.stream()
                .filter(other -> !stage(other).equals(stage(name)))
                .forEach(stages.computeIfAbsent(stage(name), key -> new TreeSet<>())::add));
    assertThat(stages).containsKey("catalog");
    assertThat(inCycles(stages)).isEmpty();
    assertThat(inCycles(used)).isEmpty();
  }

  /** Removes what depends on nothing that is left, until only cycles and their users remain. */
  private static Set<String> inCycles(Map<String, Set<String>> graph) {
    Set<String> left = new TreeSet<>(graph.keySet());
    for (int round = 0; round < graph.size(); round++) {
      left.removeIf(name -> Collections.disjoint(graph.get(name), left));
    }
    return left;
  }

  private static String stage(String name) {
    return name.replaceFirst("\\..*", "");
  }

  private static Set<String> find(Pattern pattern, String text) {
    return new TreeSet<>(
        pattern
            .matcher(text)
            .results()
            .map(match -> Objects.toString(match.group(1), ""))
            .toList());
  }
}
