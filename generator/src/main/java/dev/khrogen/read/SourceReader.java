package dev.khrogen.read;

import dev.khrogen.catalog.Catalog;
import dev.khrogen.catalog.Errata;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import dev.khrogen.input.Source;
import dev.khrogen.model.Core;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Status;
import dev.khrogen.read.gl.NativeFiles;
import dev.khrogen.read.webgl.CoreReader;
import dev.khrogen.read.webgl.ExtensionReader;
import dev.khrogen.read.xml.XmlDocument;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the files of one registry, each by what its content shows it to be. */
final class SourceReader {
  static final String KINDS =
      "a WebGL extension.xml, the core IDL, gl.xml or one of its kin, a text specification, or a"
          + " khrogen catalog or errata file";

  private static final Pattern NAME = Pattern.compile("<name>\\s*(\\w+)\\s*</name>");

  private final Diagnostics diagnostics;
  private final Contents contents = new Contents();
  private boolean recognised;

  SourceReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns what was read, or nothing if no file belonged to a registry. */
  Optional<Contents> contents() {
    return recognised ? Optional.of(contents) : Optional.empty();
  }

  /** Fails where going on would put another registry in the place of the one the user named. */
  void read(Source source) throws InputException {
    Diagnostics problems = new Diagnostics();
    try {
      recognised |= dispatch(source, source.text(problems), problems);
    } catch (InputException e) {
      if (source.role() != Source.Role.FOUND) {
        throw e;
      }
      if (source.fileName().equalsIgnoreCase("extension.xml")) {
        problems.error(e);
        addBroken(source, "", Optional.empty(), problems);
      } else {
        diagnostics.error(e);
      }
      recognised = true;
    }
  }

  private boolean dispatch(Source source, String text, Diagnostics problems) throws InputException {
    Optional<XmlDocument> xml = XmlDocument.of(text, source.start());
    Optional<Status> status = xml.flatMap(ExtensionReader::status);
    if (status.isPresent()) {
      extension(source, xml.orElseThrow(), status, problems);
      return true;
    }
    String root = xml.map(XmlDocument::rootName).orElse("");
    if (root.equals(Catalog.ROOT)) {
      Registry registry =
          Catalog.read(xml.orElseThrow(), source.role() == Source.Role.BUNDLED, problems);
      registry.cores().forEach(this::add);
      contents.nativeApi = registry.nativeApi().or(() -> contents.nativeApi);
      registry
          .extensions()
          .forEach(
              e ->
                  contents.candidates.add(
                      Candidate.of(e, Candidate.Offer.BY_STATUS, new Diagnostics())));
    } else if (root.equals(Errata.ROOT)) {
      contents.errata.addAll(
          Errata.read(xml.orElseThrow(), source.role() == Source.Role.BUNDLED, problems));
    } else if (xml.filter(NativeFiles::isRegistry).isPresent()) {
      contents.nativeFiles.addRegistry(xml.orElseThrow(), problems);
    } else if (NativeFiles.isTextSpec(text)
        && contents.nativeFiles.addTextSpec(
            bounded(text, source), source.start(), source.role() == Source.Role.NAMED, problems)) {
      return true;
    } else if (!text.stripLeading().startsWith("<") && CoreReader.isCore(text)) {
      add(CoreReader.read(bounded(text, source), source.start(), problems));
    } else if (source.role() == Source.Role.FOUND
        && !ForeignFiles.isRegistryName(source.fileName())) {
      if (ForeignFiles.isPlaceholder(source.fileName(), text, root)) {
        diagnostics.warning(source.start(), ForeignFiles.describe(text, root) + "; it is left out");
      }
      return false;
    } else {
      throw new InputException(
          source.start(), ForeignFiles.describe(text, root) + "; expected " + KINDS);
    }
    diagnostics.addAll(problems);
    return true;
  }

  private static String bounded(String specification, Source source) throws InputException {
    if (specification.length() > Limits.SPEC_CHARACTERS) {
      throw new InputException(
          source.start(),
          "the specification is larger than the limit of "
              + (Limits.SPEC_CHARACTERS >> 20)
              + " MiB");
    }
    return specification;
  }

  private void add(Core core) {
    contents.cores.put(core.version(), core);
  }

  private void extension(
      Source source, XmlDocument xml, Optional<Status> status, Diagnostics problems) {
    try {
      bounded(xml.text(), source);
      contents.candidates.add(
          Candidate.of(ExtensionReader.read(xml, problems), offer(source), problems));
    } catch (InputException e) {
      problems.error(e);
      addBroken(source, xml.text(), status, problems);
    }
  }

  /** A broken file gets the name and status that it seems to have, so that it can be left out. */
  private void addBroken(
      Source source, String text, Optional<Status> status, Diagnostics problems) {
    List<String> path = List.of(source.relativePath().split("/"));
    Matcher name = NAME.matcher(text);
    Optional<Status> byFolder =
        path.contains("rejected")
            ? Optional.of(Status.REJECTED)
            : path.contains("proposals") ? Optional.of(Status.PROPOSAL) : Optional.empty();
    contents.candidates.add(
        new Candidate(
            name.find() ? name.group(1) : path.get(Math.max(0, path.size() - 2)),
            status.or(() -> byFolder),
            Optional.empty(),
            offer(source),
            problems));
  }

  private static Candidate.Offer offer(Source source) {
    return source.role() == Source.Role.NAMED ? Candidate.Offer.ALWAYS : Candidate.Offer.BY_STATUS;
  }
}
