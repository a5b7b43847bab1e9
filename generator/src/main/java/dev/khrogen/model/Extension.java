package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.net.URI;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One extension.
 *
 * @param members what the extension object offers
 * @param types the other types that it declares, and those it borrows from other extensions
 * @param revisions oldest first
 * @param text empty when the source was a catalog
 */
public record Extension(
    String name,
    Listing listing,
    Dependencies dependencies,
    List<GlslExtension> glsl,
    Members members,
    List<TypeDefinition> types,
    Behavior behavior,
    List<Revision> revisions,
    SpecText text,
    Location location) {
  /** Copies the lists, and puts the revisions in order. */
  public Extension {
    glsl = List.copyOf(glsl);
    types = List.copyOf(types);
    revisions =
        revisions.stream()
            .sorted(Comparator.comparing(r -> r.date().orElse(LocalDate.MAX)))
            .toList();
  }

  /** Returns this extension with other members and types. */
  public Extension withDeclarations(Members newMembers, List<TypeDefinition> newTypes) {
    return new Extension(
        name,
        listing,
        dependencies,
        glsl,
        newMembers,
        newTypes,
        behavior,
        revisions,
        text,
        location);
  }

  /** Returns this extension with the address of its specification. */
  public Extension withLink(Optional<URI> link) {
    return new Extension(
        name,
        new Listing(listing.status(), listing.number(), listing.aliases(), link, listing.mirrors()),
        dependencies,
        glsl,
        members,
        types,
        behavior,
        revisions,
        text,
        location);
  }

  /** Returns this extension with another behavior. */
  public Extension withBehavior(Behavior newBehavior) {
    return new Extension(
        name, listing, dependencies, glsl, members, types, newBehavior, revisions, text, location);
  }

  /**
   * Returns a version or an extension of which only the members are known. Native registries give
   * no status.
   */
  public static Extension ofNative(
      String name, Optional<URI> link, Members members, Location location) {
    return new Extension(
        name,
        new Listing(Status.COMMUNITY, OptionalInt.empty(), List.of(), link, List.of()),
        new Dependencies(List.of(), List.of()),
        List.of(),
        members,
        List.of(),
        Behavior.NONE,
        List.of(),
        SpecText.NONE,
        location);
  }
}
