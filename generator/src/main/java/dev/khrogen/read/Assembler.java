package dev.khrogen.read;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Api;
import java.util.List;
import java.util.Optional;

/** Makes one API of a family from all that was read. */
public interface Assembler {
  /** Returns whether the files or the chosen API are of this family. */
  boolean claims(Contents contents, Optional<Api> api);

  /**
   * Returns contents from which extensions can be selected.
   *
   * @param names that the user gave for extensions
   * @param reader reads the bundled files, where they are needed
   */
  Contents assemble(
      Contents contents,
      Optional<Api> api,
      List<String> names,
      RegistryReader reader,
      Diagnostics diagnostics)
      throws InputException;
}
