package dev.khrogen.emit.webgl.docs;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.model.Core;
import dev.khrogen.model.Extension;
import dev.khrogen.model.behavior.Behavior;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the Javadoc of members from what their specification says.
 *
 * @param title the name of the extension or core version that declares them
 */
public record SpecDocs(String title, Optional<URI> link, Behavior behavior, SpecText text) {
  private static final int MAX_QUOTES = 3;
  private static final int MAX_QUOTE_LENGTH = 400;
  private static final int MIN_QUOTE_WORDS = 4;

  /** Returns the documentation of an extension. */
  public static SpecDocs of(Extension extension) {
    return new SpecDocs(
        extension.name(), extension.listing().link(), extension.behavior(), extension.text());
  }

  /** Returns the documentation of a core version. */
  public static SpecDocs of(Core core) {
    return new SpecDocs(
        "WebGL " + core.version(), Optional.of(core.link()), core.behavior(), SpecText.NONE);
  }

  /** Adds the link to the specification. */
  public Javadoc withLink(Javadoc doc) {
    return doc.see(link, title + " specification");
  }

  /** Returns the sentences worth quoting beside a constant, by the words in them. */
  public Map<String, List<String>> quotes() {
    Map<String, List<String>> quotes = new HashMap<>();
    Stream<Markup.Element> notes =
        Stream.of(text.tokens(), text.functions(), text.errors())
            .flatMap(List::stream)
            .map(SpecText.Note::body);
    Stream.concat(Stream.of(text.features(), text.addenda()).flatMap(List::stream), notes)
        .flatMap(passage -> Sentence.in(passage).stream())
        .map(Sentence::text)
        .filter(
            s ->
                s.length() <= MAX_QUOTE_LENGTH
                    && !s.endsWith(":")
                    && Sentence.words(s).size() >= MIN_QUOTE_WORDS)
        .distinct()
        .forEach(
            s ->
                Set.copyOf(Sentence.words(s))
                    .forEach(
                        word -> quotes.computeIfAbsent(word, key -> new ArrayList<>()).add(s)));
    return quotes;
  }

  /** Returns the comment of a constant. */
  public Javadoc constant(Constant constant, List<String> quotes) {
    List<TokenUse> uses =
        behavior.tokenUses().stream()
            .filter(
                use ->
                    use.tokens().stream().anyMatch(token -> token.name().equals(constant.name())))
            .toList();
    Javadoc doc =
        Javadoc.of("The value %s, from %s.", Html.code(constant.value().spelling()), title)
            .pre(constant.declaration())
            .list(
                "Accepted by:",
                uses.stream()
                    .map(
                        use ->
                            Html.of(
                                "%s, as %s", Html.code(use.function()), Html.code(use.parameter())))
                    .toList());
    errors(doc, "These functions", uses.stream().map(TokenUse::function).toList());
    return withLink(
        doc.list(
            "The specification says:", quotes.stream().limit(MAX_QUOTES).map(Html::text).toList()));
  }

  /** Returns the comment of one form of a function. */
  public Javadoc function(Overload overload, JavaTypes types) {
    Function function = overload.function();
    Javadoc doc = Javadoc.of("The function %s of %s.", Html.code(function.name()), title);
    notes(text.functions(), function.name()).forEach(note -> doc.prose(note, link));
    doc.pre(wrapped(function));
    errors(doc, "It", List.of(function.name()));
    doc.passages(
        "From the specification's list of errors:",
        text.errors().stream()
            .map(SpecText.Note::body)
            .filter(body -> Sentence.words(body.rawText()).contains(function.name()))
            .toList(),
        link);
    List<Parameter> omitted =
        function.parameters().subList(overload.types().size(), function.parameters().size());
    if (!omitted.isEmpty()) {
      doc.paragraph(
          "This form leaves out %s.",
          Html.series(
              omitted.stream()
                  .map(
                      p ->
                          Html.code(
                              p.name()
                                  + p.defaultValue()
                                      .map(value -> " = " + value.spelling())
                                      .orElse("")))
                  .toList(),
              "and"));
    }
    List<ParameterSpec> parameters = overload.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = function.parameters().get(i);
      doc.param(
          parameters.get(i).name(),
          "%s%s",
          describe(parameter.type(), types),
          accepted(function.name(), parameter.name()));
    }
    if (!types.of(function.result()).equals(TypeName.VOID)) {
      doc.returns("%s", describe(function.result(), types));
    }
    return withLink(doc);
  }

  /** Returns the comment of a getter. */
  public Javadoc getter(Field field, JavaTypes types) {
    return withLink(
        Javadoc.of("Returns %s.", Html.code(field.name()))
            .pre(field.declaration())
            .returns("%s", describe(field.type(), types)));
  }

  /** Returns the comment of a setter. */
  public Javadoc setter(Field field, JavaTypes types) {
    return withLink(
        Javadoc.of("Sets %s.", Html.code(field.name()))
            .pre(field.declaration())
            .param("value", "%s", describe(field.type(), types)));
  }

  /** Returns the comment of a type. */
  public Javadoc type(TypeDefinition definition) {
    Javadoc doc = Javadoc.of("The type %s of %s.", Html.code(definition.name()), title);
    notes(text.types(), definition.name()).forEach(note -> doc.prose(note, link));
    return withLink(doc.pre(definition.declaration()));
  }

  private static Stream<Markup.Element> notes(List<SpecText.Note> notes, String subject) {
    return notes.stream().filter(note -> note.subject().equals(subject)).map(SpecText.Note::body);
  }

  private static String wrapped(Function function) {
    String line = function.declaration();
    return line.length() <= 90
        ? line
        : function.result().spelling()
            + " "
            + function.name()
            + function.parameters().stream()
                .map(Parameter::declaration)
                .collect(joining(",\n    ", "(\n    ", ");"));
  }

  private static Html describe(TypeRef type, JavaTypes types) {
    return Html.of(
        types.table().isNullable(type) ? "%s, which may be null" : "%s",
        Html.code(type.spelling()));
  }

  private Html accepted(String function, String parameter) {
    List<String> names =
        behavior.tokenUses().stream()
            .filter(use -> use.function().equals(function) && use.parameter().equals(parameter))
            .flatMap(use -> use.tokens().stream())
            .map(Token::name)
            .toList();
    return names.isEmpty() ? Html.EMPTY : Html.of("; accepts %s", Html.codeSeries(names, "or"));
  }

  private void errors(Javadoc doc, String subject, List<String> functions) {
    List<String> codes =
        ErrorCondition.byCode(behavior.errors()).stream()
            .filter(error -> !Collections.disjoint(error.functions(), functions))
            .map(error -> error.code().name())
            .toList();
    if (!codes.isEmpty()) {
      doc.paragraph(
          "%s can generate %s by the rules of this extension.",
          subject, Html.codeSeries(codes, "or"));
    }
  }
}
