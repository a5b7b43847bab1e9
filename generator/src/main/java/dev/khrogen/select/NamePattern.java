package dev.khrogen.select;

import dev.khrogen.model.Api;
import dev.khrogen.read.Candidate;

/**
 * An extension name, or a glob with {@code *} and {@code ?}. Case does not count, as in
 * getExtension, and a prefix such as GL_ may be left out.
 */
record NamePattern(String text) {
  boolean isGlob() {
    return text.contains("*") || text.contains("?");
  }

  boolean matches(Candidate<?> candidate) {
    String bare = Api.withoutPrefix(candidate.name());
    return isGlob()
        ? matchesGlob(candidate.name()) || matchesGlob(bare)
        : text.equalsIgnoreCase(bare) || candidate.names().anyMatch(text::equalsIgnoreCase);
  }

  /** Goes back only to the last star, so that no pattern takes exponential time. */
  private boolean matchesGlob(String name) {
    int p = 0;
    int star = -1;
    int resume = 0;
    for (int n = 0; n < name.length(); ) {
      if (text.startsWith("*", p)) {
        star = p++;
        resume = n;
      } else if (text.startsWith("?", p) || text.regionMatches(true, p, name, n, 1)) {
        p++;
        n++;
      } else if (star >= 0) {
        p = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    return text.substring(p).chars().allMatch(c -> c == '*');
  }
}
