package dev.khrogen.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for a JDK that has java.lang.foreign.
 *
 * @param running the home of the JDK that runs the build
 * @param root of the file system
 * @param home of the user
 */
record JdkSearch(Path running, Map<String, String> environment, Path root, Path home) {
  static final int OLDEST = 22;

  /** The linters may not run on a JDK that is newer than they are. */
  private static final int PREFERRED = 25;

  private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(\\d{1,4})");
  private static final Pattern VARIABLE = Pattern.compile("(?i)(JAVA|JDK)\\w*HOME\\w*|JDK_?\\d+");
  private static final List<String> BELOW_ROOT =
      List.of(
          "usr/lib/jvm",
          "usr/lib64/jvm",
          "usr/java",
          "usr/local",
          "opt",
          "opt/java",
          "Library/Java/JavaVirtualMachines",
          "opt/homebrew/opt",
          "usr/local/opt");
  private static final List<String> BELOW_HOME =
      List.of(
          ".sdkman/candidates/java",
          ".jdks",
          ".gradle/jdks",
          ".asdf/installs/java",
          ".local/share/mise/installs/java",
          "Library/Java/JavaVirtualMachines",
          "scoop/apps");
  private static final List<String> BELOW_PROGRAM_FILES =
      List.of("Java", "Eclipse Adoptium", "Microsoft", "Amazon Corretto", "Zulu", "BellSoft");

  /** Where an installation has its JDK: most in the folder itself; macOS, Homebrew, Scoop. */
  private static final List<String> INSIDE =
      List.of("", "Contents/Home", "libexec/openjdk.jdk/Contents/Home", "current");

  static JdkSearch onThisMachine() {
    return new JdkSearch(
        Path.of(System.getProperty("java.home")),
        System.getenv(),
        Path.of(File.separator),
        Path.of(System.getProperty("user.home")));
  }

  /**
   * Takes the running JDK, else one that the environment names, else one in the usual folders.
   *
   * @param chosen a folder or "none", in place of the search; or empty
   * @throws IllegalArgumentException if that folder is no such JDK
   */
  Optional<Path> find(String chosen) {
    if (chosen.equals("none")) {
      return Optional.empty();
    }
    if (!chosen.isEmpty()) {
      Path folder = Path.of(chosen).toAbsolutePath();
      return Optional.of(
          best(Stream.of(folder))
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(folder + " is no JDK " + OLDEST + " or later")));
    }
    return best(Stream.of(running)).or(() -> best(named())).or(() -> best(installed()));
  }

  private Stream<Path> named() {
    Stream<Path> variables =
        new TreeMap<>(environment)
            .keySet().stream().filter(VARIABLE.asMatchPredicate()).flatMap(this::paths);
    Stream<Path> onPath =
        Stream.of("PATH", "Path").flatMap(this::paths).map(bin -> bin.resolveSibling(""));
    return Stream.concat(variables, onPath);
  }

  private Stream<Path> installed() {
    return Stream.of(
            BELOW_ROOT.stream().map(root::resolve),
            BELOW_HOME.stream().map(home::resolve),
            paths("SDKMAN_DIR").map(sdkman -> sdkman.resolve("candidates/java")),
            paths("ProgramFiles")
                .flatMap(files -> BELOW_PROGRAM_FILES.stream().map(files::resolve)))
        .flatMap(parents -> parents)
        .flatMap(parent -> Stream.ofNullable(parent.toFile().listFiles()))
        .flatMap(children -> Stream.of(children).sorted())
        .flatMap(child -> path(child.getPath()));
  }

  private Stream<Path> paths(String variable) {
    return Stream.of(environment.getOrDefault(variable, "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .flatMap(JdkSearch::path);
  }

  private static Stream<Path> path(String text) {
    try {
      return Stream.of(Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private static Optional<Path> best(Stream<Path> folders) {
    return folders
        .flatMap(folder -> INSIDE.stream().map(folder::resolve))
        .filter(jdk -> hasCompiler(jdk) && version(jdk) >= OLDEST)
        .min(
            Comparator.comparing((Path jdk) -> version(jdk) > PREFERRED)
                .thenComparing(jdk -> Math.abs(version(jdk) - PREFERRED)));
  }

  private static boolean hasCompiler(Path jdk) {
    return Stream.of("bin/javac", "bin/javac.exe").map(jdk::resolve).anyMatch(Files::isRegularFile);
  }

  /** Returns 0 for a folder that does not say. */
  private static int version(Path jdk) {
    try {
      Matcher version = VERSION.matcher(Files.readString(jdk.resolve("release"), ISO_8859_1));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
