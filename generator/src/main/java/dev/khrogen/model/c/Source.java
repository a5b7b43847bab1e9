package dev.khrogen.model.c;

import java.util.List;
import java.util.Optional;

/** A name under which a driver may have a function, and the features that provide that name. */
public record Source(String function, List<Provider> providers) {
  /**
   * A version or an extension that has a function.
   *
   * @param condition another that it needs for this, or {@link #COMPATIBILITY}
   */
  public record Provider(String name, Optional<String> condition) {
    /** The condition of what a core profile lacks. */
    public static final String COMPATIBILITY = "compatibility";

    /** Returns all that must be there: the feature, and then its condition. */
    public List<String> needs() {
      return condition.isEmpty() ? List.of(name) : List.of(name, condition.get());
    }
  }

  /** Copies the list. */
  public Source {
    providers = List.copyOf(providers);
  }
}
