package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Source;
import dev.khrogen.model.Extension;
import dev.khrogen.model.asset.Finding;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import java.util.List;

/** Reads a text specification, which the assembler then joins with the XML. */
public final class SpecReader implements FormatReader {
  @Override
  public Finding read(InputFile file, Contents contents) throws InputException {
    if (!SpecSections.isSpec(file.text())) {
      return Finding.FOREIGN;
    }
    Source source = file.source();
    List<Extension> extensions =
        TextSpecReader.read(file.specification(), source.start(), file.problems());
    for (Extension extension : extensions) {
      contents.add(new TextSpec(extension, file.problems(), source.role() == Source.Role.NAMED));
    }
    return extensions.isEmpty() ? Finding.FOREIGN : Finding.EXTENSIONS;
  }
}
