package dev.khrogen.fetch;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.RegistryFiles;
import dev.khrogen.input.Source;
import dev.khrogen.model.Api;
import dev.khrogen.registry.UpstreamFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The locked files in a user's cache. Each commit has a folder of its own, a file appears in one
 * step, and its hash is checked at each use; so runs and releases can share it without a lock.
 */
public record UpstreamCache(Origin origin) {
  /** The name that stands for the locked files. */
  public static final String NAME = "upstream";

  /**
   * Returns the files of WebGL or of a native API, and downloads those that are missing.
   *
   * @param names of the wanted extensions; one that Khronos lacks brings in ANGLE's file too
   */
  public RegistryFiles registry(Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException {
    if (api.isEmpty()) {
      return new RegistryFiles(NAME, sources(file -> file.folder().equals("webgl"), diagnostics));
    }
    String stem = "/" + api.get().kind().prefix().toLowerCase(Locale.ROOT);
    List<Source> sources =
        new ArrayList<>(
            sources(
                file ->
                    file.path().endsWith(stem + ".xml")
                        || file.folder().equals(api.get().kind().id()),
                diagnostics));
    if (!sources.isEmpty() && !names.isEmpty()) {
      String text = sources.get(0).text(new Diagnostics()).toLowerCase(Locale.ROOT);
      if (names.stream().anyMatch(name -> name.contains("_") && !mentions(text, name))) {
        sources.addAll(sources(file -> file.path().endsWith(stem + "_angle_ext.xml"), diagnostics));
      }
    }
    return new RegistryFiles(NAME, sources);
  }

  /** Of a glob, the part before its first wildcard is enough to go by. */
  private static boolean mentions(String text, String name) {
    return text.contains(
        (name + "\"")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^[*?]+", "")
            .replaceFirst("[*?].*", ""));
  }

  private List<Source> sources(Predicate<UpstreamFile> wanted, Diagnostics diagnostics)
      throws InputException {
    return new Fetcher(origin)
            .fetch(UpstreamFile.all().stream().filter(wanted).toList(), this::place, diagnostics)
            .entrySet()
            .stream()
            .map(
                file ->
                    new Source(
                        place(file.getKey()).toString(),
                        file.getKey().path(),
                        Source.Role.FOUND,
                        file.getValue()))
            .toList();
  }

  private Path place(UpstreamFile file) {
    return origin
        .cacheFolder(System.getProperty("os.name"))
        .resolve(file.repository())
        .resolve(file.commit())
        .resolve(file.path());
  }
}
