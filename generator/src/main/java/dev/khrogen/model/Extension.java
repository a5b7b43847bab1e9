package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.util.List;

/**
 * One extension of WebGL.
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
    Location location)
    implements Listed {
  /** Copies the lists, and puts the revisions in order. */
  public Extension {
    glsl = List.copyOf(glsl);
    types = List.copyOf(types);
    revisions = Revision.inOrder(revisions);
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

  /** Returns this extension with another behavior. */
  public Extension withBehavior(Behavior newBehavior) {
    return new Extension(
        name, listing, dependencies, glsl, members, types, newBehavior, revisions, text, location);
  }
}
