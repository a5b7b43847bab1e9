package dev.khrogen.read.webgl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Status;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.xml.XmlDocument;
import java.util.Optional;

/** Reads an extension.xml or the core IDL. */
public final class WebGlReader implements FormatReader {
  @Override
  public Finding read(InputFile file, Contents contents) throws InputException {
    Optional<Status> status = file.xml().flatMap(ExtensionReader::status);
    if (status.isPresent()) {
      contents.add(extension(file, status));
      return Finding.EXTENSIONS;
    }
    if (file.text().stripLeading().startsWith("<") || !CoreReader.isCore(file.text())) {
      return Finding.FOREIGN;
    }
    contents.add(CoreReader.read(file.specification(), file.source().start(), file.problems()));
    return Finding.SHARED;
  }

  private static Candidate extension(InputFile file, Optional<Status> status) {
    XmlDocument xml = file.xml().orElseThrow();
    try {
      file.specification();
      return Candidate.of(
          ExtensionReader.read(xml, file.problems()),
          Candidate.Offer.of(file.source()),
          file.problems());
    } catch (InputException e) {
      file.problems().error(e);
      return Candidate.broken(file.source(), xml.text(), status, file.problems());
    }
  }
}
