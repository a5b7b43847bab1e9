package dev.khrogen.catalog;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Source;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;

/** Reads catalogs and errata wherever a registry is expected. */
public final class StoredReader implements FormatReader {
  @Override
  public Finding read(InputFile file, Contents contents) throws InputException {
    boolean bundled = file.source().role() == Source.Role.BUNDLED;
    if (file.root().equals(Errata.ROOT)) {
      Errata.read(file.xml().orElseThrow(), bundled, file.problems()).forEach(contents::add);
      return Finding.SHARED;
    }
    if (!file.root().equals(Catalog.ROOT)) {
      return Finding.FOREIGN;
    }
    Registry registry = Catalog.read(file.xml().orElseThrow(), bundled, file.problems());
    registry.cores().forEach(contents::add);
    registry.nativeApi().ifPresent(contents::add);
    for (Extension extension : registry.extensions()) {
      contents.add(Candidate.of(extension, Candidate.Offer.BY_STATUS, new Diagnostics()));
    }
    return Finding.SHARED;
  }
}
