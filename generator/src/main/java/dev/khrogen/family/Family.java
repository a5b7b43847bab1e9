package dev.khrogen.family;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Api;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import java.util.List;
import java.util.Optional;

/** APIs that share their registry formats and their targets. */
public interface Family {
  /** Returns the package that its code goes to, unless the user names one. */
  String defaultPackage();

  /** Returns the readers of its files. */
  List<FormatReader> formats();

  /** Returns whether the files or the chosen API are of this family. */
  boolean claims(Contents contents, Optional<Api> api);

  /**
   * Makes one API from all that was read.
   *
   * @param names that the user gave for extensions
   */
  Assembly<?> assemble(
      Contents contents, Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException;
}
