package dev.khrogen.write;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A folder of generated files, which may also hold files of other owners and of the user. */
public final class OutputFolder {
  private static final String STATE = ".khrogen";
  private static final long LOCK_RETRY_MILLIS = 20;

  /** Stands between the fingerprints of the input and of the output. */
  private static final String SEPARATOR = "-";

  private final Path folder;
  private final Path state;
  private final Owner owner;

  /** Creates a view of a folder, which need not exist. */
  public OutputFolder(Path folder, Owner owner) {
    this.folder = folder;
    this.owner = owner;
    state = owner.state().orElse(folder.resolve(STATE));
  }

  /**
   * Returns the number of files, if the last run had this fingerprint and they are as it left them.
   */
  public OptionalInt upToDate(String fingerprint) throws InputException {
    try {
      if (!Files.isRegularFile(manifestOf(owner.id()))) {
        return OptionalInt.empty();
      }
      Manifest manifest = Manifest.read(manifestOf(owner.id()));
      return manifest.fingerprint().startsWith(fingerprint + SEPARATOR) && isIntact(manifest)
          ? OptionalInt.of(manifest.hashes().size())
          : OptionalInt.empty();
    } catch (IOException e) {
      throw new InputException(folder.toString(), "read the output", e);
    }
  }

  /**
   * Makes the owner's files in the folder equal to the given ones.
   *
   * @param fingerprint of the input, if an identical run may be skipped
   * @return nothing if a file is in the way, which is reported
   */
  public Optional<Changes> write(
      List<GeneratedFile> files, Optional<String> fingerprint, Diagnostics diagnostics)
      throws InputException {
    return locked(
        () -> {
          Diagnostics conflicts = new Diagnostics();
          Plan plan = new Plan(folder, conflicts);
          plan.make(files, owner, manifests());
          diagnostics.addAll(conflicts);
          if (conflicts.hasErrors()) {
            return Optional.empty();
          }
          carryOut(
              plan, fingerprint.map(input -> input + SEPARATOR + plan.output.hex()).orElse(""));
          return Optional.of(
              new Changes(
                  plan.writes.size(), files.size() - plan.writes.size(), plan.deletions.size()));
        });
  }

  /** Adds files, with their hashes, that the owner has written itself. */
  public void remember(Map<String, String> hashes) throws InputException {
    if (!hashes.isEmpty()) {
      locked(
          () -> {
            NavigableMap<String, String> all = listed();
            all.putAll(hashes);
            put(manifestOf(owner.id()), new Manifest(owner.id(), "", all).bytes());
            return all;
          });
    }
  }

  /** Removes the owner's files but for some, and returns how many that were. */
  public int keepOnly(Set<String> paths, Diagnostics diagnostics) throws InputException {
    return !Files.exists(manifestOf(owner.id()))
        ? 0
        : locked(
            () -> {
              Plan plan = new Plan(folder, diagnostics);
              plan.owned.putAll(listed());
              for (Map.Entry<String, String> file : plan.owned.entrySet()) {
                if (paths.contains(file.getKey())) {
                  plan.hashes.put(file.getKey(), file.getValue());
                } else {
                  plan.remove(file.getKey(), file.getValue());
                }
              }
              carryOut(plan, "");
              return plan.deletions.size();
            });
  }

  private NavigableMap<String, String> listed() throws IOException, InputException {
    Path manifest = manifestOf(owner.id());
    return Files.exists(manifest) ? Manifest.read(manifest).hashes() : new TreeMap<>();
  }

  private interface Work<T> {
    T run() throws IOException, InputException;
  }

  private <T> T locked(Work<T> work) throws InputException {
    try {
      Path usual = folder.resolve(STATE);
      if (!Files.exists(state) && Files.isDirectory(usual)) {
        AtomicFile.createParent(state);
        Files.move(usual, state);
      }
      Path lock = state.resolve("lock");
      AtomicFile.createParent(lock);
      try (FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock(channel);
        return work.run();
      }
    } catch (IOException e) {
      throw new InputException(folder.toString(), "write the output", e);
    } catch (InvalidPathException e) {
      throw new InputException(
          Location.of(folder.toString()),
          "this system cannot name the file "
              + e.getInput()
              + "; use a UTF-8 locale, or an ASCII package name");
    }
  }

