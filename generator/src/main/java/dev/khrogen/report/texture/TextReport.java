package dev.khrogen.report.texture;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.asset.TextureHeader;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts checked files into lines for people. */
public final class TextReport {
  /** What could break a line, steer a terminal or turn text around. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private TextReport() {}

  /** Returns a line for each file whose header can be read. */
  public static List<String> inventory(List<TextureFile> files) {
    return files.stream()
        .flatMap(
            file ->
                file
                    .header()
                    .map(
                        header ->
                            printable(file.file().toString())
                                + ": "
                                + image(file)
                                + describe(header))
                    .stream())
        .toList();
  }

  /** Returns the findings, the errors last, where the end of a long report shows them. */
  public static List<Diagnostic> findings(List<TextureFile> files) {
    return files.stream()
        .flatMap(
            file ->
                file.findings().stream()
                    .map(
                        finding ->
                            new Diagnostic(
                                finding.severity(),
                                Location.of(printable(file.file().toString())),
                                image(file)
                                    + finding.offset().stream()
                                        .mapToObj(offset -> "at byte " + offset + ": ")
                                        .collect(Collectors.joining())
                                    + printable(finding.message()),
                                finding.offset().isPresent()
                                    ? Topic.INVALID_INPUT
                                    : Topic.TEXTURE_RULE)))
        .sorted(Comparator.comparing(Diagnostic::isError))
        .toList();
  }

  /** Returns a name with escapes in place of the characters that are not text. */
  public static String printable(String name) {
    return UNPRINTABLE
        .matcher(name)
        .replaceAll(match -> String.format(Locale.ROOT, "\\\\u%04x", match.group().codePointAt(0)));
  }

  private static String image(TextureFile file) {
    return file.image().map(label -> printable(label) + ": ").orElse("");
  }

  private static String describe(TextureHeader header) {
    Dimensions size = header.size();
    Encoding encoding = header.encoding();
    return header.container().id()
        + ", "
        + size.sides()
        + (size.faces() > 1 ? ", cube" : "")
        + (size.layers() > 1 ? ", " + size.layers() + " layers" : "")
        + ", "
        + size.levels()
        + (size.levels() == 1 ? " level, " : " levels, ")
        + encoding.name()
        + header.extension().map(name -> ", needs " + name).orElse(withoutExtension(encoding));
  }

  private static String withoutExtension(Encoding encoding) {
    if (encoding instanceof Encoding.Transcoded) {
      return ", transcoded on the device";
    }
    if (encoding instanceof Encoding.Uncompressed plain && plain.pixels().isEmpty()) {
      return ", needs converting";
    }
    return encoding instanceof Encoding.Foreign ? ", not in WebGL" : ", needs no extension";
  }
}
