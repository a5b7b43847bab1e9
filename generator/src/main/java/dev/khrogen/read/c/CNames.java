package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;

/** The names that a registry may use. They become the names of Java members and of files. */
public final class CNames {
  private CNames() {}

  /** Returns whether a text is a name of C that is short enough for a file. */
  public static boolean isName(String text) {
    if (text.isEmpty() || text.length() > Limits.NAME_LENGTH || Character.isDigit(text.charAt(0))) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' || !(c == '_' || Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a name, or fails unless it {@link #isName}. */
  public static String checked(String name, Location location) throws InputException {
    if (!isName(name)) {
      throw new InputException(
          location, "'" + name + "' is no C name of up to " + Limits.NAME_LENGTH + " characters");
    }
    return name;
  }
}
