package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes made-up registry files, and reads folders back. */
public final class Fixtures {
  /** The line of the file on which the first line of the IDL stands. */
  public static final int IDL_LINE = 5;

  private Fixtures() {}

  /** Returns a draft extension with some IDL, followed by other sections. */
  public static String extensionXml(String name, String idl, String sections) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <draft href="%s/">
      <name>%s</name><number>NN</number>
      <idl xml:space="preserve">
    %s</idl>
    %s
    </draft>
    """
        .formatted(name, name, idl.replace("&", "&amp;").replace("<", "&lt;"), sections);
  }

  /** Writes an extension into a registry folder, and returns its file. */
  public static Path extension(Path registry, String name, String idl, String sections) {
    return write(
        registry.resolve(name).resolve("extension.xml"), extensionXml(name, idl, sections));
  }

  /** Writes a file in UTF-8. */
  public static Path write(Path file, String content) {
    return write(file, content.getBytes(UTF_8));
  }

  /** Writes a file, and the folders above it. */
  public static Path write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads one of the files that browsers run. */
  public static String browserFile(String name) {
    return read(Path.of("src/test/resources/browser", name));
  }

  /** Reads a file in UTF-8. */
  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the content of each file below a folder whose name has an ending, by relative path. */
  public static SortedMap<String, String> tree(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return new TreeMap<>(
          files
              .filter(Files::isRegularFile)
              .filter(file -> file.toString().endsWith(ending))
              .collect(
                  Collectors.toMap(
                      file -> folder.relativize(file).toString().replace(File.separatorChar, '/'),
                      Fixtures::read)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the Java files below a folder without their doc comments. */
  public static SortedMap<String, String> code(Path folder) {
    SortedMap<String, String> files = tree(folder, ".java");
    files.replaceAll((path, source) -> source.replaceAll("(?s) */\\*\\*.*?\\*/\n", ""));
    return files;
  }
}
