package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.type.Constant;
import dev.khrogen.read.Assembler;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Contents;
import dev.khrogen.read.RegistryReader;
import dev.khrogen.read.spec.TextSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Merges XML files and text specifications for the chosen API, or the only one that they have. */
public final class GlAssembler implements Assembler {
  /** Returns a lookup of the constants beside WebGL's files, as OpenGL ES has them. */
  public static Function<String, Optional<Constant>> constantsBeside(Contents contents) {
    return new XmlDefinitions(
            contents.setAside(RegistryXml.class), Api.parse(Api.Kind.GLES2.id()), new Diagnostics())
        ::find;
  }

  @Override
  public boolean claims(Contents contents, Optional<Api> api) {
    return api.isPresent() || contents.nativeApi().isPresent() || hasFiles(contents);
  }

  @Override
  public Contents assemble(
      Contents given,
      Optional<Api> wanted,
      List<String> names,
      RegistryReader reader,
      Diagnostics diagnostics)
      throws InputException {
    boolean hasFiles = hasFiles(given);
    if (!hasFiles && given.nativeApi().isEmpty()) {
      throw new InputException(
          Location.NONE,
          "an API is chosen, but no registry has gl.xml, one of its kin or a text specification;"
              + " add --registry upstream (<registries>upstream</registries> in the plugin), or the"
              + " path of such a file");
    }
    if (!given.cores().isEmpty() || (hasFiles && !given.extensions().isEmpty())) {
      throw new InputException(
          Location.NONE,
          "native registry files cannot be combined with WebGL files or a catalog; make one run for"
              + " each");
    }
    if (hasFiles) {
      return merge(given, wanted, names, diagnostics);
    }
    Api held = given.nativeApi().orElseThrow().api();
    if (wanted.isPresent() && !held.toString().startsWith(wanted.get().toString())) {
      throw new InputException(
          Location.NONE, "the catalog holds " + held + ", not " + wanted.get());
    }
    return given;
  }

  private static boolean hasFiles(Contents contents) {
    return !contents.parts(RegistryXml.class).isEmpty()
        || !contents.parts(TextSpec.class).isEmpty();
  }

  /** The result does not keep the bound XML, which is larger than the model. */
  private static Contents merge(
      Contents given, Optional<Api> wanted, List<String> names, Diagnostics diagnostics)
      throws InputException {
    List<RegistryXml> registries = given.parts(RegistryXml.class);
    List<TextSpec> texts = given.parts(TextSpec.class);
    XmlApi xml = new XmlApi(registries, choose(registries, texts, wanted), names, diagnostics);
    Map<String, Offered> extensions = xml.extensions();
    TextLinker linker = new TextLinker(xml.definitions());
    for (TextSpec text : texts) {
      String name = text.extension().name();
      boolean sameFamily =
          Api.Kind.byPrefixOf(name)
              .map(Api.Kind::prefix)
              .equals(Optional.of(xml.api().kind().prefix()));
      boolean open = wanted.isEmpty() && registries.isEmpty();
      if (open
          || (sameFamily
              && (text.named() || extensions.containsKey(name) || !xml.mentions(name)))) {
        extensions.put(name, linker.link(text, Optional.ofNullable(extensions.get(name))));
      }
    }
    Contents merged = new Contents();
    merged.add(xml.nativeApi(extensions.values().stream().map(Offered::extension).toList()));
    given.candidates().forEach(merged::add);
    xml.mentioned().forEach(merged::addElsewhere);
    texts.forEach(text -> merged.addElsewhere(text.extension().name()));
    // Native extensions have no status to select by.
    extensions
        .values()
        .forEach(
            e -> merged.add(Candidate.of(e.extension(), Candidate.Offer.ALWAYS, e.problems())));
    return merged;
  }

  private static Api choose(
      List<RegistryXml> registries, List<TextSpec> texts, Optional<Api> wanted)
      throws InputException {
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
                      .flatMap(text -> Api.Kind.byPrefixOf(text.extension().name()).stream())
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
