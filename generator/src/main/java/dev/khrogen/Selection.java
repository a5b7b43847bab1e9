package dev.khrogen;

import static java.util.stream.Collectors.joining;

import dev.khrogen.command.Scope;
import dev.khrogen.fetch.Origin;
import dev.khrogen.fetch.UpstreamCache;
import dev.khrogen.input.NameList;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.model.Api;
import dev.khrogen.model.Status;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which registries to read, and which of their extensions to take. Immutable. */
public final class Selection {
  /** The path that stands for the registry that ships with khrogen. */
  public static final Path BUNDLED = Path.of(RegistryFiles.BUNDLED);

  /**
   * The path that stands for the locked files in the user's cache, unless a file has that name.
   * Those that are missing are downloaded.
   */
  public static final Path UPSTREAM = Path.of(UpstreamCache.NAME);

  final Scope scope;

  private Selection(Scope scope) {
    this.scope = scope;
  }

  /** Starts from the ratified, community and draft extensions of the bundled catalog. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads the address of a mirror.
   *
   * @throws IllegalArgumentException if it is not one of http or https; the message shows no
   *     password
   */
  public static URI address(String text) {
    return Origin.address(text);
  }

  /** Collects the options. Each method replaces what an earlier call of it gave. */
  public static final class Builder {
    private List<Path> registries = List.of();
    private Set<Status> statuses = EnumSet.of(Status.RATIFIED, Status.COMMUNITY, Status.DRAFT);
    private List<String> extensions = List.of();
    private List<String> excludes = List.of();
    private boolean keepGoing;

    private List<Api> apis = List.of();
    private Optional<URI> baseUrl = Optional.empty();
    private Optional<Path> cache = Optional.empty();
    private boolean offline;
    private Function<URI, Optional<URI>> proxy = address -> Optional.empty();
    private Consumer<String> progress = line -> {};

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
      for (String name : names.stream().flatMap(NameList::words).toList()) {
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

    /**
     * Sets the extensions to take, by name, alias or glob; or "none"; or a file of names. No names
     * mean all.
     *
     * @throws IllegalArgumentException if a file cannot be read
     */
    public Builder extensions(List<String> names) {
      extensions = names.stream().flatMap(NameList::of).toList();
      return this;
    }

    /** Sets the extensions to leave out, in the same ways. */
    public Builder excludes(List<String> names) {
      excludes = names.stream().flatMap(NameList::of).toList();
      return this;
    }

    /** Sets whether to leave out what is broken, where the run would otherwise fail. */
    public Builder keepGoing(boolean value) {
      keepGoing = value;
      return this;
    }

    /**
     * Sets the native API, as in gl:core=4.6 or gles2. To generate several, put commas between
     * them.
     *
     * @throws IllegalArgumentException if it is not of that form
     */
    public Builder api(String spec) {
      List<Api> parsed = Stream.of(spec.split(",", -1)).map(Api::parse).toList();
      if (parsed.stream().map(Api::kind).distinct().count() < parsed.size()) {
        throw new IllegalArgumentException(
            "'" + spec + "' names one API twice; make a run for each");
      }
      apis = parsed;
      return this;
    }

    /**
     * Sets the mirror for {@link #UPSTREAM}, in place of KHROGEN_BASE_URL or GitHub.
     *
     * @throws IllegalArgumentException if it is not one of http or https
     */
    public Builder baseUrl(URI mirror) {
      baseUrl = Optional.of(address(mirror.toString()));
      return this;
    }

    /** Sets the cache for {@link #UPSTREAM}, in place of KHROGEN_CACHE or the platform's. */
    public Builder cache(Path folder) {
      cache = Optional.of(folder);
      return this;
    }

    /** Sets whether a file that the cache lacks is an error. */
    public Builder offline(boolean value) {
      offline = value;
      return this;
    }

    /**
     * Sets what gives the HTTP proxy for an address. Where it gives none, the environment decides.
     */
    public Builder proxy(Function<URI, Optional<URI>> forAddress) {
      proxy = forAddress;
      return this;
    }

    /** Sets what gets a line for each download. */
    public Builder progress(Consumer<String> listener) {
      progress = listener;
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
              apis,
              keepGoing,
              new Origin(baseUrl, cache, offline, proxy, progress, System.getenv())));
    }
  }
}
