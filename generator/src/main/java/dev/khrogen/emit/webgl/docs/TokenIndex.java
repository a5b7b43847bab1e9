package dev.khrogen.emit.webgl.docs;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.emit.webgl.mapping.QueryForm;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Registry;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** What the whole selection says about each function and token, for comments to link to. */
public final class TokenIndex {
  /** A longer list would bury the comment, and links to the class of the constants instead. */
  private static final int MAX_LINKS = 40;

  /**
   * A core version or an extension.
   *
   * @param condition such as "in WebGL 2"; empty for the first version
   */
  private record Owner(
      String title,
      Optional<Html> condition,
      ClassName constants,
      Set<String> names,
      Set<String> functions) {}

  private record Use(Owner owner, TokenUse use) {}

  private final JavaTypes types;
  private final List<Owner> owners = new ArrayList<>();
  private final Map<String, List<Use>> byFunction = new HashMap<>();
  private final Map<String, List<Use>> byToken = new HashMap<>();
  private final Map<String, Set<String>> addedErrors = new HashMap<>();
  private final Optional<Core> latest;

  /** Takes the classes of the core versions' constants, in order. */
  public TokenIndex(
      Registry registry,
      List<ClassName> coreConstants,
      List<NamedExtension> extensions,
      JavaTypes types) {
    this.types = types;
    latest = registry.cores().stream().skip(1).reduce((older, newer) -> newer);
    for (Core core : registry.cores()) {
      Optional<Html> condition =
          owners.isEmpty()
              ? Optional.empty()
              : Optional.of(Html.of("in WebGL %s", core.version().major()));
      add(
          new Owner(
              title(core),
              condition,
              coreConstants.get(owners.size()),
              names(core.constants()),
              Set.of()),
          core.behavior());
    }
    for (NamedExtension named : extensions) {
      Extension e = named.extension();
      add(
          new Owner(
              e.name(),
              Optional.of(Html.of("with %s", Html.link(named.type()))),
              named.constants(),
              names(e.members().constants()),
              e.members().functions().stream().map(Function::name).collect(Collectors.toSet())),
          e.behavior());
      e.behavior()
          .errors()
          .forEach(
              error ->
                  error
                      .functions()
                      .forEach(
                          function ->
                              addedErrors
                                  .computeIfAbsent(function, key -> new TreeSet<>())
                                  .add(error.code().name())));
    }
  }

  static String title(Core core) {
    return "WebGL " + core.version();
  }

  JavaTypes types() {
    return types;
  }

  /** Returns the codes for which extensions give a function further causes. */
  List<String> addedErrors(String function) {
    return List.copyOf(addedErrors.getOrDefault(function, Set.of()));
  }

  /** Returns the function that replaces an extension's in the latest core version. */
  Optional<Html> twin(Extension extension, Function function) {
    String plain = function.name().replaceFirst("[A-Z]{3,}$", "");
    return latest
        .filter(core -> !extension.dependencies().availableIn(core.version()))
        .filter(core -> core.entryPoints().stream().anyMatch(entry -> entry.name().equals(plain)))
        .map(
            core -> {
              String context = Core.contextName(core.version());
              boolean generated =
                  core.context()
                          .filter(
                              whole ->
                                  whole.members().functions().stream()
                                      .anyMatch(f -> f.name().equals(plain)))
                          .isPresent()
                      && types.generated().stream().anyMatch(type -> type.name().equals(context));
              return Html.of(
                  "WebGL %s has this built in, as %s.",
                  core.version().major(),
                  generated ? Html.link(types.name(context), plain) : Html.code(plain));
            });
  }

  /**
   * Returns the tokens that a parameter takes, as one phrase per core version and extension.
   *
   * @param reader the title of the one whose function it is
   */
  List<Html> tokens(
      String reader, String function, String parameter, BiPredicate<TokenUse, Token> wanted) {
    List<Html> phrases = new ArrayList<>();
    for (Use found : byFunction.getOrDefault(function, List.of())) {
      boolean own = found.owner.title.equals(reader);
      List<Token> tokens =
          found.use.tokens().stream().filter(token -> wanted.test(found.use, token)).toList();
      // Two extensions may each have a function of one name.
      if (found.use.parameter().equals(parameter)
          && !tokens.isEmpty()
          && (own || !found.owner.functions.contains(function))) {
        Html links =
            tokens.size() > MAX_LINKS
                ? Html.of("%s constants of %s", tokens.size(), Html.link(found.owner.constants))
                : Html.series(
                    tokens.stream().map(token -> link(found.owner, token.name())).toList(), "or");
        phrases.add(
            own || found.owner.condition.isEmpty()
                ? Html.of("such as %s", links)
                : Html.of("%s, %s", found.owner.condition.get(), links));
      }
    }
    return phrases;
  }

  /** Returns a line for each parameter that takes a token, with what a query then returns. */
  List<Html> uses(String reader, String token) {
    List<Html> lines = new ArrayList<>();
    List<Use> uses = byToken.getOrDefault(token, List.of());
    for (Use found : uses) {
      boolean own = found.owner.title.equals(reader);
      // A use that holds anyway needs no repeating under the condition of another extension.
      if (own
          || uses.stream()
              .noneMatch(
                  other ->
                      other.owner.title.equals(reader)
                          && other.use.slot().equals(found.use.slot())
                          && other.use.result(token).equals(found.use.result(token)))) {
        lines.add(
            Html.code(found.use.slot())
                .plus(
                    own || found.owner.condition.isEmpty()
                        ? Html.EMPTY
                        : Html.of(" %s", found.owner.condition.get()))
                .plus(
                    found
                        .use
                        .result(token)
                        .map(type -> result(found.use.function(), type))
                        .orElse(Html.EMPTY)));
      }
    }
    return lines;
  }

  private Html result(String function, TypeRef type) {
    List<String> forms =
        types.binding().isEmpty()
            ? List.of()
            : QueryForm.of(type, types).stream().map(form -> form.method(function)).toList();
    boolean typed = !forms.isEmpty() && !returnsAlready(function, type);
    return Html.of(
        ", which returns %s%s",
        Html.code(type.spelling()),
        typed ? Html.of("; call %s", Html.codeSeries(forms, "or")) : Html.EMPTY);
  }

  private boolean returnsAlready(String function, TypeRef type) {
    return latest.flatMap(Core::context).stream()
        .flatMap(context -> context.members().functions().stream())
        .anyMatch(
            f ->
                f.name().equals(function)
                    && types.table().resolve(f.result()).equals(types.table().resolve(type)));
  }

  private Html link(Owner owner, String token) {
    return (owner.names.contains(token)
            ? Optional.of(owner)
            : owners.stream().filter(other -> other.names.contains(token)).findFirst())
        .map(home -> Html.link(home.constants, token))
        .orElseGet(() -> Html.code(token));
  }

  /** Returns those that keep their name in Java, and so can be linked by it. */
  private Set<String> names(List<Constant> constants) {
    return ConstantField.of(constants, types.table()).stream()
        .filter(field -> field.name().equals(field.constant().name()))
        .map(ConstantField::name)
        .collect(Collectors.toSet());
  }

  private void add(Owner owner, Behavior behavior) {
    owners.add(owner);
    for (TokenUse use : behavior.tokenUses()) {
      byFunction.computeIfAbsent(use.function(), key -> new ArrayList<>()).add(new Use(owner, use));
      use.tokens()
          .forEach(
              token ->
                  byToken
                      .computeIfAbsent(token.name(), key -> new ArrayList<>())
                      .add(new Use(owner, use)));
    }
  }
}
