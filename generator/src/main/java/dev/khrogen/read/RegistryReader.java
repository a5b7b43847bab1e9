package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.model.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads registries, each file by what its content shows it to be. */
public final class RegistryReader {
  private static final String KINDS =
      "a WebGL extension.xml, the core IDL, gl.xml or one of its kin, a text specification, or a"
          + " khrogen catalog or errata file";

  private final List<FormatReader> formats;
  private final Diagnostics diagnostics;

  /** Creates a reader that offers each file to some formats, in order. */
  public RegistryReader(List<FormatReader> formats, Diagnostics diagnostics) {
    this.formats = formats;
    this.diagnostics = diagnostics;
  }

  /**
   * Reads registries in order; of two that define one name, the later wins.
   *
   * @param wantsNative which kind to keep of a registry that has both, as a download does
   * @param mayMix whether one registry may be WebGL's and another native
   */
  public Contents read(List<RegistryFiles> registries, boolean wantsNative, boolean mayMix)
      throws InputException {
    Contents all = Contents.NONE;
    for (RegistryFiles registry : registries) {
      all = all.overlaidBy(read(registry).ofOneKind(wantsNative));
    }
    return mayMix ? all.ofOneKind(wantsNative) : all;
  }

  /** Reads one registry, and fails if none of its files belongs to one. */
  public Contents read(RegistryFiles registry) throws InputException {
    List<Contents> files = new ArrayList<>();
    for (Source source : registry.sources()) {
      read(source).ifPresent(files::add);
    }
    if (files.isEmpty()) {
      throw new InputException(Location.of(registry.name()), "no registry here: expected " + KINDS);
    }
    return Contents.join(files);
  }

  /** Fails where going on would put another registry in the place of the one the user named. */
  private Optional<Contents> read(Source source) throws InputException {
    Diagnostics problems = new Diagnostics();
    try {
      return dispatch(InputFile.decode(source, problems));
    } catch (InputException e) {
      if (source.role() != Source.Role.FOUND) {
        throw e;
      }
      if (source.fileName().equalsIgnoreCase("extension.xml")) {
        problems.error(e);
        Candidate<Extension> broken = Candidate.broken(source, "", Optional.empty(), problems);
        return Optional.of(Contents.ofWebGl(List.of(), List.of(broken)));
      }
      diagnostics.error(e);
      return Optional.of(Contents.NONE);
    }
  }

  private Optional<Contents> dispatch(InputFile file) throws InputException {
    for (FormatReader format : formats) {
      Optional<FormatReader.Reading> reading = format.read(file);
      if (reading.filter(FormatReader.Reading::shared).isPresent()) {
        diagnostics.addAll(file.problems());
      }
      if (reading.isPresent()) {
        return reading.flatMap(FormatReader.Reading::contents);
      }
    }
    Source source = file.source();
    if (source.role() != Source.Role.FOUND || ForeignFiles.isRegistryName(source.fileName())) {
      throw new InputException(
          source.start(), ForeignFiles.describe(file.text(), file.root()) + "; expected " + KINDS);
    }
    if (ForeignFiles.isPlaceholder(source.fileName(), file.text(), file.root())) {
      diagnostics.warning(
          source.start(), ForeignFiles.describe(file.text(), file.root()) + "; it is left out");
    }
    return Optional.empty();
  }
}
