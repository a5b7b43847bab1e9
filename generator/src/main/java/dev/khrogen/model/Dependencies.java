package dev.khrogen.model;

import dev.khrogen.diagnostic.Location;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How an extension stands to the core versions and to other extensions. */
public record Dependencies(List<OnVersion> versions, List<OnExtension> extensions) {
  /** It stands alone. */
  public static final Dependencies NONE = new Dependencies(List.of(), List.of());

  /** What a core version means to an extension. */
  public enum Relation {
    /** The extension is written against the version. */
    API,
    /** The version has the functionality built in, and no longer offers the extension. */
    CORE,
    /** The version no longer offers the extension. */
    REMOVED,
    /** The version offers another extension in its place. */
    SUBSUMED
  }

  /**
   * A relation to a core version.
   *
   * @param successor the extension that subsumes this one
   * @param glslVersion the shader version that the built-in functionality needs
   */
  public record OnVersion(
      Relation relation,
      Version version,
      Optional<String> successor,
      Optional<String> glslVersion) {
    /** Returns the relation in words. */
    public String describe() {
      String words =
          switch (relation) {
            case API -> "Written against WebGL " + version;
            case CORE -> "Built into WebGL " + version;
            case REMOVED, SUBSUMED -> "Not offered from WebGL " + version + " on";
          };
      return words
          + successor.map(name -> ", where " + name + " takes its place").orElse("")
          + glslVersion.map(glsl -> ", for shaders with #version " + glsl).orElse("");
    }
  }

  /**
   * A relation to another extension.
   *
   * @param required false where the other is only referred to
   * @param onlyIn the one core version in which it is required, if not in all
   */
  public record OnExtension(
      String name, boolean required, Optional<Version> onlyIn, Location location) {
    /** Returns the relation in words. */
    public String describe() {
      return (required ? "Requires " : "Interacts with ")
          + name
          + onlyIn.map(version -> " in WebGL " + version).orElse("");
    }
  }

  /** Copies the lists. */
  public Dependencies {
    versions = List.copyOf(versions);
    extensions = List.copyOf(extensions);
  }

  /** Returns the extensions without which this one is not offered. */
  public List<OnExtension> required() {
    return extensions.stream().filter(OnExtension::required).toList();
  }

  /** Returns whether contexts of a core version may offer the extension. */
  public boolean availableIn(Version version) {
    boolean introduced =
        versions.stream()
            .filter(v -> v.relation() == Relation.API)
            .map(OnVersion::version)
            .min(Comparator.naturalOrder())
            .map(first -> first.compareTo(version) <= 0)
            .orElse(true);
    return introduced
        && versions.stream()
            .noneMatch(v -> v.relation() != Relation.API && v.version().compareTo(version) <= 0);
  }
}
