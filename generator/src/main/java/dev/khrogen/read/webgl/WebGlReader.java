package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Status;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.xml.XmlDocument;
import java.util.List;
import java.util.Optional;

/** Reads an extension.xml or the core IDL. */
public final class WebGlReader implements FormatReader {
  @Override
  public Optional<Reading> read(InputFile file) throws InputException {
    Optional<Status> status = file.xml().flatMap(ExtensionReader::status);
    if (status.isPresent()) {
      return Reading.ofExtensions(Contents.ofWebGl(List.of(), List.of(extension(file, status))));
    }
    if (file.text().stripLeading().startsWith("<") || !CoreReader.isCore(file.text())) {
      return Optional.empty();
    }
    Core core = CoreReader.read(file.specification(), file.source().start(), file.problems());
    return Reading.ofShared(Contents.ofWebGl(List.of(core), List.of()));
  }

  private static Candidate<Extension> extension(InputFile file, Optional<Status> status) {
    XmlDocument xml = file.xml().orElseThrow();
    try {
      file.specification();
      return Candidate.of(
          ExtensionReader.read(xml, file.problems()),
          Candidate.Inclusion.of(file.source()),
          file.problems());
    } catch (InputException e) {
      file.problems().error(e);
      return Candidate.broken(file.source(), xml.text(), status, file.problems());
    }
  }
}
