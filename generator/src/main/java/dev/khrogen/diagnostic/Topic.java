package dev.khrogen.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** What a diagnostic is about. The names are stable: {@code check} prints them as tags. */
public enum Topic {
  /** A file or a declaration cannot be read, or contradicts another. */
  INVALID_INPUT,
  /** The Web IDL breaks its grammar. */
  IDL_SYNTAX,
  /** The href or the folder does not match the name and the status. */
  HREF,
  /** Two extensions have one number. */
  DUPLICATE_NUMBER,
  /** A dependency is in no registry. */
  UNKNOWN_DEPENDENCY,
  /** Extensions require each other. */
  CYCLIC_DEPENDENCY,
  /** A type has no definition. */
  UNKNOWN_TYPE,
  /** A newfun entry disagrees with the IDL. */
  NEWFUN_MISMATCH,
  /** A newtok or errors entry names a constant that has no definition. */
  UNKNOWN_CONSTANT,
  /** One name has two values. */
  CONFLICTING_VALUE,
  /** A WebGL constant has another value than in gl.xml. */
  NATIVE_VALUE,
  /** A date cannot be read. */
  BAD_DATE,
  /** A texture rule is not understood, or disagrees with another. */
  TEXTURE_RULE,
  /** An erratum changes nothing. */
  STALE_ERRATUM;

  /** Returns the tag, such as "bad-date". */
  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the topic of a tag.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Topic byTag(String tag) {
    return Stream.of(values())
        .filter(topic -> topic.tag().equals(tag.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown tag '"
                        + tag
                        + "'; choose from "
                        + Stream.of(values()).map(Topic::tag).collect(joining(", "))));
  }
}
