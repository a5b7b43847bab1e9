package dev.khrogen.model.prose;

import java.time.LocalDate;
import java.util.Comparator;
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

  /** Returns some revisions by their date, with those that have none last. */
  public static List<Revision> inOrder(List<Revision> revisions) {
    return revisions.stream()
        .sorted(Comparator.comparing(r -> r.date().orElse(LocalDate.MAX)))
        .toList();
  }
}
