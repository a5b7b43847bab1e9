package dev.khrogen.read;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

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
          "egl.xml",
          "vk.xml",
          "xr.xml",
          "cl.xml");

  private static final Pattern SPEC_NAME = Pattern.compile("[A-Z0-9]{2,}_\\w+\\.txt");

  private static final Pattern RENDERED =
      Pattern.compile(
          "(?U)Written\\s+against\\s+the\\s+WebGL|WebGL\\s+extension\\s+#|WebGL\\s+working\\s+group\\s+\\(public_webgl");
  private static final Pattern EXTENSION_NAME =
      Pattern.compile("\\b(?:WEBGL|OES|EXT|KHR|ANGLE|OVR|NV)_\\w+");

  private ForeignFiles() {}

  /**
   * Returns whether a file of this name in a folder must be readable, and may not be passed over.
   */
  static boolean isRegistryName(String fileName) {
    return REGISTRY_NAMES.contains(fileName.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a file in a folder is what a failed download left of a registry file. */
  static boolean isPlaceholder(String fileName, String text, String root) {
    return isPointer(text)
        || (root.isEmpty() && RENDERED.matcher(text).find())
        || (SPEC_NAME.matcher(fileName).matches() && (text.isBlank() || isPage(text, root)));
  }

  private static boolean isPointer(String text) {
    return text.startsWith("version https://git-lfs");
  }

  private static boolean isPage(String text, String root) {
    return root.equalsIgnoreCase("html")
        || text.stripLeading().regionMatches(true, 0, "<!doctype html", 0, 14);
  }

  static String describe(String text, String root) {
    if (text.isBlank()) {
      return "the file is empty";
    }
    if (isPointer(text)) {
      return "this is a Git LFS pointer, not the file itself (run 'git lfs pull')";
    }
    if (isPage(text, root)) {
      return "this is a saved HTML page, not the XML source (download the raw file)";
    }
    if (root.isEmpty() && RENDERED.matcher(text).find()) {
      String name =
          EXTENSION_NAME
              .matcher(text)
              .results()
              .findFirst()
              .map(found -> found.group())
              .orElse("NAME");
      return "this is the text of a rendered specification page, not its XML source (pass"
          + " extensions/"
          + name
          + "/extension.xml of the WebGL repository, or --registry upstream)";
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
