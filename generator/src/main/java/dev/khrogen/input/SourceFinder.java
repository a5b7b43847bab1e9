package dev.khrogen.input;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Collects the files that may belong to a registry, without looking into them. */
final class SourceFinder {
  private static final List<String> CORE_IDL =
      List.of("specs/latest/1.0/webgl.idl", "specs/latest/2.0/webgl2.idl");

  private final Path root;
  private final String prefix;
  private final List<Source> found = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();
  private long bytes;
  private int entries;

  private SourceFinder(Path root, String prefix) {
    this.root = root;
    this.prefix = prefix;
  }

  /** Returns the files of a checkout, a folder, an archive or a single file, in a fixed order. */
  static List<Source> find(Path path) throws InputException {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        String separator = path.getFileSystem().getSeparator();
        return new SourceFinder(
                path, name.isEmpty() || name.endsWith(separator) ? name : name + separator)
            .scan();
      }
      if (isZip(path)) {
        return inArchive(path);
      }
      return List.of(
          new Source(
              name, String.valueOf(path.getFileName()), Source.Role.NAMED, read(path, name)));
    } catch (IOException e) {
      throw new InputException(name, "read", e);
    }
  }

  private static boolean isZip(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(3);
      return head.length == 3 && head[0] == 'P' && head[1] == 'K' && head[2] < 8;
    }
  }

  private static List<Source> inArchive(Path archive) throws IOException, InputException {
    Location location = Location.of(archive.toString());
    if (Files.size(archive) > Limits.ARCHIVE_BYTES) {
      throw new InputException(
          location,
          "the archive is larger than the limit of " + (Limits.ARCHIVE_BYTES >> 30) + " GiB");
    }
    // The zip file system keeps every entry in memory, so they are counted before it opens.
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      if (zip.size() > Limits.ENTRIES) {
        throw tooManyEntries(location);
      }
    } catch (ZipException e) {
      throw new InputException(location, "the archive is damaged or cut off: " + e.getMessage());
    }
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      return new SourceFinder(zip.getPath("/"), archive + "!/").scan();
    } catch (ProviderNotFoundException e) {
      throw new InputException(
          location, "the archive cannot be opened; it may have entries with '..' in their names");
    }
  }

  private List<Source> scan() throws IOException, InputException {
    Path top = root;
    // A downloaded archive wraps the checkout in one folder.
    List<Path> children = children(top);
    if (children.size() == 1 && Files.isDirectory(children.get(0).resolve("extensions"))) {
      top = children.get(0);
    }
    if (Files.isDirectory(top.resolve("extensions"))
        && Files.isDirectory(top.resolve("specs/latest"))) {
      // The rest of a WebGL checkout is large, and holds older copies of the core IDL.
      for (String idl : CORE_IDL) {
        if (Files.isRegularFile(top.resolve(idl))) {
          add(top.resolve(idl));
        }
      }
      top = top.resolve("extensions");
    }
    walk(top, 0);
    return List.copyOf(found);
  }

  private void walk(Path folder, int depth) throws IOException, InputException {
    if (depth > Limits.DEPTH) {
      throw new InputException(
          Location.of(name(folder)), "folders are nested deeper than the limit of " + Limits.DEPTH);
    }
    if (!visited.add(folder.toRealPath())) {
      return;
    }
    for (Path child : children(folder)) {
      String fileName = String.valueOf(child.getFileName());
      if (Files.isDirectory(child)) {
        if (!fileName.equals("template")) {
          walk(child, depth + 1);
        }
      } else if (isCandidate(fileName.toLowerCase(Locale.ROOT)) && Files.isRegularFile(child)) {
        add(child);
      }
    }
  }

  private static boolean isCandidate(String fileName) {
    return fileName.endsWith(".xml")
        || fileName.endsWith(".txt")
        || fileName.equals("webgl.idl")
        || fileName.equals("webgl2.idl");
  }

  private List<Path> children(Path folder) throws IOException, InputException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path child : stream) {
        if (++entries > Limits.ENTRIES) {
          throw tooManyEntries(Location.of(prefix));
        }
        String fileName = String.valueOf(child.getFileName());
        if (!fileName.startsWith(".") && !fileName.equals("__MACOSX")) {
          children.add(child);
        }
      }
    }
    children.sort(Comparator.comparing(Path::toString));
    return children;
  }

  private void add(Path file) throws InputException {
    byte[] content = read(file, name(file));
    bytes += content.length;
    if (bytes > Limits.REGISTRY_BYTES) {
      throw new InputException(
          Location.of(prefix),
          "the registry's files are larger than the limit of "
              + (Limits.REGISTRY_BYTES >> 20)
              + " MiB in all");
    }
    found.add(
        new Source(
            name(file),
            root.relativize(file).toString().replace(File.separatorChar, '/'),
            Source.Role.FOUND,
            content));
  }

  private String name(Path file) {
    return prefix + root.relativize(file);
  }

  static byte[] read(Path file, String name) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(Limits.FILE_BYTES);
      if (in.read() >= 0) {
        throw new InputException(
            Location.of(name),
            "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
      }
      return content;
    } catch (IOException e) {
      throw new InputException(name, "read", e);
    }
  }

  private static InputException tooManyEntries(Location location) {
    return new InputException(
        location, "more files and folders than the limit of " + Limits.ENTRIES);
  }
}
