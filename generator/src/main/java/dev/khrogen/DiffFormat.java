package dev.khrogen;

/** How a comparison of registries is printed. */
public enum DiffFormat {
  /** For a terminal. */
  TEXT,
  /** For a pull request. */
  MARKDOWN
}
