package dev.khrogen.model.prose;

import dev.khrogen.diagnostic.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a specification, on one line and without markup.
 *
 * @param code the words in it that are marked as code
 */
public record Sentence(String text, Set<String> code, Location location) {
  private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w*]*+");
  private static final Pattern END = Pattern.compile("\\.(?<!\\be\\.g\\.|\\bi\\.e\\.)(?=\\s|$)");

  /** A longer run counts as several sentences, since some patterns take quadratic time on one. */
  private static final int MAX_LENGTH = 2000;

  /** Returns the sentences of a text. A block element, such as a paragraph, also ends one. */
  public static List<Sentence> in(Markup markup) {
    Splitter splitter = new Splitter();
    splitter.visit(markup, false);
    splitter.finish();
    return splitter.sentences;
  }

  /** Returns the names and words in a text; a star, as in texImage*D, is part of a word. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(word.group());
    }
    return Collections.unmodifiableList(words);
  }

  /** Returns the words of this sentence. */
  public List<String> words() {
    return words(text);
  }

  /** Returns a part of this sentence. */
  public Sentence part(String part) {
    return new Sentence(part, code, location);
  }

  /** Returns whether a pattern occurs in this sentence. */
  public boolean has(Pattern pattern) {
    return pattern.matcher(text).find();
  }

  private static final class Splitter {
    final List<Sentence> sentences = new ArrayList<>();
    final StringBuilder text = new StringBuilder();
    final Set<String> code = new HashSet<>();
    @Nullable Location start;

    void visit(Markup markup, boolean inCode) {
      if (markup instanceof Markup.Element element) {
        boolean block = !element.isInline();
        if (block) {
          finish();
        }
        element.children().forEach(child -> visit(child, inCode || element.name().equals("code")));
        if (block) {
          finish();
        }
        return;
      }
      String raw = markup.rawText();
      Location location = markup.location();
      int from = 0;
      for (Matcher end = END.matcher(raw); !inCode && end.find(); from = end.end()) {
        String piece = raw.substring(from, end.end());
        append(piece, location);
        finish();
        location = location.after(piece);
      }
      append(raw.substring(from), location);
      if (inCode) {
        code.addAll(words(raw));
      }
    }

    void append(String piece, Location location) {
      if (start == null && !piece.isBlank()) {
        start = location.after(piece.substring(0, piece.length() - piece.stripLeading().length()));
      }
      text.append(piece);
    }

    void finish() {
      if (start != null) {
        String line = Markup.oneLine(text.toString()).strip();
        Set<String> marked = Set.copyOf(code);
        for (int from = 0; from < line.length(); ) {
          int end = Math.min(line.length(), from + MAX_LENGTH);
          int space = end == line.length() ? -1 : line.substring(from, end).lastIndexOf(' ');
          end = space > 0 ? from + space : end;
          sentences.add(new Sentence(line.substring(from, end).strip(), marked, start));
          from = end;
        }
      }
      text.setLength(0);
      code.clear();
      start = null;
    }
  }
}
