package dev.khrogen.read.text;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the dates of revision histories, in the spellings that people use. */
public final class Dates {
  private static final Pattern PART = Pattern.compile("(\\d{1,8})(?:st|nd|rd|th)?|([a-z]{3,})");
  private static final Pattern TIME = Pattern.compile("[t\\s]\\d\\d?:\\d\\d.*");

  private Dates() {}

  /** Returns the date, or warns and returns nothing where it has no reading or more than one. */
  public static Optional<LocalDate> read(String text, Location location, Diagnostics diagnostics) {
    List<LocalDate> readings = readings(text);
    if (readings.size() == 1) {
      return Optional.of(readings.get(0));
    }
    String problem =
        readings.isEmpty() ? "is no date" : "may be " + readings.get(0) + " or " + readings.get(1);
    diagnostics
        .about(Topic.BAD_DATE)
        .warning(
            location,
            "'"
                + text
                + "' "
                + problem
                + "; write it as YYYY/MM/DD. The revision is kept without a date");
    return Optional.empty();
  }

  /** Returns the dates that a text may mean: none, one, or month-first and then day-first. */
  public static List<LocalDate> readings(String text) {
    List<String> numbers = new ArrayList<>();
    int namedMonth = 0;
    Matcher m = PART.matcher(TIME.matcher(text.toLowerCase(Locale.ROOT)).replaceFirst(""));
    while (m.find()) {
      if (m.group(1) != null) {
        numbers.add(m.group(1));
      } else {
        namedMonth = Math.max(namedMonth, month(m.group(2)));
      }
    }
    if (numbers.size() == 1 && numbers.get(0).length() == 8) {
      String digits = numbers.get(0);
      numbers = List.of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
    }
    if (numbers.size() != (namedMonth > 0 ? 2 : 3)) {
      return List.of();
    }
    int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
    boolean yearFirst = numbers.get(0).length() == 4;
    int year = yearFirst ? n[0] : year(numbers.get(n.length - 1));
    if (namedMonth > 0) {
      return date(year, namedMonth, n[yearFirst ? 1 : 0]).toList();
    }
    if (yearFirst) {
      return date(year, n[1], n[2]).toList();
    }
    return Stream.concat(date(year, n[0], n[1]), date(year, n[1], n[0])).distinct().toList();
  }

  private static int month(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(upper))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  /** OpenGL dates from 1992, so a two-digit year below 90 is of this century. */
  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    if (digits.length() != 2) {
      return year;
    }
    return year + (year < 90 ? 2000 : 1900);
  }

  private static Stream<LocalDate> date(int year, int month, int day) {
    try {
      return year < 1900 || year > 9999
          ? Stream.empty()
          : Stream.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Stream.empty();
    }
  }
}
