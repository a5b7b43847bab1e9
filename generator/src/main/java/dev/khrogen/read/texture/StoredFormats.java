package dev.khrogen.read.texture;

import dev.khrogen.model.FormatTable;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.asset.Encoding;
import dev.khrogen.model.texture.PixelFormat;
import dev.khrogen.registry.BundledFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The bundled table of stored formats, joined with the formats of some WebGL extensions. */
public final class StoredFormats {
  private final Map<Long, Encoding.Compressed> webgl = new HashMap<>();
  private final Map<String, Encoding> byStored = new HashMap<>();
  private final Map<Integer, Encoding> byColorModel = new HashMap<>();
  private final Map<Long, Integer> components = new HashMap<>();
  private final Map<Long, Integer> componentBits = new HashMap<>();
  private final Map<Long, Integer> pixelBits = new HashMap<>();

  private final Map<String, PixelFormat> plain = new HashMap<>();
  private final FormatTable uncompressed;

  /** Reads the table, whose comments describe it. */
  public StoredFormats(List<RuleTable.Entry> formats, FormatTable uncompressed) {
    this.uncompressed = uncompressed;
    formats.forEach(
        entry ->
            webgl.putIfAbsent(
                entry.format().token().value(),
                new Encoding.Compressed(entry.extension(), entry.format(), false)));
    webgl.forEach((value, format) -> byStored.put(gl(value), format));
    new String(BundledFile.TEXTURE_FORMATS.bytes(), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .forEach(line -> add(List.of(line.split(" +"))));
  }

  static String gl(long value) {
    return "gl 0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
  }

  /** Finds a format by a text such as "vk 145". */
  public Optional<Encoding> find(String stored) {
    return Optional.ofNullable(byStored.get(stored))
        .map(
            found ->
                found instanceof Encoding.Uncompressed pixels ? pixels.as(plain(stored)) : found);
  }

  /** Returns how WebGL 2 takes the pixels of a stored format as they are. */
  Optional<PixelFormat> plain(String stored) {
    return Optional.ofNullable(plain.get(stored));
  }

  Optional<Encoding> ofColorModel(int model) {
    return Optional.ofNullable(byColorModel.get(model));
  }

  Encoding ofPixels(long internal, long glFormat, long glType) {
    return new Encoding.Uncompressed(
            pixelBits.getOrDefault(
                glType,
                components.getOrDefault(glFormat, 0) * componentBits.getOrDefault(glType, 0)))
        .as(Optional.of(new PixelFormat((int) internal, (int) glFormat, (int) glType)));
  }

  private void add(List<String> words) {
    List<String> rest = words.subList(2, words.size());
    if (words.get(0).equals("plain")) {
      List<Integer> values =
          Stream.of(words.get(1).split("/"))
              .flatMap(name -> uncompressed.value(name).stream())
              .toList();
      // A registry may lack the extension that names it.
      rest.stream()
          .filter(any -> values.size() == 3)
          .forEach(
              stored ->
                  plain.put(
                      stored.replace(':', ' '),
                      new PixelFormat(values.get(0), values.get(1), values.get(2))));
      return;
    }
    int number = Integer.decode(words.get(1));
    switch (words.get(0)) {
      case "compressed" -> addCompressed(number, rest.get(0), rest.subList(1, rest.size()));
      case "pixels" ->
          rest.forEach(
              stored -> byStored.put(stored.replace(':', ' '), new Encoding.Uncompressed(number)));
      case "components" -> rest.forEach(value -> components.put(Long.decode(value), number));
      case "component-bits" -> rest.forEach(value -> componentBits.put(Long.decode(value), number));
      case "pixel-bits" -> rest.forEach(value -> pixelBits.put(Long.decode(value), number));
      case "transcoded" ->
          byColorModel.put(
              number,
              new Encoding.Transcoded(
                  rest.get(0),
                  Integer.parseInt(rest.get(1)),
                  rest.stream()
                      .skip(2)
                      .map(Long::decode)
                      .map(webgl::get)
                      .filter(Objects::nonNull)
                      .toList()));
      default -> throw new IllegalStateException("unknown keyword in " + words);
    }
  }

  private void addCompressed(long value, String name, List<String> storedAs) {
    Encoding.Compressed known = webgl.get(value);
    Encoding encoding = known == null ? new Encoding.Foreign(name) : known;
    byStored.put(gl(value), encoding);
    for (String stored : storedAs) {
      byStored.put(
          stored.replace("-hdr", "").replace(':', ' '),
          known != null && stored.contains("-hdr")
              ? new Encoding.Compressed(known.extension(), known.format(), true)
              : encoding);
    }
  }
}
