package dev.khrogen.emit.site;

import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Core;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Listed;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.registry.FunctionSummary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A version of WebGL, which the site lists beside the extensions under the name of its context. */
record CoreContext(Core core) implements Listed {
  @Override
  public String name() {
    return Core.contextName(core.version());
  }

  @Override
  public Listing listing() {
    return new Listing(Status.RATIFIED, OptionalInt.empty(), Optional.of(core.link()));
  }

  @Override
  public Dependencies dependencies() {
    return Dependencies.NONE;
  }

  @Override
  public Behavior behavior() {
    return core.behavior();
  }

  @Override
  public List<Revision> revisions() {
    return List.of();
  }

  @Override
  public SpecText text() {
    return SpecText.NONE;
  }

  @Override
  public Location location() {
    return core.location();
  }

  /** Returns each function with what it does. */
  Stream<Views.Link> functions() {
    return core.entryPoints().stream()
        .map(Core.EntryPoint::name)
        .sorted()
        .map(
            name ->
                FunctionSummary.of(name)
                    .map(known -> new Views.Link(name, known.page().toString(), known.sentence()))
                    .orElseGet(() -> new Views.Link(name, "")));
  }
}
