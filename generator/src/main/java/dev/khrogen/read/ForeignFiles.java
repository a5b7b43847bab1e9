package dev.khrogen.read;

import java.util.Locale;
import java.util.Set;

/** Names the files that people bring in place of a registry file. */
final class ForeignFiles {
  private static final Set<String> REGISTRY_NAMES =
      Set.of(
          "extension.xml",
          "webgl.idl",
          "webgl2.idl",
          "catalog.xml",
          "errata.xml",
          "gl.xml",
          "glx.xml",
          "wgl.xml",
          "egl.xml");

  private ForeignFiles() {}

  /**
   * Returns whether a file of this name in a folder must be readable, and may not be passed over.
   */
  static boolean isRegistryName(String fileName) {
    return REGISTRY_NAMES.contains(fileName.toLowerCase(Locale.ROOT));
  }

  static String describe(String text, String root) {
    if (text.isBlank()) {
      return "the file is empty";
    }
    if (text.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the file itself (run 'git lfs pull')";
    }
    if (root.equalsIgnoreCase("html")
        || text.stripLeading().regionMatches(true, 0, "<!doctype html", 0, 14)) {
      return "this is a saved HTML page, not the XML source (download the raw file)";
    }
    if (text.contains("Written against the WebGL API")) {
      return "this is the text of a rendered specification page, not its XML source";
    }
    if (text.indexOf('\0') >= 0) {
      return "this is a binary file";
    }
    if (!text.stripLeading().startsWith("<")) {
      return "this is no registry file";
    }
    return root.isEmpty()
        ? "the file is cut off before its root element"
        : "the root element <" + root + "> is unknown";
  }
}
