package dev.khrogen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Answers from independent sources, kept as tab-separated files. NOTICE names the sources. */
public final class Expected {
  private Expected() {}

  /** Returns the rows of a table, each as values by column name. */
  public static List<Map<String, String>> rows(String file) {
    List<String> lines = lines(file);
    String[] columns = lines.get(0).split("\t");
    return lines.stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                IntStream.range(0, columns.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> columns[i], i -> cells[i])))
        .toList();
  }

  /** Returns the lines of a file, which may be compressed. */
  public static List<String> lines(String file) {
    try (InputStream raw = Expected.class.getResourceAsStream("/expected/" + file);
        InputStream in = file.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
