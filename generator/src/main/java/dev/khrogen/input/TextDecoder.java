package dev.khrogen.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where bytes become characters. */
final class TextDecoder {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]{0,100}?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final int HEAD = 2048;

  private TextDecoder() {}

  static String decode(byte[] bytes, Location start, Diagnostics diagnostics)
      throws InputException {
    Optional<Charset> marked = marked(bytes);
    Optional<Charset> known = marked.isPresent() ? marked : declared(bytes, start);
    Charset charset = known.orElse(UTF_8);
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      Optional<Location> bad = firstInvalidByte(bytes, charset, start);
      if (bad.isPresent() && known.isPresent()) {
        throw new InputException(
            bad.get(),
            "the file says that it is "
                + charset
                + ", but a byte here is not; save it as "
                + charset
                + " or declare its real encoding");
      }
      if (bad.isPresent()) {
        diagnostics.warning(
            bad.get(), "not UTF-8, and no encoding is declared; read as Windows-1252");
        text = new String(bytes, WINDOWS_1252);
      }
    }
    int first = 0;
    while (text.startsWith("\uFEFF", first)) {
      first++;
    }
    return text.substring(first).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A byte-order mark, or the zero bytes of UTF-16, outrank what a declaration says. */
  private static Optional<Charset> marked(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head >>> 8 == 0xEFBBBF) {
      return Optional.of(UTF_8);
    }
    if (head == 0xFFFE0000) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (head == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static Optional<Charset> declared(byte[] bytes, Location start) throws InputException {
    Matcher m =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
    if (!m.find()) {
      return Optional.empty();
    }
    try {
      Charset charset = Charset.forName(m.group(1));
      // The declaration was just read as ASCII, so a file that claims UTF-16 was converted since.
      return charset.name().matches("UTF-(16|32).*") ? Optional.empty() : Optional.of(charset);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          start, "unknown encoding " + m.group(1) + "; save the file as UTF-8");
    }
  }

  private static Optional<Location> firstInvalidByte(
      byte[] bytes, Charset charset, Location start) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CoderResult result = charset.newDecoder().decode(in, CharBuffer.allocate(bytes.length), true);
    return result.isError()
        ? Optional.of(start.after(new String(bytes, 0, in.position(), charset)))
        : Optional.empty();
  }
}
