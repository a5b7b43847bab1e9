package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Source;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import java.util.List;
import java.util.Optional;

/** Reads a text specification, which the assembler then joins with the XML. */
public final class SpecReader implements FormatReader {
  @Override
  public Optional<Reading> read(InputFile file) throws InputException {
    if (!SpecSections.isSpec(file.text())) {
      return Optional.empty();
    }
    Source source = file.source();
    List<TextSpec> specs =
        TextSpecReader.read(file.specification(), source.start(), file.problems()).stream()
            .map(
                extension ->
                    new TextSpec(extension, file.problems(), source.role() == Source.Role.NAMED))
            .toList();
    return specs.isEmpty() ? Optional.empty() : Reading.ofExtensions(Contents.ofParts(specs));
  }
}
