package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import java.util.List;

/** A version or an extension, with what a registry says of it in any language. */
public interface Listed {
  /** Returns the name in the registry. */
  String name();

  /** Returns its status, its number and its address. */
  Listing listing();

  /** Returns how it stands to versions and to other extensions. */
  Dependencies dependencies();

  /** Returns what it changes about functions. */
  Behavior behavior();

  /** Returns its history, oldest first. */
  List<Revision> revisions();

  /** Returns the words of its specification. */
  SpecText text();

  /** Returns where it is defined. */
  Location location();
}
