package dev.khrogen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** All of an API with structs, compiled by JDK 25 into the package api, without a warning. */
public record Bindings(Path folder) {
  private static final Path JDK = Path.of(System.getProperty("khrogen.jdk25", ""), "bin");

  /** Generates and compiles below a scratch folder. */
  public static Bindings of(Path folder, Path registry, String api) {
    Run.generate(folder.resolve("out"), "--registry", registry, "--api", api, "--package", "api")
        .isClean();
    Fixtures.write(
        folder.resolve("files"),
        Fixtures.tree(folder.resolve("out"), ".java").keySet().stream()
            .map(file -> "out/" + file)
            .collect(Collectors.joining("\n")));
    Run.process(
            folder,
            JDK.resolve("javac"),
            "--release",
            "22",
            "-Xlint:all",
            "-Xdoclint:all/protected",
            "-Werror",
            "-d",
            "classes",
            "@files")
        .isClean();
    return new Bindings(folder);
  }

  /** Runs statements in a JVM of their own. */
  public Run java(String body) {
    Fixtures.write(
        folder.resolve("Main.java"),
        "import api.*; import java.lang.foreign.*; import java.util.*; import java.util.stream.*;"
            + " void main() throws Exception {"
            + body
            + "}");
    return Run.process(
        folder,
        JDK.resolve("java"),
        "--enable-native-access=ALL-UNNAMED",
        "-cp",
        "classes",
        "Main.java");
  }

  /**
   * Asserts each size, offset, value and command of a table. An int is compared by its bits.
   *
   * @param loader the class of the first commands, after which that of the constants is named
   */
  public void equal(String table, int rows, String loader, String... moreCommands) {
    List<String> expected = Expected.lines(table).stream().skip(1).map(String::strip).toList();
    Fixtures.write(folder.resolve("rows"), String.join("\n", expected));
    List<String> actual =
        java("""
        Set<String> commands = new HashSet<>();
        for (String owner : "%1$s %2$s".split(" ")) {
          Stream.of(Class.forName("api." + owner).getMethods()).forEach(method -> commands.add(method.getName()));
        }
        for (String row : Files.readAllLines(Path.of("rows"))) {
          String[] cells = row.split("[\t.]");
          GroupLayout layout = cells[0].matches("size|offset") ? (GroupLayout) Class.forName("api." + cells[1]).getField("LAYOUT").get(null) : null;
          System.out.println(row.replaceFirst("\t-?[0-9]+$", "") + switch (cells[0]) {
            case "size" -> "\t" + layout.byteSize();
            case "offset" -> "\t" + layout.byteOffset(MemoryLayout.PathElement.groupElement(cells[2]));
            case "constant" -> {
              Object value = %1$sConstants.class.getField(cells[1]).get(null);
              yield "\t" + (value instanceof Integer bits && bits < 0 && !cells[2].startsWith("-") ? Integer.toUnsignedLong(bits) : value);
            }
            default -> commands.contains(cells[1]) ? "" : " is missing";
          });
        }
        """
                .formatted(loader, String.join(" ", moreCommands)))
            .exits(0)
            .out()
            .lines()
            .toList();
    assertThat(actual.stream().filter(Predicate.not(new HashSet<>(expected)::contains))).isEmpty();
    assertThat(actual).hasSize(rows);
  }

  /** Returns the faults that a sweep finds, and how many cases of each kind it has checked. */
  public List<String> sweep(String name, Path registry) {
    return Run.process(
            folder,
            JDK.resolve("java"),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            "classes",
            Path.of("src/test/java22/dev/khrogen/sweep", name + ".java").toAbsolutePath(),
            registry)
        .exits(0)
        .out()
        .lines()
        .toList();
  }
}
