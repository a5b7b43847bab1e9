package dev.khrogen.read.idl;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits Web IDL into tokens. The text may come in pieces, as XML comments and entities cut it. */
final class IdlTokenizer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<blank>[\\s\\h]++|//[^\\n]*+|/\\*.*?\\*/)"
              + "|(?<open>/\\*|\"[^\"]*+\\z)"
              // Letters are taken into a number, so that 0x12G4 is one bad token and not two good
              // ones.
              + "|(?<number>-?\\.?\\d(?:[\\w.]|(?<=[eE])[+-]){0,200})"
              + "|(?<word>[_-]?[A-Za-z][\\w-]*+)"
              + "|(?<string>\"[^\"]*+\")"
              + "|\\.\\.\\.|.",
          Pattern.DOTALL);

  private final List<Markup.Text> pieces;
  private final String text;
  private int piece;
  private int pieceStart;
  private int offset;
  private Location location;

  private IdlTokenizer(List<Markup.Text> pieces, Location start) {
    this.pieces = pieces;
    text = pieces.stream().map(Markup.Text::rawText).collect(joining());
    location = pieces.isEmpty() ? start : pieces.get(0).location();
  }

  static List<IdlToken> tokenize(Markup idl, Diagnostics diagnostics) {
    return new IdlTokenizer(pieces(idl).toList(), idl.location()).run(diagnostics);
  }

  private static Stream<Markup.Text> pieces(Markup markup) {
    return markup instanceof Markup.Element element
        ? element.children().stream().flatMap(IdlTokenizer::pieces)
        : Stream.of((Markup.Text) markup);
  }

  private List<IdlToken> run(Diagnostics diagnostics) {
    List<IdlToken> tokens = new ArrayList<>();
    Matcher m = TOKEN.matcher(text);
    while (m.find()) {
      if (m.start("open") >= 0) {
        diagnostics.error(
            locate(m.start()),
            "this " + (m.group().startsWith("/") ? "comment" : "string") + " is never closed");
        break;
      }
      if (tokens.size() == Limits.IDL_TOKENS) {
        diagnostics.error(
            locate(m.start()), "the IDL has more tokens than the limit of " + Limits.IDL_TOKENS);
        tokens.clear();
        break;
      }
      if (m.end("string") - m.start("string") > Limits.STRING_LENGTH) {
        diagnostics.error(
            locate(m.start()), "the string is longer than the limit of " + Limits.STRING_LENGTH);
        tokens.add(new IdlToken(IdlToken.Kind.STRING, "\"\"", locate(m.start())));
      } else if (m.start("blank") < 0) {
        tokens.add(new IdlToken(kind(m), m.group(), locate(m.start())));
      }
    }
    tokens.add(new IdlToken(IdlToken.Kind.END, "", location));
    return tokens;
  }

  private static IdlToken.Kind kind(Matcher m) {
    if (m.start("word") >= 0) {
      return IdlToken.Kind.WORD;
    }
    if (m.start("number") >= 0) {
      return IdlToken.Kind.NUMBER;
    }
    return m.start("string") >= 0 ? IdlToken.Kind.STRING : IdlToken.Kind.MARK;
  }

  private Location locate(int target) {
    while (target >= pieceStart + pieces.get(piece).rawText().length()) {
      pieceStart += pieces.get(piece++).rawText().length();
      offset = pieceStart;
      location = pieces.get(piece).location();
    }
    location = location.after(text.substring(offset, target));
    offset = target;
    return location;
  }
}
