package dev.khrogen.read.gl;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Value;
import dev.khrogen.read.Candidate;
import dev.khrogen.read.Choices;
import dev.khrogen.read.Contents;
import dev.khrogen.read.spec.TextSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges XML files and text specifications for the chosen API, or the only one that they have. */
public final class GlAssembler {
  /** An API without its extensions, and those from which to select. */
  public record Assembled(CApi api, Choices<Feature> choices) {}

  private GlAssembler() {}

  /** Returns a lookup of the constants beside WebGL's files, as OpenGL ES has them. */
  public static Function<String, Optional<Value>> constantsBeside(Contents contents) {
    return new XmlDefinitions(
            contents.setAside(RegistryXml.class), Api.parse(Api.Kind.GLES2.id()), new Diagnostics())
        ::find;
  }

  /** Returns whether there are XML files or text specifications. */
  public static boolean hasFiles(Contents contents) {
    return !contents.parts(RegistryXml.class).isEmpty()
        || !contents.parts(TextSpec.class).isEmpty();
  }

  /**
   * Joins the files, or opens the catalogs.
   *
   * @param names that the user gave for extensions
   */
  public static Assembled assemble(
      Contents given, Optional<Api> wanted, List<String> names, Diagnostics diagnostics)
      throws InputException {
    boolean hasFiles = hasFiles(given);
    if (!hasFiles && given.catalogs().isEmpty()) {
      throw new InputException(
          Location.NONE,
          "an API is chosen, but no registry has gl.xml, one of its kin or a text specification;"
              + " add --registry upstream (<registries>upstream</registries> in the plugin), or the"
              + " path of such a file");
    }
    if (!given.cores().isEmpty()
        || (hasFiles ? given.hasWholeExtensions() : !given.extensions().isEmpty())) {
      throw new InputException(
          Location.NONE,
          "native registry files cannot be combined with WebGL files or a catalog; make one run for"
              + " each");
    }
    given.extensions().forEach(broken -> diagnostics.addAll(broken.problems()));
    return hasFiles ? merge(given, wanted, names, diagnostics) : open(given.catalogs(), wanted);
  }

  /** The last catalog gives the API, and each may add or replace extensions. */
  private static Assembled open(List<CApi> catalogs, Optional<Api> wanted) throws InputException {
    CApi last = catalogs.get(catalogs.size() - 1);
    if (wanted.isPresent() && !last.api().toString().startsWith(wanted.get().toString())) {
      throw new InputException(
          Location.NONE, "the catalog holds " + last.api() + ", not " + wanted.get());
    }
    List<Candidate<Feature>> extensions = new ArrayList<>();
    for (CApi catalog : catalogs) {
      Set<String> later =
          catalog.extensions().stream().map(Feature::name).collect(Collectors.toSet());
      extensions.removeIf(earlier -> later.contains(earlier.name()));
      catalog
          .extensions()
          .forEach(
              extension ->
                  extensions.add(
                      Candidate.of(extension, Candidate.Inclusion.BY_STATUS, new Diagnostics())));
    }
    return new Assembled(last.withExtensions(List.of()), new Choices<>(extensions, Set.of()));
  }

  /** The result does not keep the bound XML, which is larger than the model. */
  private static Assembled merge(
      Contents given, Optional<Api> wanted, List<String> names, Diagnostics diagnostics)
      throws InputException {
    List<RegistryXml> registries = given.parts(RegistryXml.class);
    List<TextSpec> texts = given.parts(TextSpec.class);
    XmlApi xml = new XmlApi(registries, choose(registries, texts, wanted), names, diagnostics);
    Map<String, Candidate<Feature>> extensions = xml.extensions();
    Set<String> mentioned = xml.mentioned().collect(Collectors.toCollection(HashSet::new));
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
              && (text.named() || extensions.containsKey(name) || !mentioned.contains(name)))) {
        extensions.put(name, linker.link(text, Optional.ofNullable(extensions.get(name))));
      }
    }
    texts.forEach(text -> mentioned.add(text.extension().name()));
    Choices<Feature> choices = new Choices<>(List.copyOf(extensions.values()), mentioned);
    CApi api = xml.withVersions(choices.readable());
    // A specification has its text to offer, even if it only adds to the shading language.
    if (texts.isEmpty() ? declaresNothing(api, choices) : api.features().isEmpty()) {
      throw nothingIn(api, registries, texts);
    }
    return new Assembled(api.withExtensions(List.of()), choices);
  }

  /** Where declarations are faulty, their own errors say more. */
  private static boolean declaresNothing(CApi api, Choices<Feature> choices) {
    return api.features().stream().allMatch(feature -> feature.declared().size() == 0)
        && choices.candidates().stream().noneMatch(candidate -> candidate.problems().hasErrors());
  }

  private static InputException nothingIn(
      CApi api, List<RegistryXml> registries, List<TextSpec> texts) {
    Location first =
        registries.isEmpty() ? texts.get(0).extension().location() : registries.get(0).location();
    return new InputException(
        Location.of(first.file()),
        "the registry gives no function and no constant for "
            + api.api()
            + (api.features().isEmpty()
                ? ", as it has no version and no extension of that API"
                : ", as none of its versions and extensions requires one"));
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
