package dev.khrogen.model.c;

import dev.khrogen.model.Api;
import dev.khrogen.model.Version;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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
        || constant.equals(kind().prefix() + "_HEADER_VERSION")
        || constant.equals(kind().prefix() + "_CURRENT_API_VERSION");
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
  record Structs(
      Api.Kind kind,
      URI pages,
      List<String> libraries,
      List<Level> levels,
      Names names,
      Results results,
      Packing versions,
      Set<Trait> traits)
      implements Dialect {
    @Override
    public boolean hasGlobalNames() {
      return true;
    }

    @Override
    public boolean hasExactLengths() {
      return true;
    }

    /** Returns whether it has a trait. */
    public boolean has(Trait trait) {
      return traits.contains(trait);
    }

    /** Returns the reference page of a command, a version or an extension. */
    public URI page(String name) {
      return URI.create(pages + name + ".html");
    }

    /** Returns the reference page of a type, if types have them. */
    public Optional<URI> typePage(String name) {
      return has(Trait.PLAIN_HEADER) ? Optional.empty() : Optional.of(page(name));
    }

    /** Returns whether it has {@link Trait#PLAIN_HEADER}, for templates. */
    public boolean isPlainHeader() {
      return has(Trait.PLAIN_HEADER);
    }

    /** Returns the class that an error throws. */
    public String exception() {
      return title() + "Exception";
    }

    /** Returns whether an api attribute of the registry lets an element count. */
    public boolean isAmong(String apis) {
      return apis.isEmpty()
          || Stream.of(apis.split(",")).map(String::strip).anyMatch(kind.id()::equals);
    }
  }

  /** What only some APIs of structs have. */
  enum Trait {
    /**
     * Its registry only describes a header. Hints give the lengths and what may be NULL, and its
     * types are typedefs without reference pages.
     */
    PLAIN_HEADER,
    /** Programs rely on Java forms that leave some pointers to the caller, beside the full ones. */
    SIMPLE_FORMS,
    /** An output that can have a chain mostly has none, so a form also makes it for the caller. */
    RARE_CHAINS
  }

  /** How the address of a command is had. */
  enum Finding {
    /** A function of an owner and a name returns it. */
    RETURNED,
    /** Such a function writes it to a third parameter. */
    WRITTEN,
    /** The loader exports it, if a version has it. */
    EXPORTED
  }

  /**
   * The commands that are looked up for one kind of object.
   *
   * @param owner the type of its handle; empty for those that need none
   * @param lookUp the command that finds them, or one by which their library is recognised
   * @param scope whose they are, in words
   */
  record Level(
      String className, Optional<String> owner, Finding finding, String lookUp, String scope) {}

  /**
   * The names that have a meaning in an API of structs.
   *
   * @param typeMember says which struct this is
   * @param nextMember points to the next of a chain
   * @param allocator the parameter for a user's own allocator
   * @param filled matches the parameter that gets a list's length, if another gives its capacity
   */
  record Names(
      String typeMember,
      String nextMember,
      Optional<String> allocator,
      String nullHandle,
      Optional<Pattern> filled) {}

  /**
   * How commands report success and errors.
   *
   * @param enumeration has the codes
   * @param incomplete the code by which a command says that a list did not fit
   * @param advisory a code of success that nearly every command has, and that an event tells too
   * @param parameter gets the code, if a command has another result
   */
  record Results(
      String type,
      String enumeration,
      String success,
      Optional<String> incomplete,
      Optional<String> advisory,
      Optional<String> parameter) {}

  /**
   * How the parts of a version lie in one integer, the patch lowest.
   *
   * @param variantBits above the major
   * @param named whether C has a constant for each version
   */
  record Packing(int variantBits, int majorBits, int minorBits, int patchBits, boolean named) {
    /** Returns whether the integer has 64 bits. */
    public boolean isWide() {
      return variantBits + majorBits + minorBits + patchBits > Integer.SIZE;
    }

    /** Returns a version as that integer. */
    public long pack(long major, long minor, long patch) {
      return (major << minorBits | minor) << patchBits | patch;
    }
  }
}
