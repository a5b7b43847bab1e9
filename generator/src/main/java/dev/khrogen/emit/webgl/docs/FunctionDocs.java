package dev.khrogen.emit.webgl.docs;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.emit.webgl.mapping.Overload;
import dev.khrogen.emit.webgl.mapping.QueryForm;
import dev.khrogen.emit.webgl.mapping.Uploads;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.Token;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.registry.FunctionSummary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Writes the Javadoc of the forms of one function. */
public final class FunctionDocs {
  private final SpecDocs spec;
  private final Function function;
  private final List<QueryForm> queries;
  private final Map<String, Html> parameterWords = new HashMap<>();

  /** Takes the typed forms that the function has, if it is a query. */
  public FunctionDocs(SpecDocs spec, Function function, List<QueryForm> queries) {
    this.spec = spec;
    this.function = function;
    this.queries = queries;
  }

  /**
   * Returns the comment of an overload.
   *
   * @param receiver the name of a first parameter that is the context, if there is one
   */
  public Javadoc of(Overload overload, Optional<String> receiver) {
    Javadoc doc = new Javadoc();
    Optional<FunctionSummary> summary =
        spec.extension().isPresent() ? Optional.empty() : FunctionSummary.of(function.name());
    summary.ifPresent(known -> doc.paragraph("%s", known.sentence()));
    SpecDocs.notes(spec.text().functions(), function.name())
        .forEach(note -> doc.prose(note, spec.link()));
    doc.declaration(wrapped());
    spec.extension()
        .flatMap(extension -> spec.index().twin(extension, function))
        .ifPresent(twin -> doc.paragraph("%s", twin));
    errors(doc);
    if (!queries.isEmpty()) {
      doc.paragraph(
          "For a typed result, call %s.",
          Html.codeSeries(
              queries.stream().map(form -> form.method(function.name())).toList(), "or"));
    }
    List<Parameter> omitted =
        function.parameters().subList(overload.types().size(), function.parameters().size());
    if (!omitted.isEmpty()) {
      doc.paragraph(
          "This form leaves out %s.",
          Html.codeSeries(
              omitted.stream()
                  .map(
                      p ->
                          p.name()
                              + p.defaultValue().map(value -> " = " + value.spelling()).orElse(""))
                  .toList(),
              "and"));
    }
    receiver.ifPresent(name -> doc.param(name, "the context to call it on"));
    parameters(
        doc,
        overload,
        parameter ->
            parameterWords.computeIfAbsent(
                parameter.name(), key -> words(parameter, (use, token) -> true)));
    if (!overload.result().equals(TypeName.VOID)) {
      doc.returns(
          "%s",
          isQuery()
              ? "a value whose type the Javadoc of the constant gives"
              : spec.words(function.result()));
    }
    return spec.extension().isPresent()
        ? spec.withLink(doc)
        : doc.see(summary.map(FunctionSummary::page), "MDN");
  }

  /** Returns the comment of a typed form of a query. */
  public Javadoc query(Overload overload, QueryForm form, Optional<String> receiver) {
    Javadoc doc =
        Javadoc.of("Calls %s for a result that is %s.", Html.code(function.name()), form.kind());
    receiver.ifPresent(name -> doc.param(name, "the context to call it on"));
    JavaTypes types = spec.index().types();
    parameters(
        doc,
        overload,
        parameter ->
            words(
                parameter,
                (use, token) ->
                    use.result(token.name())
                        .map(type -> QueryForm.of(type, types).contains(form))
                        .orElse(true)));
    return doc.returns(
            "the result; %s if there is none, as after an error or when the context is lost",
            form.forNull())
        .throwsIf(IllegalArgumentException.class, "if the result is not %s", form.kind());
  }

  /** Returns the comment of the form that passes null for one parameter. */
  public Javadoc without(Overload overload, int index) {
    Javadoc doc =
        Javadoc.of(
            "Calls %s with null for %s, which would be ambiguous there.",
            Html.code(function.name()), Html.code(function.parameters().get(index).name()));
    List<ParameterSpec> parameters = overload.parameters();
    IntStream.range(0, parameters.size())
        .filter(i -> i != index)
        .forEach(
            i ->
                doc.param(
                    parameters.get(i).name(),
                    "%s",
                    words(function.parameters().get(i), (use, token) -> true)));
    return overload.result().equals(TypeName.VOID)
        ? doc
        : doc.returns("%s", spec.words(function.result()));
  }

  private boolean isQuery() {
    return function.result() == TypeRef.Builtin.ANY
        && function.parameters().stream()
            .anyMatch(
                p ->
                    !spec.index()
                        .tokens(
                            spec.title(),
                            function.name(),
                            p.name(),
                            (use, token) -> use.result(token.name()).isPresent())
                        .isEmpty());
  }

  private void parameters(
      Javadoc doc, Overload overload, java.util.function.Function<Parameter, Html> words) {
    List<ParameterSpec> parameters = overload.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      doc.param(
          parameters.get(i).name(),
          "%s",
          Uploads.of(spec.index().types(), overload, i)
              .map(upload -> Html.text(upload.words()))
              .orElse(words.apply(function.parameters().get(i))));
    }
  }

  private Html words(Parameter parameter, BiPredicate<TokenUse, Token> wanted) {
    return spec.index().tokens(spec.title(), function.name(), parameter.name(), wanted).stream()
        .reduce((first, next) -> Html.of("%s; %s", first, next))
        .map(
            tokens ->
                spec.index().types().table().resolve(parameter.type()) instanceof TypeRef.Sequence
                    ? Html.of("each %s", tokens)
                    : tokens)
        .orElseGet(() -> spec.argumentWords(parameter.type()));
  }

  private void errors(Javadoc doc) {
    List<String> codes =
        spec.extension().isEmpty()
            ? spec.index().addedErrors(function.name())
            : ErrorCondition.byCode(spec.behavior().errors()).stream()
                .filter(error -> error.functions().contains(function.name()))
                .map(error -> error.code().name())
                .toList();
    if (!codes.isEmpty()) {
      doc.paragraph(
          spec.extension().isEmpty()
              ? "Extensions add further causes of %s."
              : "It can generate %s by the rules of this extension.",
          Html.codeSeries(codes, "or"));
    }
    doc.passages(
        "From the specification's list of errors:",
        spec.text().errors().stream()
            .map(SpecText.Note::body)
            .filter(body -> Sentence.words(body.rawText()).contains(function.name()))
            .toList(),
        spec.link());
  }

  private String wrapped() {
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
}
