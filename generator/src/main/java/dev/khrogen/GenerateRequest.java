package dev.khrogen;

import dev.khrogen.command.Generate;
import dev.khrogen.command.TypeMappings;
import dev.khrogen.write.Owner;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** What to generate, and where. Immutable. */
public final class GenerateRequest {
  final Generate command;

  private GenerateRequest(Generate command) {
    this.command = command;
  }

  /** Starts a request for a source root; the package's folders are made below it. */
  public static Builder builder(Path output) {
    return new Builder(output);
  }

  /** Collects the options. */
  public static final class Builder {
    private final Path output;
    private Selection selection = Selection.builder().build();
    private Optional<String> packageName = Optional.empty();
    private Optional<Target> target = Optional.empty();
    private Optional<Owner> owner = Optional.empty();

    private TypeMappings typeMappings = TypeMappings.NONE;
    private boolean adopt;
    private Optional<Path> state = Optional.empty();
    private Annotations annotations = Annotations.NONE;

    private Builder(Path output) {
      this.output = output;
    }

    /** Sets what to generate code for. */
    public Builder selection(Selection value) {
      selection = value;
      return this;
    }

    /**
     * Sets the package, in place of {@code dev.khrogen.webgl} or, for a native API, {@code
     * dev.khrogen.gl}.
     *
     * @throws IllegalArgumentException if it is no legal package name
     */
    public Builder packageName(String name) {
      if (!SourceVersion.isName(name)
          || (name + ".").startsWith("java.")
          || name.contains("$")
          || name.chars().anyMatch(Character::isIdentifierIgnorable)) {
        throw new IllegalArgumentException(
            "invalid package name '"
                + name
                + "': use Java identifiers that are no keywords, joined by dots, such as"
                + " com.example.webgl");
      }
      packageName = Optional.of(name);
      return this;
    }

    /** Sets the platform, in place of plain or, for Vulkan, OpenXR and OpenCL, ffm. */
    public Builder target(Target value) {
      target = Optional.of(value);
      return this;
    }

    /**
     * Names the owner of the output. A run removes the files that its owner wrote earlier and no
     * longer needs. Without a name, all runs for one package have the same owner.
     *
     * @param others the other owners that use the folder; to change a file of theirs is an error
     */
    public Builder owner(String id, Set<String> others) {
      return owner(id, Set.copyOf(others)::contains);
    }

    /** Like {@link #owner(String, Set)}, for other owners that are told by their names. */
    public Builder owner(String id, Predicate<String> isOther) {
      if (id.isBlank() || id.chars().anyMatch(Character::isISOControl)) {
        throw new IllegalArgumentException("an owner needs a name on one line");
      }
      owner = Optional.of(new Owner(id, isOther, false, Optional.empty()));
      return this;
    }

    /**
     * Sets the classes to use in place of generated ones, by IDL type name.
     *
     * @throws IllegalArgumentException if one is no qualified class name
     */
    public Builder typeMappings(Map<String, String> classNames) {
      typeMappings = new TypeMappings(classNames);
      return this;
    }

    /** Sets the annotations. There are none by default. */
    public Builder annotations(Annotations value) {
      annotations = value;
      return this;
    }

    /**
     * Sets whether to take over the package's files that have khrogen's header, but are in no
     * manifest.
     */
    public Builder adopt(boolean value) {
      adopt = value;
      return this;
    }

    /** Sets the folder of the manifests, in place of .khrogen in the output, which moves there. */
    public Builder stateFolder(Path folder) {
      state = Optional.of(folder);
      return this;
    }

    /** Returns the request. */
    public GenerateRequest build() {
      return new GenerateRequest(
          new Generate(
              selection.scope,
              output,
              target.map(chosen -> chosen.backend),
              packageName,
              typeMappings,
              annotations == Annotations.JSPECIFY,
              owner,
              adopt,
              state));
    }
  }
}
