package dev.khrogen;

import static java.util.stream.Collectors.joining;

import dev.khrogen.command.Scope;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Api;
import dev.khrogen.model.Status;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which registries to read, and which of their extensions to take. Immutable. */
public final class Selection {
  /** The path that stands for the registry that ships with khrogen. */
  public static final Path BUNDLED = Path.of(RegistryFiles.BUNDLED);

  final Scope scope;

  private Selection(Scope scope) {
    this.scope = scope;
  }

  /** Starts from the ratified, community and draft extensions of the bundled catalog. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects the options. Each method replaces what an earlier call of it gave. */
  public static final class Builder {
    private List<Path> registries = List.of();
    private Set<Status> statuses = EnumSet.of(Status.RATIFIED, Status.COMMUNITY, Status.DRAFT);
    private List<String> extensions = List.of();
    private List<String> excludes = List.of();
    private boolean keepGoing;

    private Optional<Api> api = Optional.empty();

    private Builder() {}

    /**
     * Sets the checkouts, folders, archives and files to read. Of two definitions, the later wins.
     */
    public Builder registries(List<Path> paths) {
      registries = List.copyOf(paths);
      return this;
    }

    /** Sets the statuses to take. */
    public Builder statuses(Set<Status> wanted) {
      statuses = EnumSet.noneOf(Status.class);
      statuses.addAll(wanted);
      return this;
    }

    /**
     * Sets the statuses by their names, or "all". No names leave them as they are.
     *
     * @throws IllegalArgumentException for an unknown name
     */
    public Builder statusNames(List<String> names) {
      Set<Status> wanted = EnumSet.noneOf(Status.class);
      for (String name : items(names)) {
        wanted.addAll(
            name.equalsIgnoreCase("all")
                ? EnumSet.allOf(Status.class)
                : Set.of(
                    Status.byId(name)
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    "unknown status '"
                                        + name
                                        + "'; choose from "
                                        + Stream.of(Status.values())
                                            .map(Status::id)
                                            .collect(joining(", "))
                                        + ", or all"))));
      }
      return wanted.isEmpty() ? this : statuses(wanted);
    }

    /** Sets the extensions to take, by name, alias or glob; or "none". No names mean all. */
    public Builder extensions(List<String> names) {
      extensions = items(names);
      return this;
    }

    /** Sets the extensions to leave out, by name, alias or glob. */
    public Builder excludes(List<String> names) {
      excludes = items(names);
      return this;
    }

    /** Sets whether to leave out what is broken, where the run would otherwise fail. */
    public Builder keepGoing(boolean value) {
      keepGoing = value;
      return this;
    }

    /**
     * Sets the native API, as in gl:core=4.6 or gles2.
     *
     * @throws IllegalArgumentException if it is not of that form
     */
    public Builder api(String spec) {
      api = Optional.of(Api.parse(spec));
      return this;
    }

    /** Returns the selection. */
    public Selection build() {
      return new Selection(
          new Scope(
              registries,
              Collections.unmodifiableSet(statuses),
              extensions,
              excludes,
              api,
              keepGoing));
    }

    private static List<String> items(List<String> lists) {
      return lists.stream()
          .flatMap(list -> Stream.of(list.split("[,\\s]+")))
          .filter(item -> !item.isEmpty())
          .toList();
    }
  }
}
