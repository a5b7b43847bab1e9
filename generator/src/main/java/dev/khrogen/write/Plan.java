package dev.khrogen.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import java.io.IOException;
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
      } else if (!owner.rivals().contains(manifest.owner())
          && !Collections.disjoint(paths, manifest.hashes().keySet())) {
        superseded.add(manifest);
        manifest.hashes().forEach(owned::putIfAbsent);
      } else {
        manifest.hashes().keySet().forEach(path -> shared.put(path, manifest));
      }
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
    if (Arrays.equals(present, content)) {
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
              + "' also generates this file, with other content; give each its own package");
    } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && (present == null || (other == null && !owned.containsKey(path)))) {
      diagnostics.error(
          Location.of(file.toString()),
          "khrogen did not write this, and will not overwrite it; move it away, or choose another"
              + " package or folder");
    } else {
      writes.put(path, content);
      if (present != null) {
        originals.put(path, present);
      }
    }
  }

  private void remove(String path, String hash) throws IOException {
    Path file = folder.resolve(path);
    byte[] present = AtomicFile.read(file).orElse(null);
    if (present == null) {
      return;
    }
    if (hash.equals(Manifest.PENDING) || hash.equals(Sha256.of(present))) {
      deletions.add(path);
      originals.put(path, present);
    } else {
      diagnostics.warning(
          Location.of(file.toString()), "no longer generated, but kept because it was edited");
    }
  }
}
