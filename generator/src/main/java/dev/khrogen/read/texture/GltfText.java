package dev.khrogen.read.texture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.input.Limits;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The JSON of a model without the content of its data URIs, which stays in the file however large
 * it is.
 */
final class GltfText {
  private static final String DATA = "data:";
  private static final String BASE64 = ";base64,";
  private static final int LONGEST_HEAD = 200;

  private final ByteSource source;
  private final ByteBuffer block = ByteBuffer.allocate(1 << 16).limit(0);
  private final ByteArrayOutputStream json = new ByteArrayOutputStream();
  private final Map<String, ByteSource> data = new HashMap<>();
  private final CharBuffer text;
  private long position;

  /** Reads some bytes, which start at an offset of their file. */
  GltfText(ByteSource source, long start) throws IOException, Damage {
    this.source = source;
    for (int next = next(); next >= 0; next = next()) {
      json.write(next);
      if (next == '"') {
        string();
      }
      if (json.size() > Limits.FILE_BYTES) {
        throw new Damage(
            start + position,
            "without its data URIs, the JSON is larger than the limit of "
                + (Limits.FILE_BYTES >> 20)
                + " MB");
      }
    }
    text = decode(start);
  }

  /** A name in another encoding would be that of another file. */
  private CharBuffer decode(long start) throws Damage {
    ByteBuffer bytes = ByteBuffer.wrap(json.toByteArray());
    try {
      return UTF_8.newDecoder().decode(bytes);
    } catch (CharacterCodingException e) {
      long line =
          1 + IntStream.range(0, bytes.position()).filter(i -> bytes.get(i) == '\n').count();
      throw new Damage(start, "line " + line + " of the JSON is not in UTF-8, which glTF needs");
    }
  }

  Reader reader() {
    return new CharArrayReader(text.array(), 0, text.limit());
  }

  /** Returns the content of a URI in that JSON, if it is one in Base64. */
  Optional<ByteSource> data(String uri) {
    return Optional.ofNullable(data.get(uri.substring(uri.lastIndexOf(',') + 1)))
        .filter(any -> uri.startsWith(DATA) && uri.contains(BASE64));
  }

  private void string() throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    for (int next = next(); next >= 0 && json.size() <= Limits.FILE_BYTES; next = next()) {
      json.write(next);
      if (next == '"') {
        return;
      }
      if (next == '\\') {
        json.write(Math.max(0, next()));
      } else if (head.size() < LONGEST_HEAD) {
        head.write(next);
        if (next == ',' && head.toString(ISO_8859_1).matches("data:[^,]*;base64,")) {
          payload();
          return;
        }
      }
    }
  }

  /** A number takes the place of the content. */
  private void payload() throws IOException {
    long start = position;
    long digits = 0;
    boolean escaped = false;
    int next = next();
    for (; next >= 0 && next != '"'; next = next()) {
      escaped |= next == '\\';
      digits += next == '\\' || next == '=' ? 0 : 1;
    }
    String key = Integer.toString(data.size());
    data.put(
        key,
        new ByteSource.Base64Text(
            source.slice(start, Math.max(0, position - 1 - start)), digits * 3 / 4, escaped));
    json.writeBytes((next < 0 ? key : key + '"').getBytes(ISO_8859_1));
  }

  private int next() throws IOException {
    if (!block.hasRemaining()) {
      source.read(block.clear(), position);
      if (!block.flip().hasRemaining()) {
        return -1;
      }
    }
    position++;
    return Byte.toUnsignedInt(block.get());
  }
}
