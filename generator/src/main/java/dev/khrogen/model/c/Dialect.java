package dev.khrogen.model.c;

import dev.khrogen.model.Api;
import dev.khrogen.model.Version;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What sets one API apart from the others of its style. The rest is in the hints. */
public sealed interface Dialect {
  /** Returns the API, which knows its prefixes. */
  Api.Kind kind();

  /** Returns the name of the API in options. */
  default String id() {
    return kind().id();
  }

  /** Returns the name that people use. */
  default String title() {
    return kind().title();
  }

  /** Returns whether features only list global names, which may move from one to another. */
  boolean hasGlobalNames();

  /**
   * Returns whether a pointer without a length has one element, and a length may be had through a
   * pointer. If not, lengths are mere hints, and constant characters are a string with or without.
   */
  boolean hasExactLengths();

  /** Returns whether a constant numbers the editions of a text, so that it is meant to change. */
  default boolean isRevision(String constant) {
    return constant.endsWith("_SPEC_VERSION")
        || constant.equals(kind().prefix() + "_HEADER_VERSION");
  }

  /**
   * An API in the style of OpenGL: flat functions, in an interface for each feature.
   *
   * @param site where Khronos publishes its specifications
   * @param display the type of the parameter that decides which functions there are; empty if the
   *     current context does
   * @param loadable whether the target ffm can find its functions
   * @param vast whether its extensions have more overloads than javac takes as default methods
   * @param renumbered the registry's number for a version that people know under another
   */
  record OpenGl(
      Api.Kind kind,
      URI site,
      Optional<String> display,
      boolean loadable,
      boolean vast,
      Map<Version, Version> renumbered)
      implements Dialect {
    @Override
    public boolean hasGlobalNames() {
      return false;
    }

    @Override
    public boolean hasExactLengths() {
      return false;
    }
  }

  /**
   * An API in the style of Vulkan: structs and handles, and commands that belong to an object.
   *
   * @param pages the folder of its reference pages
   * @param libraries the names of its loader
   * @param levels from the commands that need nothing to those of the innermost object
   */
  record Structs(Api.Kind kind, URI pages, List<String> libraries, List<Level> levels, Names names)
      implements Dialect {
    @Override
    public boolean hasGlobalNames() {
      return true;
    }

    @Override
    public boolean hasExactLengths() {
      return true;
    }

    /** Returns the reference page of a type, a command, a version or an extension. */
    public URI page(String name) {
      return URI.create(pages + name + ".html");
    }

    /** Returns whether an api attribute of the registry lets an element count. */
    public boolean isAmong(String apis) {
      return apis.isEmpty()
          || Stream.of(apis.split(",")).map(String::strip).anyMatch(kind.id()::equals);
    }
  }

  /**
   * The commands that are looked up for one kind of object.
   *
   * @param owner the type of its handle; empty for those that need none
   * @param lookUp the command that finds them
   * @param scope whose they are, in words
   */
  record Level(String className, Optional<String> owner, String lookUp, String scope) {}

  /**
   * The names that have a meaning in an API of structs.
   *
   * @param typeMember says which struct this is
   * @param nextMember points to the next of a chain
   * @param allocator the parameter for a user's own allocator
   * @param incomplete the result by which a command says that a list did not fit
   * @param exception the class that an error throws
   */
  record Names(
      String typeMember,
      String nextMember,
      String allocator,
      String incomplete,
      String nullHandle,
      String exception) {}
}
