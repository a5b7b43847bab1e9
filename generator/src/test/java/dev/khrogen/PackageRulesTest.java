package dev.khrogen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PackageRulesTest {
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?dev\\.khrogen\\.([a-z.]+)\\.[A-Z]");
  private static final Pattern NAMED = Pattern.compile("\\{@code[\\s*]+([a-z.]+)}");

  @Test
  void eachStageImportsExactlyWhatItsPackageInfoNames() {
    Map<String, Set<String>> stated = new TreeMap<>();
    Map<String, Set<String>> used = new TreeMap<>();
    Fixtures.tree(Path.of("src/main/java/dev/khrogen"), ".java")
        .forEach(
            (path, source) -> {
              if (!path.contains("/")) {
                return;
              }
              String stage = path.substring(0, path.lastIndexOf('/')).replace('/', '.');
              Set<String> imports = used.computeIfAbsent(stage, key -> new TreeSet<>());
              if (path.endsWith("package-info.java")) {
                stated.put(
                    stage, find(NAMED, source.substring(Math.max(0, source.indexOf("Depends")))));
              } else {
                imports.addAll(find(IMPORT, source));
                imports.remove(stage);
              }
            });
    assertThat(used).containsKey("read.gl").containsExactlyEntriesOf(stated);
  }

  private static Set<String> find(Pattern pattern, String text) {
    return new TreeSet<>(pattern.matcher(text).results().map(match -> match.group(1)).toList());
  }
}
