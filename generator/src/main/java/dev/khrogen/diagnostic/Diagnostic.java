package dev.khrogen.diagnostic;

import java.util.Locale;
import java.util.regex.Pattern;

/** One problem with the input or the output folder. */
public record Diagnostic(Severity severity, Location location, String message, Topic topic) {
  /** How much a problem matters. */
  public enum Severity {
    /** The run fails, unless it is told to keep going. */
    ERROR,
    /** The run goes on. */
    WARNING
  }

  private static final Pattern CONTROL_CHARACTERS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

  /** Messages quote the input, which must not be able to break the line or steer a terminal. */
  public Diagnostic {
    message = CONTROL_CHARACTERS.matcher(message).replaceAll(" ");
  }

  /** Returns this with the tag of its topic at the end of its message. */
  public Diagnostic tagged() {
    return new Diagnostic(severity, location, message + " [" + topic.tag() + "]", topic);
  }

  /** Returns whether this is an error. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns {@code file:line:column: error: text}. */
  @Override
  public String toString() {
    return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
