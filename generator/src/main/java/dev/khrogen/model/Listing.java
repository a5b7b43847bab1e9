package dev.khrogen.model;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How the registry lists an extension.
 *
 * @param number empty while the registry has only a placeholder
 * @param link the address of the specification
 * @param mirrors the native extensions that it exposes
 */
public record Listing(
    Status status,
    OptionalInt number,
    List<String> aliases,
    Optional<URI> link,
    List<Mirror> mirrors) {
  /** A native extension, and the address of its specification. */
  public record Mirror(String name, Optional<URI> link) {}

  /** Copies the lists. */
  public Listing {
    aliases = List.copyOf(aliases);
    mirrors = List.copyOf(mirrors);
  }

  /** Creates a listing without aliases and mirrors, as the APIs in C have them. */
  public Listing(Status status, OptionalInt number, Optional<URI> link) {
    this(status, number, List.of(), link, List.of());
  }
}
