package dev.khrogen.catalog;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Source;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import java.util.Optional;

/** Reads catalogs and errata wherever a registry is expected. */
public final class StoredReader implements FormatReader {
  @Override
  public Optional<Reading> read(InputFile file) throws InputException {
    boolean bundled = file.source().role() == Source.Role.BUNDLED;
    return switch (file.root()) {
      case Errata.ROOT ->
          Reading.ofShared(
              Contents.ofErrata(Errata.read(file.xml().orElseThrow(), bundled, file.problems())));
      case Catalog.ROOT ->
          Reading.ofShared(Catalog.read(file.xml().orElseThrow(), bundled, file.problems()));
      default -> Optional.empty();
    };
  }
}
