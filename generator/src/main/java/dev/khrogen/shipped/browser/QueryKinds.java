package dev.khrogen.shipped.browser;

import dev.khrogen.shipped.Internal;

/** Refuses the result of a query that its typed form would give wrongly. */
@Internal
public final class QueryKinds {
  private QueryKinds() {}

  /** Compares kinds of JavaScript values, such as "a number". */
  public static void checkKind(String query, String wanted, String found) {
    if (!found.equals(wanted)) {
      throw mismatch(query, wanted, found);
    }
  }

  /** Refuses a number with a fraction, if the query wants an integer. */
  public static void checkNumber(String query, String wanted, double found) {
    if (!wanted.isEmpty() && found % 1 != 0) {
      throw mismatch(query, wanted, "a fraction");
    }
  }

  /**
   * Compares the elements of an array.
   *
   * @param type the class of a typed array, or else empty
   * @param first the kind of the first element, if there is one
   */
  public static void checkElements(String query, String wanted, String type, String first) {
    String found = type.startsWith("Float") ? "floats" : "integers";
    if (type.isEmpty()) {
      // A plain array does not say which numbers it has.
      if (first.isEmpty() || first.equals(wanted.equals("booleans") ? "a boolean" : "a number")) {
        return;
      }
      found = "an array that starts with " + first;
    }
    if (!found.equals(wanted)) {
      throw mismatch(query, wanted, found);
    }
  }

  /** Compares the classes of a browser's objects. A debugging tool's wrappers have none. */
  public static void checkClass(String query, String wanted, String found) {
    if (found.startsWith("WebGL") && !found.equals(wanted) && !core(found).equals(core(wanted))) {
      throw mismatch(query, wanted, found);
    }
  }

  /** Firefox gives an extension's object the class that it has in WebGL 2. */
  private static String core(String type) {
    int end = type.length();
    while (end > 0 && type.charAt(end - 1) <= 'Z') {
      end--;
    }
    return type.startsWith("WebGLTimerQuery") ? "WebGLQuery" : type.substring(0, end);
  }

  private static IllegalArgumentException mismatch(String query, String wanted, String found) {
    return new IllegalArgumentException(
        query
            + " was to return "
            + wanted
            + ", but returned "
            + found
            + "; the Javadoc of the constant names the query for it");
  }
}
