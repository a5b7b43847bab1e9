package dev.khrogen.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The list of the files that one owner wrote.
 *
 * @param fingerprint of the run's input and output; empty if the next run must not rely on it
 * @param hashes of each file's content, by path
 */
record Manifest(String owner, String fingerprint, NavigableMap<String, String> hashes) {
  static final String SUFFIX = ".manifest";

  private static final String HEADER = "khrogen-manifest ";
  private static final String VERSION = "1";

  /** Stands for the hash of a file that a run was about to write when it was killed. */
  static final String PENDING = "pending";

  private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64}|" + PENDING + ") (.+)");

  /** A path with an empty part, a parent, a drive, a backslash or a control character. */
  private static final Pattern ESCAPE =
      Pattern.compile("[\\\\:\\x00-\\x1f]|(?:^|/)(?:\\.\\.)?(?:/|\\z)");

  static String fileName(String owner) {
    String safe = owner.replaceAll("[^a-z0-9._-]", "_");
    return (safe.equals(owner) && owner.length() < 100
            ? owner
            : safe.substring(0, Math.min(safe.length(), 80)) + "-" + hash(owner))
        + SUFFIX;
  }

  /** Stored manifests are found by this, so it must never change: the length, then the name. */
  private static String hash(String owner) {
    byte[] name = owner.getBytes(UTF_8);
    return Sha256.of(
            ByteBuffer.allocate(Integer.BYTES + name.length).putInt(name.length).put(name).array())
        .substring(0, 12);
  }

  static Manifest read(Path file) throws IOException, InputException {
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    if (!lines.isEmpty()
        && lines.get(0).startsWith(HEADER)
        && !lines.get(0).equals(HEADER + VERSION)) {
      throw new InputException(
          new Location(file.toString(), 1, 1),
          "a newer khrogen wrote this folder; use that one, or empty the folder");
    }
    if (lines.size() < 3
        || !lines.get(0).startsWith(HEADER)
        || !lines.get(1).startsWith("owner ")
        || !lines.get(2).startsWith("fingerprint")) {
      throw damaged(file, 1);
    }
    NavigableMap<String, String> hashes = new TreeMap<>();
    for (int i = 3; i < lines.size(); i++) {
      Matcher entry = ENTRY.matcher(lines.get(i));
      if (!entry.matches() || !staysInside(entry.group(2))) {
        throw damaged(file, i + 1);
      }
      hashes.put(entry.group(2), entry.group(1));
    }
    return new Manifest(
        lines.get(1).substring("owner ".length()),
        lines.get(2).substring("fingerprint".length()).strip(),
        hashes);
  }

  static boolean staysInside(String path) {
    return !ESCAPE.matcher(path).find();
  }

  private static InputException damaged(Path file, int line) {
    return new InputException(
        new Location(file.toString(), line, 1),
        "the list of generated files is damaged; delete it and the generated files");
  }

  byte[] bytes() {
    StringBuilder text =
        new StringBuilder(
            HEADER
                + VERSION
                + "\nowner "
                + owner
                + "\n"
                + ("fingerprint " + fingerprint).strip()
                + "\n");
    hashes.forEach((path, hash) -> text.append(hash).append(' ').append(path).append('\n'));
    return text.toString().getBytes(UTF_8);
  }
}
