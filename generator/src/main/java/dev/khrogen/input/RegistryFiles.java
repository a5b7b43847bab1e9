package dev.khrogen.input;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.registry.BundledFile;
import java.nio.file.Path;
import java.util.List;

/** The files of one registry path. */
public record RegistryFiles(String name, List<Source> sources) {
  /** The name that stands for the registry that ships with khrogen. */
  public static final String BUNDLED = "bundled";

  /** Copies the list. */
  public RegistryFiles {
    sources = List.copyOf(sources);
  }

  /** Returns the registry that ships with khrogen. */
  public static RegistryFiles bundled() {
    return new RegistryFiles(BUNDLED, List.of(Source.bundled(BundledFile.CATALOG)));
  }

  /** Returns the errata that ship with khrogen, which apply to every registry. */
  public static RegistryFiles bundledErrata() {
    return new RegistryFiles(
        BUNDLED,
        List.of(
            Source.bundled(BundledFile.ERRATA),
            Source.bundled(BundledFile.TOKENS),
            Source.bundled(BundledFile.FORMATS)));
  }

  /** Returns the files at a path, or the bundled ones for the path {@value #BUNDLED}. */
  public static RegistryFiles at(Path path) throws InputException {
    return path.toString().equals(BUNDLED)
        ? bundled()
        : new RegistryFiles(path.toString(), SourceFinder.find(path));
  }
}
