package dev.khrogen.emit.gl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.ValueWords;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.CSyntax;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Writes the Javadoc of a native API from its groups, its aliases and its specifications' text. */
final class NativeDocs {
  /** A longer list would bury the comment. */
  private static final int MAX_LISTED = 16;

  private final NativeApi api;
  private final TypeTable table;
  private final Optional<ClassName> handles;
  private final Map<String, ClassName> homes;
  private final Map<String, String> groupOfParameter = new HashMap<>();
  private final Map<String, Html> groupWords = new ConcurrentHashMap<>();
  private final Map<String, List<String>> functionsOfGroup = new HashMap<>();
  private final Map<String, List<String>> groupsOfConstant = new HashMap<>();
  private final Map<String, String> versionOfFunction = new HashMap<>();

  /** Takes the class of each constant that can be linked to, by its name. */
  NativeDocs(
      NativeApi api, TypeTable table, Map<String, ClassName> homes, Optional<ClassName> handles) {
    this.handles = handles;
    this.api = api;
    this.table = table;
    this.homes = homes;
    for (NativeApi.GroupedParameter parameter : api.groupedParameters()) {
      groupOfParameter.put(parameter.function() + " " + parameter.parameter(), parameter.group());
      functionsOfGroup
          .computeIfAbsent(parameter.group(), key -> new ArrayList<>())
          .add(parameter.function());
    }
    api.groups()
        .forEach(
            (group, members) ->
                members.forEach(
                    member ->
                        groupsOfConstant
                            .computeIfAbsent(member, key -> new ArrayList<>())
                            .add(group)));
    api.versions()
        .forEach(
            version ->
                version
                    .members()
                    .functions()
                    .forEach(function -> versionOfFunction.put(function.name(), version.name())));
  }

  Javadoc type(Extension extension) {
    Javadoc doc =
        Javadoc.of(
            "The functions of %s%s.",
            Html.code(extension.name()),
            extension.listing().number().stream()
                .mapToObj(n -> ", number " + n)
                .collect(joining()));
    extension.text().overview().forEach(paragraph -> doc.prose(paragraph, Optional.empty()));
    return doc.list(
            "Requires:",
            extension.dependencies().required().stream()
                .map(other -> Html.code(other.name()))
                .toList())
        .see(
            extension.listing().link(),
            api.versions().stream().anyMatch(version -> version.name().equals(extension.name()))
                ? "Specifications and reference pages"
                : extension.name() + " specification");
  }

  Javadoc constant(Constant constant, Extension extension) {
    Stream<String> stated =
        extension.behavior().tokenUses().stream()
            .filter(use -> use.accepts(constant.name()))
            .map(TokenUse::function);
    Stream<String> grouped =
        groupsOfConstant.getOrDefault(constant.name(), List.of()).stream()
            .flatMap(group -> functionsOfGroup.getOrDefault(group, List.of()).stream());
    List<String> functions = Stream.concat(stated, grouped).distinct().limit(4).toList();
    Html value = Html.code(constant.value().spelling());
    if (handles.isPresent() && table.resolve(constant.type()) instanceof TypeRef.Pointer) {
      return Javadoc.of(
          "%s. To compare a handle with it, use the segment in %s.",
          value, Html.link(handles.get()));
    }
    return functions.isEmpty()
        ? Javadoc.of("%s.", value)
        : functions.size() < 4
            ? Javadoc.of("%s, for %s.", value, Html.codeSeries(functions, "and"))
            : Javadoc.of(
                "%s, for %s, %s and others.",
                value, Html.code(functions.get(0)), Html.code(functions.get(1)));
  }

  /** Starts the comment of a function with its prototype, its twin in the core and its errors. */
  Javadoc function(Function function, Extension extension) {
    Javadoc doc = new Javadoc().declaration(CSyntax.of(function));
    if (!versionOfFunction.containsKey(function.name())) {
      api.sources().getOrDefault(function.name(), List.of()).stream()
          .map(NativeApi.Provided::function)
          .filter(versionOfFunction::containsKey)
          .findFirst()
          .ifPresent(
              twin ->
                  doc.paragraph(
                      "%s has this built in, as %s.",
                      requireNonNull(versionOfFunction.get(twin)), Html.code(twin)));
    }
    List<String> errors =
        extension.behavior().errors().stream()
            .filter(error -> error.functions().contains(function.name()))
            .map(error -> error.code().name())
            .distinct()
            .toList();
    return errors.isEmpty()
        ? doc
        : doc.paragraph("It can generate %s.", Html.codeSeries(errors, "or"));
  }

  /** Returns the constants that a parameter takes, or else what its type says. */
  Html parameter(Function function, Parameter parameter, Extension extension) {
    List<String> stated =
        extension.behavior().tokenUses().stream()
            .filter(
                use ->
                    use.function().equals(function.name())
                        && use.parameter().equals(parameter.name()))
            .flatMap(use -> use.tokens().stream())
            .map(Token::name)
            .toList();
    String group = groupOfParameter.get(function.name() + " " + parameter.name());
    return !stated.isEmpty()
        ? listed(stated)
        : group == null
            ? Html.text(words(parameter.type()))
            : groupWords.computeIfAbsent(
                group, key -> listed(api.groups().getOrDefault(group, List.of())));
  }

  /** Returns what a form needs for an argument that is no plain value. */
  static Optional<String> memory(Argument argument, TypeName type) {
    if (type.equals(TypeName.LONG) && argument.kind() != Argument.Kind.VALUE) {
      return Optional.of(argument.isMemory() ? "an offset into the bound buffer" : "an address");
    }
    if (!argument.isMemory() || type.isPrimitive()) {
      return Optional.empty();
    }
    if (argument.kind() == Argument.Kind.TEXT || argument.kind() == Argument.Kind.TEXTS) {
      return Optional.of(type.equals(Shape.SEGMENT) ? "in UTF-8" : "copied as UTF-8");
    }
    String unit = argument.kind() == Argument.Kind.DATA ? " bytes" : " values";
    String size =
        argument
            .extent()
            .map(
                extent ->
                    extent instanceof Extent.Computed
                        ? "as much as the other arguments call for"
                        : extent.spelling().equals("1") ? "one value" : extent.spelling() + unit)
            .orElse("the data");
    return Optional.of(
        (argument.writes() ? "gets " : "holds ")
            + size
            + (argument.kept() ? "; the driver keeps its address" : ""));
  }

  String words(TypeRef type) {
    return ValueWords.of(type, table);
  }

  private Html listed(List<String> constants) {
    List<Html> links =
        constants.stream()
            .limit(constants.size() > MAX_LISTED ? 3 : MAX_LISTED)
            .map(
                name ->
                    homes.containsKey(name) ? Html.link(homes.get(name), name) : Html.code(name))
            .toList();
    return constants.size() > MAX_LISTED
        ? Html.of(
            "one of %s constants in {@link AcceptedEnums}, such as %s",
            constants.size(), Html.series(links, "or"))
        : Html.of("such as %s", Html.series(links, "or"));
  }
}
