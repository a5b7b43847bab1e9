package dev.khrogen.report;

import static java.util.stream.Collectors.joining;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Status;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.prose.Sentence;
import dev.khrogen.model.prose.SpecText;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that the parts of one WebGL specification agree with each other. */
record SpecCheck(Extension extension, Diagnostics diagnostics) {
  private static final Pattern CONSTANT =
      Pattern.compile("\\b(?:GL_)?+([A-Z][A-Z0-9]*+(?:_[A-Z0-9x]++)++)(?![\\w{*])");
  private static final Pattern FOLDER =
      Pattern.compile("(?:^|/)((?:proposals/|rejected/)?[^/]+/)extension\\.xml$");

  void run(Set<String> constants) {
    href();
    extension.text().functions().forEach(this::newfun);
    Stream.concat(extension.text().tokens().stream(), extension.text().errors().stream())
        .flatMap(note -> Sentence.in(note.body()).stream())
        .forEach(
            sentence ->
                CONSTANT
                    .matcher(sentence.text())
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> !constants.contains(name))
                    .forEach(
                        name ->
                            diagnostics
                                .about(Topic.UNKNOWN_CONSTANT)
                                .warning(
                                    sentence.location(),
                                    name
                                        + " is no constant of WebGL or an extension"
                                        + Suggestions.didYouMean(name, constants))));
  }

  private void href() {
    Status status = extension.listing().status();
    String expected = status.folder() + extension.name() + "/";
    Diagnostics findings = diagnostics.about(Topic.HREF);
    extension
        .listing()
        .link()
        .filter(link -> link.getHost().endsWith("khronos.org"))
        .map(link -> link.getPath().replaceFirst(".*?/extensions/", ""))
        .filter(href -> !href.equals(expected))
        .ifPresent(
            href ->
                findings.warning(
                    extension.location(),
                    "the href is " + href + ", but the name and the status call for " + expected));
    Matcher folder = FOLDER.matcher(extension.location().file().replace('\\', '/'));
    if (folder.find() && !folder.group(1).equals(expected)) {
      findings.warning(
          extension.location(),
          "the folder is "
              + folder.group(1)
              + ", but the name and the status call for "
              + expected);
    }
  }

  private void newfun(SpecText.Note note) {
    Stream<Members> interfaces =
        extension.types().stream()
            .flatMap(
                type ->
                    type instanceof TypeDefinition.Interface object
                        ? Stream.of(object.members())
                        : Stream.empty());
    List<Function> declared =
        Stream.concat(Stream.of(extension.members()), interfaces)
            .flatMap(members -> members.functions().stream())
            .filter(f -> f.name().equals(note.subject()))
            .toList();
    Diagnostics findings = diagnostics.about(Topic.NEWFUN_MISMATCH);
    String stated =
        signature(
            note.body().attribute("type"),
            note.body().elements("param").stream().map(param -> param.attribute("type")));
    if (declared.isEmpty()) {
      // A function may also be inherited, belong to a type in prose, or have been left out as
      // broken.
      boolean broken =
          diagnostics.toList().stream()
              .anyMatch(
                  d ->
                      d.isError()
                          && d.topic() != Topic.NATIVE_VALUE
                          && d.location().file().equals(extension.location().file()));
      if (!broken && extension.members().parents().isEmpty() && !note.subject().contains(".")) {
        findings.warning(
            note.body().location(),
            "newfun lists " + note.subject() + ", which the IDL does not give");
      }
    } else if (declared.stream().noneMatch(function -> signature(function).equals(stated))) {
      findings.warning(
          note.body().location(),
          "newfun gives "
              + note.subject()
              + " as "
              + stated
              + ", but the IDL as "
              + signature(declared.get(0)));
    }
  }

  private static String signature(Function function) {
    return signature(
        function.result().spelling(),
        function.parameters().stream().map(parameter -> parameter.type().spelling()));
  }

  private static String signature(String result, Stream<String> parameters) {
    return Markup.oneLine(
            (result.isEmpty() ? "undefined" : result)
                + " ("
                + parameters
                    .map(type -> type.replaceAll("\\[\\w+]\\s*|\\boptional\\s+|[()]", ""))
                    .collect(joining(", "))
                + ")")
        .replaceAll("\\bvoid\\b", "undefined");
  }
}
