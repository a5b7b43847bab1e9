package dev.khrogen.link.texture;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.texture.TextureRule;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A sentence in a normal form, with its lists of formats, calls and error codes taken out. */
record Statement(
    String text,
    List<String> formats,
    List<String> calls,
    Optional<TextureRule.Code> error,
    Sentence sentence) {
  static final Pattern CALL = Pattern.compile("(?i)\\bcompressedTex(?:Sub)?Image[23*]D\\b");

  private static final Pattern CODE =
      Pattern.compile("\\b(?:GL_)?(INVALID_(?:ENUM|VALUE|OPERATION))\\b");
  private static final Pattern NAME = Pattern.compile("\\b(?:GL_)?([A-Z]\\w++)");
  private static final Pattern SERIES = Pattern.compile("(#formats|#calls),? (?:and |or )?(?=\\1)");

  /** The text is in lower case, with the marks #formats, #calls and #error. */
  static Statement of(Sentence sentence, Set<String> knownFormats) {
    String raw = sentence.text();
    List<String> formats =
        NAME.matcher(raw).results().map(m -> m.group(1)).filter(knownFormats::contains).toList();
    List<String> calls =
        CALL.matcher(raw).results().map(m -> m.group().toLowerCase(Locale.ROOT)).toList();
    Optional<TextureRule.Code> error =
        CODE.matcher(raw).results().map(m -> TextureRule.Code.valueOf(m.group(1))).findFirst();
    String marked =
        NAME.matcher(raw).replaceAll(m -> knownFormats.contains(m.group(1)) ? "#formats" : "$0");
    marked = CODE.matcher(CALL.matcher(marked).replaceAll("#calls")).replaceAll("#error");
    return new Statement(
        SERIES
            .matcher(marked.toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replaceFirst("[.:]$", "")
            .strip(),
        formats,
        calls,
        error,
        sentence);
  }

  boolean has(Pattern pattern) {
    return pattern.matcher(text).find();
  }

  Location location() {
    return sentence.location();
  }

  boolean onlySubImageCalls() {
    return !calls.isEmpty() && calls.stream().allMatch(call -> call.contains("sub"));
  }
}
