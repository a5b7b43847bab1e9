package dev.khrogen.input;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the names in an option's value, which is a list of them or a file that has one. */
public final class NameList {
  private NameList() {}

  /** Returns the words of a list, between commas and spaces. */
  public static Stream<String> words(String list) {
    return Stream.of(list.split("(?U)[,\\s]+")).filter(word -> !word.isEmpty());
  }

  /** Returns the file that a value names, if it is one. The keywords are never files. */
  public static Optional<Path> file(String value, Path base) {
    try {
      return Optional.of(base.resolve(value))
          .filter(
              path ->
                  !value.matches("all|none")
                      && (Files.isRegularFile(path)
                          || value.matches("[^,]*([/\\\\][^,]*|\\.txt)")));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the names in a value. In a file, a comment starts with #, and no names mean "none".
   *
   * @throws IllegalArgumentException if a file cannot be read
   */
  public static Stream<String> of(String value) {
    Optional<Path> file = file(value, Path.of(""));
    if (file.isEmpty()) {
      return words(value);
    }
    try {
      Source source =
          new Source(value, value, Source.Role.NAMED, SourceFinder.read(file.get(), value));
      List<String> names = words(source.text(new Diagnostics()).replaceAll("#.*", "")).toList();
      return names.isEmpty() ? Stream.of("none") : names.stream();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.diagnostic().location() + ": " + e.getMessage(), e);
    }
  }
}
