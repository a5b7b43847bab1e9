package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.Constant;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.read.xml.XmlDocument;
import jakarta.xml.bind.JAXBContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The native registry files of a run. They mean something only together, and for one API. */
public final class NativeFiles {
  private static final Pattern CONTENT =
      Pattern.compile("<(commands|enums|feature)\\b| supported\\s*=");

  private static final class Context {
    static final JAXBContext INSTANCE = XmlDocument.context(RegistryXml.class);
  }

  /** An extension with its own problems, and whether the user named its file. */
  public record Offered(Extension extension, Diagnostics problems, boolean named) {}

  /** One API, and the extensions that it may have. */
  public record Assembled(NativeApi api, List<Offered> extensions) {}

  private final List<RegistryXml> registries = new ArrayList<>();
  private final List<Offered> texts = new ArrayList<>();

  /** Returns whether a document is of the gl.xml family. WebGL's index has the same root. */
  public static boolean isRegistry(XmlDocument document) {
    return document.rootName().equals("registry") && CONTENT.matcher(document.text()).find();
  }

  /** Returns whether a text is an extension's specification. */
  public static boolean isTextSpec(String text) {
    return SpecSections.isSpec(text);
  }

  /** Reads a document that {@link #isRegistry}. */
  public void addRegistry(XmlDocument document, Diagnostics diagnostics) throws InputException {
    if (document.text().contains("api=\"vulkan") || document.text().contains("api=\"openxr")) {
      throw new InputException(
          document.at(1, 1),
          "this is a Vulkan or OpenXR registry, such as vk.xml; khrogen reads those of WebGL,"
              + " OpenGL, EGL, GLX and WGL");
    }
    registries.add(document.bind(Context.INSTANCE, RegistryXml.class, diagnostics));
  }

  /** Reads a text that {@link #isTextSpec}, and returns whether it names any extension. */
  public boolean addTextSpec(String text, Location start, boolean named, Diagnostics problems) {
    return texts.addAll(
        TextSpecReader.read(text, start, problems).stream()
            .map(extension -> new Offered(extension, problems, named))
            .toList());
  }

  /** Takes over the files of a later registry. */
  public void addAll(NativeFiles later) {
    registries.addAll(later.registries);
    texts.addAll(later.texts);
  }

  /** Returns whether no native file was read. */
  public boolean isEmpty() {
    return registries.isEmpty() && texts.isEmpty();
  }

  /** Returns a lookup of constants with their values in OpenGL ES, which WebGL follows. */
  public Function<String, Optional<Constant>> constants() {
    return new XmlDefinitions(registries, Api.parse(Api.Kind.GLES2.id()), new Diagnostics())::find;
  }

  /** Merges the files for the wanted API, or for the only one that they describe. */
  public Assembled assemble(Optional<Api> wanted, Diagnostics diagnostics) throws InputException {
    XmlApi xml = new XmlApi(registries, choose(wanted), diagnostics);
    Map<String, Offered> extensions = xml.extensions();
    TextLinker linker = new TextLinker(xml.definitions());
    for (Offered text : texts) {
      String name = text.extension.name();
      boolean sameFamily =
          Api.Kind.byPrefixOf(name)
              .map(Api.Kind::prefix)
              .equals(Optional.of(xml.api().kind().prefix()));
      boolean open = wanted.isEmpty() && registries.isEmpty();
      if (open
          || (sameFamily && (text.named || extensions.containsKey(name) || !xml.mentions(name)))) {
        extensions.put(name, linker.link(text, Optional.ofNullable(extensions.get(name))));
      }
    }
    return new Assembled(
        xml.nativeApi(extensions.values().stream().map(Offered::extension).toList()),
        List.copyOf(extensions.values()));
  }

  private Api choose(Optional<Api> wanted) throws InputException {
    List<String> names =
        registries.stream()
            .flatMap(xml -> xml.feature.stream())
            .map(feature -> feature.api)
            .toList();
    if (names.isEmpty()) {
      names =
          registries.stream()
              .flatMap(xml -> xml.extensions.stream())
              .flatMap(section -> section.extension.stream())
              .flatMap(e -> e.supportedApis().stream())
              .toList();
    }
    List<Api.Kind> kinds =
        names.stream().flatMap(name -> Api.Kind.byId(name).stream()).distinct().sorted().toList();
    if (wanted.isPresent() && (kinds.isEmpty() || kinds.contains(wanted.get().kind()))) {
      return wanted.get();
    }
    if (wanted.isEmpty() && kinds.size() < 2) {
      return Api.parse(
          Stream.concat(
                  kinds.stream(),
                  texts.stream()
                      .flatMap(text -> Api.Kind.byPrefixOf(text.extension.name()).stream())
                      .sorted())
              .findFirst()
              .orElse(Api.Kind.GL)
              .id());
    }
    throw new InputException(
        Location.of(registries.get(0).location().file()),
        wanted
                .map(api -> "the registry has no API " + api.kind().id())
                .orElse("the registry describes several APIs")
            + "; choose with --api from "
            + kinds.stream()
                .map(kind -> kind == Api.Kind.GL ? "gl:core, gl:compatibility" : kind.id())
                .collect(joining(", ")));
  }
}
