package dev.khrogen.diagnostic;

import java.util.Comparator;

/**
 * A place in an input file.
 *
 * @param file the path as the user gave it
 * @param line counted from 1; 0 where the file as a whole is meant
 * @param column counted from 1; 0 where the file as a whole is meant
 */
public record Location(String file, int line, int column) implements Comparable<Location> {
  /** The place of what concerns no file, such as an option's value. */
  public static final Location NONE = of("khrogen");

  private static final Comparator<Location> ORDER =
      Comparator.comparing(Location::file)
          .thenComparingInt(Location::line)
          .thenComparingInt(Location::column);

  /** Returns the location of a file as a whole. */
  public static Location of(String file) {
    return new Location(file, 0, 0);
  }

  /** Returns the place reached by reading {@code text} from here. */
  public Location after(String text) {
    int lastBreak = text.lastIndexOf('\n');
    if (lastBreak < 0) {
      return new Location(file, line, column + text.length());
    }
    int breaks = (int) text.chars().filter(c -> c == '\n').count();
    return new Location(file, line + breaks, text.length() - lastBreak);
  }

  @Override
  public int compareTo(Location other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
