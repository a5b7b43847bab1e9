package dev.khrogen.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns "; did you mean X?" for the nearest of the known names, or "" if none is near. */
  public static String didYouMean(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance =
        new LevenshteinDistance(Math.min(12, Math.max(2, name.length() / 2)));
    String best = null;
    int bestScore = Integer.MAX_VALUE;
    for (String candidate : new TreeSet<>(known)) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int edits = distance.apply(wanted, lower);
      // A part of a name, such as "astc", counts as a few edits, and the shortest match wins.
      if (wanted.length() > 2 && lower.contains(wanted) && (edits < 0 || edits > 2)) {
        edits = 2;
      }
      int score = edits * 1000 + Math.abs(lower.length() - wanted.length());
      if (edits >= 0 && score < bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }
}
