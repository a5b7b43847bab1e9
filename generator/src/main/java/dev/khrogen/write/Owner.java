package dev.khrogen.write;

import java.util.Set;

/**
 * Who writes into a folder. Each owner has a manifest, and removes only the files listed there.
 *
 * @param rivals other owners that are still in use, and whose files must stay as they are
 */
public record Owner(String id, Set<String> rivals) {
  /** Copies the set. */
  public Owner {
    rivals = Set.copyOf(rivals);
  }
}
