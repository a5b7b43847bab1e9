package dev.khrogen.fetch;

import java.time.Duration;

/** One attempt at a download has failed. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1L;

  /** What follows from a failure. */
  enum Kind {
    /** The server does not give this file, but may give others. */
    REFUSED,
    /** The content is wrong, which another attempt may mend. */
    DAMAGED,
    /** The server or the way to it is in trouble. */
    UNAVAILABLE,
    /** Going on would take too long. */
    FINAL
  }

  final Kind kind;

  /** How long the server wants to be left alone. */
  final Duration pause;

  Failure(Kind kind, String message) {
    this(kind, message, Duration.ZERO);
  }

  Failure(Kind kind, String message, Duration pause) {
    super(message);
    this.kind = kind;
    this.pause = pause;
  }
}
