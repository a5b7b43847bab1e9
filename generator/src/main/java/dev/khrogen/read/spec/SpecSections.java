package dev.khrogen.read.spec;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.prose.Markup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A text specification, cut at its headings. */
final class SpecSections {
  private static final Pattern IS_SPEC =
      Pattern.compile(
          "(?i)\\bName[\\s\\h]+Strings?\\b[^<]{0,400}?\\b(?-i:(E?GL|GLX|WGL)_)?\\w+_\\w+");
  private static final Pattern AT_MARGIN = Pattern.compile("(?m)^[A-Z][^\\n]*+");
  private static final List<String> HEADINGS =
      List.of(
          "Name Strings?",
          "Contacts?",
          "Status",
          "Version",
          "Number",
          "Dependencies",
          "Overview",
          "Issues",
          "New Types",
          "New Procedures and Functions",
          "New Tokens",
          "Additions to",
          "Errors",
          "New State",
          "Revision History");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)("
              + String.join("|", HEADINGS).replace(" ", "\\s+")
              + "|(New|Name|Addition|Modification|Change|Interaction|Dependenc|Contributor|Notice|IP"
              + " |GLX"
              + " Protocol|Sample|Example|Usage|Conformance|Revision|Issue|Reasoning).*)\\b.*");

  private static final Pattern NEVER_LAST =
      Pattern.compile(
          "contact|contributor|status|version|number|dependenc|overview|new"
              + " (type|procedure|token)");

  /** A part of the text, with its place. */
  static final class Section {
    private final String heading;
    private final String text;
    private final Location start;
    private int lastOffset;
    private Location last;

    private Section(String heading, String text, Location start) {
      this.heading = heading;
      this.text = text;
      this.start = start;
      last = start;
    }

    String text() {
      return text;
    }

    /** Counts on from the last call where it can, so that a pass over the text stays linear. */
    Location at(int offset) {
      last =
          offset < lastOffset
              ? start.after(text.substring(0, offset))
              : last.after(text.substring(lastOffset, offset));
      lastOffset = offset;
      return last;
    }
  }

  private final List<Section> sections = new ArrayList<>();

  static boolean isSpec(String text) {
    return !text.stripLeading().startsWith("<")
        && IS_SPEC.matcher(text).region(0, Math.min(text.length(), 8000)).find();
  }

  SpecSections(String text, Location start) {
    List<MatchResult> headings =
        AT_MARGIN
            .matcher(text)
            .results()
            .filter(line -> line.group().length() < 120 && HEADING.matcher(line.group()).matches())
            .toList();
    if (headings.size() < 3) {
      // Text that lost its line breaks still has the usual headings, each at its first mention.
      headings =
          HEADINGS.stream()
              .flatMap(
                  name ->
                      Pattern.compile("(?<!\\S)" + name + "(?=\\s)")
                          .matcher(text)
                          .results()
                          .limit(1))
              .sorted(Comparator.comparingInt(MatchResult::start))
              .toList();
    }
    Location location = start;
    int read = 0;
    for (int i = 0; i < headings.size(); i++) {
      MatchResult heading = headings.get(i);
      location = location.after(text.substring(read, heading.end()));
      read = heading.end();
      sections.add(
          new Section(
              Markup.oneLine(heading.group()).strip().toLowerCase(Locale.ROOT),
              text.substring(
                  read, i + 1 < headings.size() ? headings.get(i + 1).start() : text.length()),
              location));
    }
  }

  /** Returns the end of the text, if that is in the middle of a line and before the usual end. */
  Optional<Location> suddenEnd() {
    return sections.isEmpty()
        ? Optional.empty()
        : Optional.of(sections.get(sections.size() - 1))
            .filter(
                last -> NEVER_LAST.matcher(last.heading).lookingAt() && !last.text.endsWith("\n"))
            .map(last -> last.at(last.text.length()));
  }

  /** Returns the sections whose heading, in lower case, starts with a pattern. */
  List<Section> named(String pattern) {
    return sections.stream()
        .filter(section -> section.heading.matches("(?:" + pattern + ").*"))
        .toList();
  }

  String text(String pattern) {
    return named(pattern).stream().map(Section::text).collect(joining("\n"));
  }
}
