package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.read.text.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a text specification into one extension per name string. */
final class TextSpecReader {
  private static final Pattern EXTENSION =
      Pattern.compile("\\b(?:E?GL|GLX|WGL)_[A-Z0-9]{2,20}_\\w{1,100}+\\b");
  private static final Pattern BARE_EXTENSION = Pattern.compile("\\b[A-Z0-9]{2,20}_\\w{1,100}+\\b");
  private static final Pattern NUMBER = Pattern.compile("(?m)(?:#\\s*|^\\s*)(\\d{1,5})\\b");
  private static final Pattern SENTENCE_END = Pattern.compile("\\.\\s|\\n\\s*\\n");
  private static final Pattern REQUIRES = Pattern.compile("(?i)\\brequire[sd]\\b");
  private static final Pattern CONDITIONAL = Pattern.compile("(?i)\\b(or|if|not|either)\\b");
  private static final String MONTH =
      "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)[.]?";
  private static final String DAY = "\\d\\d?(?:st|nd|rd|th)?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)\\b(?:\\d{1,4}[/-]\\d\\d?[/-]\\d{1,4}|(?:"
              + MONTH
              + "[ -]"
              + DAY
              + "(?=,? +\\d{4})|"
              + DAY
              + "[ -]"
              + MONTH
              + "(?![ -]\\d\\d?,? +\\d{4})),?[ -]+\\d{2,4})\\b");

  private final SpecSections sections;
  private final Diagnostics diagnostics;

  private TextSpecReader(SpecSections sections, Diagnostics diagnostics) {
    this.sections = sections;
    this.diagnostics = diagnostics;
  }

  static List<Feature> read(String text, Location start, Diagnostics diagnostics) {
    // Text that is copied from a page has non-breaking spaces.
    return new TextSpecReader(new SpecSections(text.replace('\u00A0', ' '), start), diagnostics)
        .extensions(start);
  }

  private List<Feature> extensions(Location start) {
    String strings = sections.text("name string");
    List<String> names =
        EXTENSION.matcher(strings).results().map(MatchResult::group).distinct().toList();
    if (names.isEmpty()) {
      names =
          BARE_EXTENSION
              .matcher(strings)
              .results()
              .limit(1)
              .map(name -> "GL_" + name.group())
              .toList();
    }
    if (names.isEmpty()) {
      return List.of();
    }
    sections
        .suddenEnd()
        .ifPresent(
            end ->
                diagnostics.warning(
                    end, "the text ends in the middle of a line, so the file may be cut off"));
    Api.Kind main =
        names.stream()
            .flatMap(name -> Api.Kind.byPrefixOf(name).stream())
            .sorted()
            .findFirst()
            .orElseThrow();
    TextDeclarations declared = new TextDeclarations(sections, main, diagnostics);
    OptionalInt number =
        NUMBER
            .matcher(sections.text("number"))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .findFirst();
    Listing listing = new Listing(Status.COMMUNITY, number, Optional.empty());
    List<Revision> revisions = revisions();
    Dependencies dependencies = dependencies(names);
    List<Markup.Element> overview =
        sections.named("overview").stream()
            .flatMap(
                section ->
                    Stream.of(section.text().split("\n\\s*\n"))
                        .map(
                            paragraph ->
                                new Markup.Element(
                                    "p",
                                    Map.of(),
                                    List.of(new Markup.Text(paragraph, section.at(0))),
                                    section.at(0))))
            .toList();
    SpecText text =
        new SpecText(
            List.of(), List.of(), overview, List.of(), List.of(), List.of(), List.of(), List.of(),
            List.of());
    return names.stream()
        .map(
            name -> {
              Api.Kind kind = Api.Kind.byPrefixOf(name).orElseThrow();
              Behavior behavior =
                  kind == main ? TextBehavior.read(sections, declared, main) : Behavior.NONE;
              return new Feature(
                  name, listing, dependencies, declared.of(kind), behavior, revisions, text, start);
            })
        .toList();
  }

  /** Only a plain "X is required" counts as a requirement; alternatives and conditions do not. */
  private Dependencies dependencies(List<String> own) {
    Map<String, Dependencies.OnExtension> found = new LinkedHashMap<>();
    for (SpecSections.Section section : sections.named("dependencies:?$")) {
      for (String sentence : SENTENCE_END.splitAsStream(section.text()).toList()) {
        boolean required =
            REQUIRES.matcher(sentence).find() && !CONDITIONAL.matcher(sentence).find();
        BARE_EXTENSION
            .matcher(sentence)
            .results()
            .map(MatchResult::group)
            .filter(name -> !name.equals(name.toUpperCase(Locale.ROOT)))
            .map(name -> Api.Kind.byPrefixOf(name).isPresent() ? name : "GL_" + name)
            .filter(name -> !own.contains(name))
            .forEach(
                name ->
                    found.merge(
                        name,
                        new Dependencies.OnExtension(
                            name, required, Optional.empty(), section.at(0)),
                        (a, b) -> a.required() ? a : b));
      }
    }
    return new Dependencies(List.of(), List.copyOf(found.values()));
  }

  private List<Revision> revisions() {
    List<Revision> revisions = new ArrayList<>();
    for (SpecSections.Section section : sections.named("revision history")) {
      List<String> lines = section.text().strip().lines().toList();
      // An entry starts with its date, or nearly; dates further along a line are part of its words.
      List<String> dates =
          lines.stream()
              .flatMap(
                  line ->
                      lines.size() == 1
                          ? DATE.matcher(line).results()
                          : DATE.matcher(line.strip())
                              .results()
                              .limit(1)
                              .filter(date -> date.start() < 32))
              .map(MatchResult::group)
              .toList();
      // One date that can be read only one way shows the order of all the others.
      Set<Boolean> dayFirst =
          dates.stream()
              .filter(date -> date.matches("\\d\\d?[/-]\\d\\d?[/-]\\d+"))
              .flatMap(
                  date ->
                      Dates.readings(date).size() != 1
                          ? Stream.empty()
                          : Dates.readings(date).stream()
                              .filter(day -> day.getDayOfMonth() != day.getMonthValue())
                              .map(
                                  day ->
                                      Integer.parseInt(date.replaceAll("\\D.*", ""))
                                          == day.getDayOfMonth()))
              .collect(Collectors.toSet());
      for (String date : dates) {
        List<LocalDate> readings = Dates.readings(date);
        int reading = dayFirst.contains(true) ? 1 : 0;
        boolean settled = readings.size() == 2 && dayFirst.size() == 1;
        revisions.add(
            new Revision(
                settled
                    ? Optional.of(readings.get(reading))
                    : Dates.read(date, section.at(section.text().indexOf(date)), diagnostics),
                List.of()));
      }
    }
    return revisions;
  }
}
