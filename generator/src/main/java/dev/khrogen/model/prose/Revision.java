package dev.khrogen.model.prose;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * An entry of an extension's history.
 *
 * @param date empty where the registry's date cannot be read
 */
public record Revision(Optional<LocalDate> date, List<Markup> changes) {
  /** Copies the list. */
  public Revision {
    changes = List.copyOf(changes);
  }
}
