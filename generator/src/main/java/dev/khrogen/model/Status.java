package dev.khrogen.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How far an extension has come in the Khronos process. */
public enum Status {
  /** Ratified by the Khronos board. */
  RATIFIED,
  /** Approved by the working group. */
  COMMUNITY,
  /** Implemented for experiments only; it may still change. */
  DRAFT,
  /** Under discussion. */
  PROPOSAL,
  /** Given up. */
  REJECTED;

  /** Returns the name used in options and catalogs. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the folder below the extensions that the WebGL repository has for it, with a slash. */
  public String folder() {
    return switch (this) {
      case PROPOSAL -> "proposals/";
      case REJECTED -> "rejected/";
      default -> "";
    };
  }

  /** Returns the status with this name, in any case. */
  public static Optional<Status> byId(String id) {
    return Stream.of(values()).filter(status -> status.id().equalsIgnoreCase(id)).findFirst();
  }
}
