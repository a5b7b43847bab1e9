package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Format;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Requirements;
import dev.khrogen.read.Choices;
import dev.khrogen.read.Contents;
import dev.khrogen.read.FormatReader;
import dev.khrogen.read.InputFile;
import dev.khrogen.read.c.HintsReader;
import dev.khrogen.read.c.RegistryApis;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.registry.BundledFile;
import jakarta.xml.bind.JAXBContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Recognises the files of one API. They are parsed only if the run turns out to be about it. */
public record StructsReader(Dialect.Structs dialect, BundledFile hints) implements FormatReader {
  private static final class Context {
    static final JAXBContext INSTANCE = XmlDocument.context(RegistryXml.class);
  }

  private record Unparsed(Api.Kind kind, XmlDocument document) implements Contents.Part {}

  /**
   * An API without its extensions, those from which to select, what each asks for, the image
   * formats, and the hints that it was read with.
   */
  public record Assembled(
      CApi api,
      Choices<Feature> choices,
      Requirements requirements,
      Map<String, Format> formats,
      Hints hints) {}

  @Override
  public Optional<Reading> read(InputFile file) {
    return file.root().equals("registry")
            && RegistryApis.known(file.text()).equals(Optional.of(dialect.kind()))
        ? Reading.ofShared(
            Contents.ofParts(List.of(new Unparsed(dialect.kind(), file.xml().orElseThrow()))))
        : Optional.empty();
  }

  /** Returns whether there are files of this API, and no parts but those of APIs with structs. */
  public boolean isAtHome(Contents contents) {
    return !own(contents).isEmpty()
        && contents.parts(Unparsed.class).size() == contents.parts().size();
  }

  /**
   * Joins the files.
   *
   * @param names that the user gave for extensions
   */
  public Assembled assemble(
      Contents given, Optional<Api> api, List<String> names, Diagnostics diagnostics)
      throws InputException {
    String fileName = dialect.kind().prefix().toLowerCase(Locale.ROOT) + ".xml";
    List<String> present =
        given.parts(Unparsed.class).stream()
            .map(file -> file.kind.id())
            .distinct()
            .sorted()
            .toList();
    if (api.isEmpty() && present.size() > 1) {
      throw new InputException(
          Location.NONE,
          "the registries describe "
              + String.join(" and ", present)
              + "; choose with --api (<api> in the plugin)");
    }
    List<RegistryXml> files = new ArrayList<>();
    for (Unparsed file : own(given)) {
      files.add(file.document.bind(Context.INSTANCE, RegistryXml.class, diagnostics).root());
    }
    if (files.isEmpty()) {
      throw new InputException(
          Location.NONE,
          dialect.kind().title()
              + " is chosen, but no registry has "
              + fileName
              + "; add --registry upstream (<registries>upstream</registries> in the plugin), or"
              + " the path of that file");
    }
    if (!given.extensions().isEmpty() || !given.catalogs().isEmpty()) {
      throw new InputException(
          Location.NONE,
          fileName + " cannot be combined with WebGL files or a catalog; make one run for each");
    }
    if (files.stream()
        .flatMap(file -> file.feature.stream())
        .noneMatch(version -> dialect.isAmong(version.api))) {
      throw new InputException(
          files.get(0).location(),
          "this has no version of "
              + dialect.kind().title()
              + "; pass "
              + fileName
              + ", or its folder");
    }
    return new Features(dialect, HintsReader.read(hints), files, diagnostics)
        .read(api.flatMap(Api::version), names);
  }

  private List<Unparsed> own(Contents contents) {
    return contents.parts(Unparsed.class).stream()
        .filter(file -> file.kind == dialect.kind())
        .toList();
  }
}
