package dev.khrogen.write;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Who writes into a folder. Each owner has a manifest, and removes only the files listed there.
 *
 * @param isRival tells the other owners that are still in use, and whose files must stay as they
 *     are
 * @param adopts whether it takes over generated files that no manifest lists
 * @param state the folder of the manifests; empty for the usual one inside the output
 */
public record Owner(String id, Predicate<String> isRival, boolean adopts, Optional<Path> state) {
  /** Creates an owner that knows its rivals by name. */
  public Owner(String id, Set<String> rivals) {
    this(id, Set.copyOf(rivals)::contains, false, Optional.empty());
  }
}
