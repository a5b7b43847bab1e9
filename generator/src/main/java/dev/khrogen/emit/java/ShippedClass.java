package dev.khrogen.emit.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A class of {@code dev.khrogen.shipped}, whose source is copied into generated code.
 *
 * @param group its package below that one
 */
public record ShippedClass(String group, String name) {
  /** Unless they are asked for, generated code does without these, and so has no dependencies. */
  private static final Pattern NULLNESS =
      Pattern.compile("import org\\.jspecify\\..*\\n| @Nullable (?=\\[)|@Nullable\\s+");

  /** In generated code, the shipped packages are one. */
  private static final Pattern BETWEEN_PACKAGES =
      Pattern.compile("import dev\\.khrogen\\.shipped\\..*\\n|@Internal\\s+public ");

  /** Returns some classes of one group. */
  public static List<ShippedClass> of(String group, String... names) {
    return Stream.of(names).map(name -> new ShippedClass(group, name)).toList();
  }

  String source(String packageName, boolean jspecify) {
    String path = "/dev/khrogen/shipped/" + group + "/" + name + ".java";
    try (InputStream in = requireNonNull(ShippedClass.class.getResourceAsStream(path), path)) {
      String source = new String(in.readAllBytes(), UTF_8).replace("\r", "");
      String body = BETWEEN_PACKAGES.matcher(source.substring(source.indexOf(';'))).replaceAll("");
      return "package "
          + packageName
          + (jspecify ? body : NULLNESS.matcher(body).replaceAll("")).replace("\n\n\n", "\n\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