  /** A file that cannot be read is not up to date; the run that follows reports why. */
  private boolean isIntact(Manifest manifest) {
    try {
      Fingerprint present = new Fingerprint();
      for (String path : manifest.hashes().keySet()) {
        Optional<byte[]> content = AtomicFile.read(folder.resolve(path));
        if (content.isEmpty()) {
          return false;
        }
        present.add(path).add(AtomicFile.withLineFeeds(content.get()));
      }
      return manifest.fingerprint().endsWith(SEPARATOR + present.hex());
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** Waits for other processes, and for other threads, for which the JDK will not wait itself. */
  private static void lock(FileChannel channel) throws IOException {
    while (true) {
      try {
        channel.lock();
        return;
      } catch (OverlappingFileLockException e) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOCK_RETRY_MILLIS));
      }
    }
  }

  private List<Manifest> manifests() throws IOException, InputException {
    List<Manifest> manifests = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(state, "*" + Manifest.SUFFIX)) {
      for (Path file : files) {
        manifests.add(Manifest.read(file));
      }
    }
    manifests.sort(Comparator.comparing(Manifest::owner));
    return manifests;
  }

  private void carryOut(Plan plan, String fingerprint) throws IOException {
    Path manifest = manifestOf(owner.id());
    Optional<byte[]> before = AtomicFile.read(manifest);
    Files.deleteIfExists(scratch());
    List<String> touched = new ArrayList<>();
    try {
      if (!plan.writes.isEmpty() || !plan.deletions.isEmpty()) {
        // Should the run be killed, the next one knows from this list which files are ours.
        NavigableMap<String, String> pending = new TreeMap<>(plan.owned);
        plan.writes.keySet().forEach(path -> pending.put(path, Manifest.PENDING));
        put(manifest, new Manifest(owner.id(), "", pending).bytes());
      }
      // Deleting comes first: where case does not count, an old and a new name may be one file.
      for (String path : plan.deletions) {
        delete(folder.resolve(path));
        touched.add(path);
      }
      for (Map.Entry<String, byte[]> file : plan.writes.entrySet()) {
        put(folder.resolve(file.getKey()), file.getValue());
        touched.add(file.getKey());
      }
      byte[] after = new Manifest(owner.id(), fingerprint, plan.hashes).bytes();
      if (!touched.isEmpty()
          || !Arrays.equals(before.map(AtomicFile::withLineFeeds).orElse(null), after)) {
        put(manifest, after);
      }
    } catch (IOException e) {
      for (String path : touched) {
        restore(folder.resolve(path), Optional.ofNullable(plan.originals.get(path)));
      }
      restore(manifest, before);
      throw e;
    }
    for (Manifest old : plan.superseded) {
      Files.deleteIfExists(manifestOf(old.owner()));
    }
  }

  private void restore(Path file, Optional<byte[]> content) throws IOException {
    if (content.isPresent()) {
      put(file, content.get());
    } else {
      delete(file);
    }
  }

  private void put(Path file, byte[] content) throws IOException {
    AtomicFile.createParent(file);
    AtomicFile.write(file, content, scratch());
  }

  /** Deletes a file, and the folders that it leaves empty. */
  private void delete(Path file) throws IOException {
    AtomicFile.patiently(() -> Files.deleteIfExists(file));
    for (Path parent = file.getParent();
        parent != null
            && !parent.equals(folder)
            && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS);
        parent = parent.getParent()) {
      try {
        Files.delete(parent);
      } catch (DirectoryNotEmptyException e) {
        return;
      }
    }
  }

  private Path scratch() {
    return state.resolve("scratch");
  }

  private Path manifestOf(String id) {
    return state.resolve(Manifest.fileName(id));
  }
}
