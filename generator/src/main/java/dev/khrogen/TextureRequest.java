package dev.khrogen;

import dev.khrogen.command.CheckTextures;
import dev.khrogen.command.Command;
import dev.khrogen.model.asset.TextureFile;
import dev.khrogen.model.texture.Engine;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which texture files to check, and for which browsers. Immutable. */
public final class TextureRequest {
  /** The largest side of a texture, unless a request says otherwise. */
  public static final int DEFAULT_MAX_SIZE = 16384;

  private final Selection selection;
  private final List<Path> paths;
  private final List<Path> candidates;
  private final int webgl;
  private final Set<Engine> browsers;
  private final int maxSize;
  private final Consumer<String> progress;

  private TextureRequest(Builder builder) {
    selection = builder.selection;
    paths = builder.paths;
    candidates = builder.candidates;
    webgl = builder.webgl;
    browsers = builder.browsers;
    maxSize = builder.maxSize;
    progress = builder.progress;
  }

  /**
   * Starts a request for WebGL 2 and all browsers. Each path must be a texture, or a folder with
   * one.
   */
  public static Builder builder(List<Path> paths) {
    return new Builder(paths);
  }

  Command command(Consumer<TextureFile> checked) {
    return new CheckTextures(
        selection.scope, paths, candidates, webgl, browsers, maxSize, progress, checked);
  }

  /** Collects the options. A method throws IllegalArgumentException for a value that cannot be. */
  public static final class Builder {
    private final List<Path> paths;
    private Selection selection = Selection.builder().build();
    private List<Path> candidates = List.of();
    private int webgl = 2;
    private Set<Engine> browsers = EnumSet.allOf(Engine.class);
    private int maxSize = DEFAULT_MAX_SIZE;
    private Consumer<String> progress = line -> {};

    private Builder(List<Path> paths) {
      this.paths = List.copyOf(paths);
    }

    /** Sets further files and folders, which are checked as far as they are textures. */
    public Builder candidates(List<Path> more) {
      candidates = List.copyOf(more);
      return this;
    }

    /** Sets the extensions whose formats count. */
    public Builder selection(Selection value) {
      selection = Objects.requireNonNull(value);
      return this;
    }

    /** Sets the version of WebGL: 1 or 2. */
    public Builder webgl(int version) {
      if (version != 1 && version != 2) {
        throw new IllegalArgumentException("the WebGL version must be 1 or 2, not " + version);
      }
      webgl = version;
      return this;
    }

    /** Sets the browsers: chromium, firefox or webkit. No names mean all. */
    public Builder browsers(List<String> names) {
      browsers =
          names.isEmpty()
              ? EnumSet.allOf(Engine.class)
              : EnumSet.copyOf(names.stream().map(Builder::browser).toList());
      return this;
    }

    /** Sets the largest side that the devices allow. */
    public Builder maxSize(int pixels) {
      if (pixels < 1) {
        throw new IllegalArgumentException("the size limit must be at least 1, not " + pixels);
      }
      maxSize = pixels;
      return this;
    }

    /** Sets what gets a line each second of a long run. */
    public Builder progress(Consumer<String> listener) {
      progress = Objects.requireNonNull(listener);
      return this;
    }

    /** Returns the request. */
    public TextureRequest build() {
      return new TextureRequest(this);
    }

    private static Engine browser(String name) {
      return Stream.of(Engine.values())
          .filter(engine -> engine.name().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "unknown browser '" + name + "'; choose from chromium, firefox and webkit"));
    }
  }
}
