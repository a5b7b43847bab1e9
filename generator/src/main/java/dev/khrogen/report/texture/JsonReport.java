package dev.khrogen.report.texture;

import com.google.gson.stream.JsonWriter;
import dev.khrogen.model.asset.Dimensions;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.asset.TextureHeader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes checked files as JSON. */
public final class JsonReport {
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7E]");
  private static final List<Map.Entry<String, ToIntFunction<Dimensions>>> NUMBERS =
      List.of(
          Map.entry("width", Dimensions::width),
          Map.entry("height", Dimensions::height),
          Map.entry("depth", Dimensions::depth),
          Map.entry("layers", Dimensions::layers),
          Map.entry("faces", Dimensions::faces),
          Map.entry("levels", Dimensions::levels));

  private JsonReport() {}

  /** Returns an array with an object per file, in ASCII, so that no console can garble a name. */
  public static String of(List<TextureFile> files) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginArray();
      for (TextureFile file : files) {
        write(file, json);
      }
      json.endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return BEYOND_ASCII
        .matcher(text.toString())
        .replaceAll(
            match ->
                match
                    .group()
                    .chars()
                    .mapToObj(c -> "\\\\u" + HexFormat.of().toHexDigits((char) c))
                    .collect(Collectors.joining()));
  }

  private static void write(TextureFile file, JsonWriter json) throws IOException {
    Optional<TextureHeader> header = file.header();
    json.beginObject().name("file").value(file.file().toString());
    if (file.image().isPresent()) {
      json.name("image").value(file.image().get());
    }
    json.name("container").value(header.map(known -> known.container().id()).orElse(null));
    json.name("format").value(header.map(known -> known.encoding().name()).orElse(null));
    json.name("storedFormat").value(header.map(TextureHeader::storedFormat).orElse(null));
    json.name("extension").value(header.flatMap(TextureHeader::extension).orElse(null));
    for (Map.Entry<String, ToIntFunction<Dimensions>> number : NUMBERS) {
      json.name(number.getKey())
          .value(header.map(known -> number.getValue().applyAsInt(known.size())).orElse(null));
    }
    json.name("findings").beginArray();
    for (Finding finding : file.findings()) {
      json.beginObject()
          .name("severity")
          .value(finding.isError() ? "error" : "warning")
          .name("message")
          .value(finding.message());
      if (finding.offset().isPresent()) {
        json.name("offset").value(finding.offset().getAsLong());
      }
      json.endObject();
    }
    json.endArray().endObject();
  }
}
