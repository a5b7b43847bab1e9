package dev.khrogen.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a run will do to a folder. It is worked out in full before the first byte is written. */
final class Plan {
  /** The new content by path. */
  final NavigableMap<String, byte[]> writes = new TreeMap<>();

  /** The present content of the files that will be replaced or deleted, to go back to. */
  final Map<String, byte[]> originals = new HashMap<>();

  final Set<String> deletions = new TreeSet<>();

  /** The hashes of all files when the run is over. */
  final NavigableMap<String, String> hashes = new TreeMap<>();

  /** The owners, no longer in use, whose files this run takes over. */
  final List<Manifest> superseded = new ArrayList<>();

  /** The hashes of the files that this owner has written or takes over. */
  final NavigableMap<String, String> owned = new TreeMap<>();

  /** Covers the paths and contents of all files, in the order of {@link #hashes}. */
  final Fingerprint output = new Fingerprint();

  private final Map<String, Manifest> shared = new HashMap<>();
  private final Path folder;
  private final Diagnostics diagnostics;

  Plan(Path folder, Diagnostics diagnostics) {
    this.folder = folder;
    this.diagnostics = diagnostics;
  }

  void make(List<GeneratedFile> files, Owner owner, List<Manifest> manifests) throws IOException {
    Set<String> paths = files.stream().map(GeneratedFile::path).collect(Collectors.toSet());
    for (Manifest manifest : manifests) {
      if (manifest.owner().equals(owner.id())) {
        owned.putAll(manifest.hashes());
      } else if (!owner.isRival().test(manifest.owner())
          && !Collections.disjoint(paths, manifest.hashes().keySet())) {
        superseded.add(manifest);
        manifest.hashes().forEach(owned::putIfAbsent);
      } else {
        manifest.hashes().keySet().forEach(path -> shared.put(path, manifest));
      }
    }
    if (owner.adopts()) {
      adopt(paths);
    }
    List<GeneratedFile> sorted =
        files.stream().sorted(Comparator.comparing(GeneratedFile::path)).toList();
    for (Content content : sorted.parallelStream().map(Content::new).toList()) {
      output.add(content.path).add(content.bytes);
      add(content);
    }
    for (Map.Entry<String, String> old : owned.entrySet()) {
      if (!hashes.containsKey(old.getKey()) && !shared.containsKey(old.getKey())) {
        remove(old.getKey(), old.getValue());
      }
    }
  }

  /** Looks only in the folders that this run writes to, since others may hold other packages. */
  private void adopt(Set<String> paths) throws IOException {
    for (String parent :
        paths.stream()
            .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
            .collect(Collectors.toSet())) {
      if (!Files.isDirectory(folder.resolve(parent))) {
        continue;
      }
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder.resolve(parent), file -> !Files.isSymbolicLink(file))) {
        for (Path file : files) {
          String path = parent + file.getFileName();
          if (Manifest.staysInside(path)
              && path.matches(".*\\.(java|gwt\\.xml)")
              && !shared.containsKey(path)) {
            AtomicFile.read(file)
                .filter(GeneratedFile::hasHeader)
                .ifPresent(content -> owned.putIfAbsent(path, Sha256.of(content)));
          }
        }
      }
    }
  }

  /** A file's bytes and their hash, which take long enough to be worth working out in parallel. */
  private static final class Content {
    final String path;
    final byte[] bytes;
    final String hash;

    Content(GeneratedFile file) {
      path = file.path();
      bytes = file.content().getBytes(UTF_8);
      hash = Sha256.of(bytes);
    }
  }

  private void add(Content generated) throws IOException {
    String path = generated.path;
    byte[] content = generated.bytes;
    String hash = generated.hash;
    if (!Manifest.staysInside(path) || hashes.put(path, hash) != null) {
      throw new IllegalArgumentException("an emitter gave the path " + path);
    }
    Path file = folder.resolve(path);
    byte[] present = AtomicFile.read(file).orElse(null);
    Manifest other = shared.get(path);
    if (present != null
        && (Arrays.equals(present, content)
            || Arrays.equals(AtomicFile.withLineFeeds(present), content))) {
      return;
    }
    // Owners that agreed on a file until now move on together; the one that runs first goes ahead.
    if (other != null
        && !hash.equals(other.hashes().get(path))
        && !Objects.equals(owned.get(path), other.hashes().get(path))) {
      diagnostics.error(
          Location.of(file.toString()),
          "'"
              + other.owner()
              + "' also generates this file, with other content; give each its own package or, if"
              + " that one is gone, delete its "
              + Manifest.SUFFIX
              + " file and pass --adopt");
    } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && (present == null || (other == null && !owned.containsKey(path)))) {
      diagnostics.error(
          Location.of(file.toString()),
          present != null && GeneratedFile.hasHeader(present) && !Files.isSymbolicLink(file)
              ? "no manifest lists this generated file, so khrogen will not overwrite it; pass"
                  + " --adopt (adopt in the plugin) to take it over, and keep the folder .khrogen"
                  + " with the output"
              : "khrogen did not write this, and will not overwrite it; move it away, or choose"
                  + " another package or folder. --adopt takes over only files with khrogen's"
                  + " header");
    } else {
      writes.put(path, content);
      if (present != null) {
        originals.put(path, present);
      }
    }
  }

  void remove(String path, String hash) throws IOException {
    Path file = folder.resolve(path);
    byte[] present = AtomicFile.read(file).orElse(null);
    if (present == null) {
      return;
    }
    if (hash.equals(Manifest.PENDING)
        || hash.equals(Sha256.of(present))
        || hash.equals(Sha256.of(AtomicFile.withLineFeeds(present)))) {
      deletions.add(path);
      originals.put(path, present);
    } else {
      diagnostics.warning(
          Location.of(file.toString()), "no longer generated, but kept because it was edited");
    }
  }
}
