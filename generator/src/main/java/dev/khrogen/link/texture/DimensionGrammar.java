package dev.khrogen.link.texture;

import dev.khrogen.model.texture.TextureRule;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads sentences about width, height and offsets. A sentence counts only if all of it is read, so
 * that no condition in it is silently lost.
 */
final class DimensionGrammar {
  /** A rule for one axis or both, whose error may come in a later sentence. */
  record Demand(TextureRule.Kind kind, int x, int y, List<Integer> except) {}

  private static final String SUBJECT = "(?:the )?(?:width|height|[xy]offset)(?: ?<< ?level)?";
  private static final Pattern FRAME =
      Pattern.compile(
          "^for compatibility reasons, |^(?:the error #error|an? #error error|#error) is"
              + " generated(?: by #calls)? (?:if|when) (?:the (?:internal)?format(?: parameter)? is"
              + " #formats and )?|^(?:(?:for|in|with|when calling) (?:#calls|#formats),?"
              + " ){1,2}|[,;]? (?:or|otherwise|or else),? (?:an? |the error )?#error(?: error)? is"
              + " generated$");
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?:(?:when|if|at|for) )?(?:the )?level(?: parameter)?(?: (?:is equal to|equals|is))?"
              + " (greater than |> |above )?(?:zero|0),? (?:and )?");
  private static final Pattern CLAUSE =
      Pattern.compile(
          "(?<subjects>"
              + SUBJECT
              + "(?:,? (?:and |or )?"
              + SUBJECT
              + "){0,3})(?: parameters?)?(?<top> of the top level mip ?map)?(?:"
              + " (?:(?:must|shall)(?: both| each)? be|(?:is|are) required to be|(?:is|are) not))?"
              + " (?:(?<except>(?:\\d{1,2},? ){1,31})or )?(?:(?:(?:an? )?multiples? of|divisible"
              + " by) (?<multiple>[1-9]\\d{0,3})(?<level>,? or (?:be )?equal(?: to)? the"
              + " (?:original )?(?:width|height) of the (?:mip )?level)?|(?<power>(?:a )?powers? of"
              + " (?:two|2))|(?<whole>zero|0|equal to the current values? of the existing texture"
              + " image))(?:$|[,;]? and |[,;] )");

  private enum Levels {
    ALL,
    BASE,
    ABOVE
  }

  private DimensionGrammar() {}

  /** Returns what a statement demands, or nothing if any part of it is not understood. */
  static List<Demand> read(Statement statement, boolean subImage) {
    String text = FRAME.matcher(statement.text()).replaceAll("");
    List<Demand> demands = new ArrayList<>();
    Levels levels = Levels.ALL;
    for (int at = 0; at < text.length(); ) {
      Matcher level = LEVEL.matcher(text).region(at, text.length());
      if (level.lookingAt()) {
        levels = level.group(1) == null ? Levels.BASE : Levels.ABOVE;
        at = level.end();
      }
      Matcher clause = CLAUSE.matcher(text).region(at, text.length());
      if (!clause.lookingAt()) {
        return List.of();
      }
      for (MatchResult subject :
          Pattern.compile(SUBJECT).matcher(clause.group("subjects")).results().toList()) {
        List<Demand> found =
            demands(
                subject.group(),
                clause,
                clause.group("top") != null ? Levels.BASE : levels,
                subImage);
        if (found.isEmpty()) {
          return List.of();
        }
        demands.addAll(found);
      }
      at = clause.end();
    }
    return demands;
  }

  private static List<Demand> demands(
      String subject, Matcher clause, Levels levels, boolean subImage) {
    boolean horizontal = subject.contains("width") || subject.contains("xoffset");
    int n = clause.group("multiple") == null ? 1 : Integer.parseInt(clause.group("multiple"));
    List<Integer> except =
        clause.group("except") == null
            ? List.of()
            : Stream.of(clause.group("except").split("\\D+")).map(Integer::valueOf).toList();
    if (except.stream().anyMatch(size -> size >= TextureRule.EXCEPT_LIMIT)
        || (!except.isEmpty() && levels != Levels.ABOVE)) {
      return List.of();
    }
    return kinds(subject, clause, levels, subImage).stream()
        .map(kind -> new Demand(kind, horizontal ? n : 0, horizontal ? 0 : n, except))
        .toList();
  }

  private static List<TextureRule.Kind> kinds(
      String subject, Matcher clause, Levels levels, boolean subImage) {
    boolean offset = subject.contains("offset");
    boolean shifted = subject.contains("<<");
    boolean plain = levels == Levels.ALL && !shifted;
    if (clause.group("whole") != null) {
      return when(
          plain && offset != clause.group("whole").startsWith("equal"),
          TextureRule.Kind.WHOLE_IMAGE);
    }
    if (clause.group("power") != null) {
      return when(plain && !offset && !subImage, TextureRule.Kind.POWER_OF_TWO);
    }
    if (clause.group("level") != null) {
      return when(plain && !offset, TextureRule.Kind.MULTIPLE_OR_LEVEL);
    }
    if (offset) {
      return when(plain, TextureRule.Kind.OFFSET_MULTIPLE);
    }
    if (shifted) {
      return when(levels == Levels.ALL, TextureRule.Kind.SHIFTED_MULTIPLE);
    }
    if (subImage) {
      return List.of();
    }
    return switch (levels) {
      case BASE -> List.of(TextureRule.Kind.BASE_MULTIPLE);
      case ABOVE -> List.of(TextureRule.Kind.MIP_MULTIPLE);
      case ALL -> List.of(TextureRule.Kind.BASE_MULTIPLE, TextureRule.Kind.MIP_MULTIPLE);
    };
  }

  private static List<TextureRule.Kind> when(boolean condition, TextureRule.Kind kind) {
    return condition ? List.of(kind) : List.of();
  }
}
