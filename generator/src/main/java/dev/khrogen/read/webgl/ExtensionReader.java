package dev.khrogen.read.webgl;

import static dev.khrogen.read.webgl.ExtensionXml.all;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Listing;
import dev.khrogen.model.Status;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Revision;
import dev.khrogen.model.prose.WebLinks;
import dev.khrogen.read.text.Dates;
import dev.khrogen.read.xml.Mixed;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads one extension.xml. What only its prose says is left to the {@code link} stage. */
final class ExtensionReader {
  private static final Map<String, Status> ROOTS =
      Map.of(
          "ratified",
          Status.RATIFIED,
          "extension",
          Status.COMMUNITY,
          "draft",
          Status.DRAFT,
          "proposal",
          Status.PROPOSAL,
          "rejected",
          Status.REJECTED);
  private static final URI REGISTRY = URI.create("https://registry.khronos.org/webgl/extensions/");
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z0-9]\\w{0," + (Limits.NAME_LENGTH - 1) + "}");

  /** Built on first use: a run from a catalog never pays for it. */
  private static final class Context {
    static final JAXBContext INSTANCE = XmlDocument.context(ExtensionXml.class);
  }

  private final ExtensionXml xml;
  private final Diagnostics diagnostics;

  private ExtensionReader(ExtensionXml xml, Diagnostics diagnostics) {
    this.xml = xml;
    this.diagnostics = diagnostics;
  }

  /** Returns the status that a root element stands for, if it is the root of an extension. */
  static Optional<Status> status(XmlDocument document) {
    return Optional.ofNullable(ROOTS.get(document.rootName()));
  }

  /** Reads a document that has a {@link #status}. */
  static Extension read(XmlDocument document, Diagnostics diagnostics) throws InputException {
    ExtensionXml xml = document.bind(Context.INSTANCE, ExtensionXml.class, diagnostics).root();
    return new ExtensionReader(xml, diagnostics).extension(status(document).orElseThrow());
  }

  private Extension extension(Status status) throws InputException {
    if (xml.name.size() != 1) {
      throw new InputException(
          xml.name.isEmpty() ? xml.location() : xml.name.get(1).location(),
          "an extension needs exactly one <name>");
    }
    String name = name(xml.name.get(0).text(), xml.name.get(0).location());
    DeclarationReader.Declarations declared = DeclarationReader.read(name, xml, diagnostics);
    List<Revision> revisions =
        all(xml.history, h -> h.revision).stream().map(this::revision).toList();
    return new Extension(
        name,
        listing(name, status),
        dependencies(),
        ProseReader.glsl(xml),
        declared.members(),
        declared.types(),
        Behavior.NONE,
        revisions,
        ProseReader.text(xml),
        xml.name.get(0).location());
  }

  private static String name(String text, Location location) throws InputException {
    if (!NAME.matcher(text).matches()) {
      throw new InputException(
          location,
          "'"
              + text
              + "' is no extension name: use up to "
              + Limits.NAME_LENGTH
              + " ASCII letters, digits and underscores");
    }
    return text;
  }

  private Optional<String> otherName(String text, Location location) {
    try {
      return Optional.of(name(Markup.oneLine(text).strip(), location));
    } catch (InputException e) {
      diagnostics.error(e);
      return Optional.empty();
    }
  }

  private Listing listing(String name, Status status) {
    OptionalInt number =
        xml.number.stream()
            .map(Mixed::text)
            .filter(text -> text.matches("\\d{1,9}"))
            .mapToInt(Integer::parseInt)
            .findFirst();
    List<String> aliases =
        all(xml.aliases, a -> a.alias).stream()
            .flatMap(alias -> otherName(alias.text(), alias.location()).stream())
            .distinct()
            .toList();
    Optional<URI> link =
        WebLinks.resolve(Optional.of(REGISTRY), xml.href.isBlank() ? name + "/" : xml.href);
    List<Listing.Mirror> mirrors =
        all(xml.overview, o -> o.mirrors).stream()
            .map(
                m ->
                    new Listing.Mirror(
                        m.name,
                        m.href.isBlank() ? Optional.empty() : WebLinks.resolve(link, m.href)))
            .toList();
    return new Listing(status, number, aliases, link, mirrors);
  }

  private Dependencies dependencies() {
    List<Dependencies.OnVersion> versions = new ArrayList<>();
    List<Dependencies.OnExtension> extensions = new ArrayList<>();
    for (ExtensionXml.Depends depends : xml.depends) {
      depends.api.forEach(v -> onVersion(Dependencies.Relation.API, v).ifPresent(versions::add));
      depends.core.forEach(v -> onVersion(Dependencies.Relation.CORE, v).ifPresent(versions::add));
      depends.removed.forEach(
          v -> onVersion(Dependencies.Relation.REMOVED, v).ifPresent(versions::add));
      depends.subsumed.forEach(
          v -> onVersion(Dependencies.Relation.SUBSUMED, v).ifPresent(versions::add));
      depends.ext.forEach(
          e ->
              otherName(e.name, e.location())
                  .ifPresent(name -> extensions.add(onExtension(name, e))));
    }
    return new Dependencies(versions, extensions);
  }

  private Optional<Dependencies.OnVersion> onVersion(
      Dependencies.Relation relation, ExtensionXml.OnVersion element) {
    Optional<Version> version = Version.parse(element.version);
    if (version.isEmpty()) {
      diagnostics.error(
          element.location(), "'" + element.version + "' is no WebGL version, such as 1.0");
    }
    Optional<String> successor =
        element.by.isBlank() ? Optional.empty() : otherName(element.by, element.location());
    return version.map(
        v ->
            new Dependencies.OnVersion(
                relation, v, successor, element.glsl.stream().map(g -> g.version).findFirst()));
  }

  private Dependencies.OnExtension onExtension(String name, ExtensionXml.OnExtension element) {
    String require = element.require.toLowerCase(Locale.ROOT);
    Optional<Version> onlyIn =
        require.startsWith("webgl")
            ? Version.parse(require.substring("webgl".length()))
            : Optional.empty();
    if (onlyIn.isEmpty() && !require.equals("true") && !require.equals("false")) {
      diagnostics.warning(
          element.location(),
          "require=\""
              + element.require
              + "\" is not true, false or a version such as webgl1; read as true");
    }
    return new Dependencies.OnExtension(name, !require.equals("false"), onlyIn, element.location());
  }

  private Revision revision(ExtensionXml.Entry entry) {
    return new Revision(
        Dates.read(entry.date, entry.location(), diagnostics),
        entry.change.stream().<Markup>map(Mixed::markup).toList());
  }
}
