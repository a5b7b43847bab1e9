package dev.khrogen.model.c;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import java.util.List;
import java.util.Optional;

/** A version or an extension. */
public record Feature(
    String name,
    Listing listing,
    Dependencies dependencies,
    Declared declared,
    Behavior behavior,
    List<Revision> revisions,
    SpecText text,
    Location location)
    implements Listed {
  /** What a feature adds to the header. A type is given by its name. */
  public record Declared(List<Value> values, List<Command> commands, List<String> types) {
    /** Nothing. */
    public static final Declared NONE = new Declared(List.of(), List.of(), List.of());

    /** Copies the lists. */
    public Declared {
      values = List.copyOf(values);
      commands = List.copyOf(commands);
      types = List.copyOf(types);
    }

    /** Returns the number of values and commands. */
    public int size() {
      return values.size() + commands.size();
    }
  }

  /** Puts the revisions in order. */
  public Feature {
    revisions = Revision.inOrder(revisions);
  }

  /** Returns a feature as XML has it, without a specification's words and history. */
  public static Feature of(
      String name, Listing listing, Dependencies dependencies, Location location) {
    return new Feature(
        name,
        listing,
        dependencies,
        Declared.NONE,
        Behavior.NONE,
        List.of(),
        SpecText.NONE,
        location);
  }

  /** Returns its constants. */
  public List<Value> values() {
    return declared.values;
  }

  /** Returns its functions. */
  public List<Command> commands() {
    return declared.commands;
  }

  /**
   * Returns what the registry says of its standing. For most it says nothing, and those are
   * selected, and stored, as approved by the community.
   */
  public Optional<Status> statedStatus() {
    return Optional.of(listing.status()).filter(status -> status != Status.COMMUNITY);
  }

  /** Returns this feature with other declarations. */
  public Feature with(Declared other) {
    return new Feature(name, listing, dependencies, other, behavior, revisions, text, location);
  }
}
