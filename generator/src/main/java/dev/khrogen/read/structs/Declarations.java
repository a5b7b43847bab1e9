package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.c.CParser;
import dev.khrogen.read.c.Evaluator;
import dev.khrogen.read.c.Lengths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads members, parameters and results, each with its type under the name that is no alias. */
final class Declarations {
  private static final String TERMINATED = "null-terminated";
  private static final int MAX_ELEMENTS = 1 << 20;

  final CParser parser;
  private final Dialect.Structs dialect;

  /** By their text, since few differ. */
  private final Map<String, Length> lengths = new HashMap<>();

  Declarations(Dialect.Structs dialect, Map<String, String> aliases, Evaluator constants) {
    this.dialect = dialect;
    parser = new CParser(name -> aliases.getOrDefault(name, name), constants);
  }

  /** Returns an element's C, without its comment. */
  static String source(Markup.Element element) {
    StringBuilder text = new StringBuilder();
    for (Markup child : element.children()) {
      String tag = child instanceof Markup.Element inner ? inner.name() : "";
      if (!tag.equals("comment")) {
        text.append(tag.equals("name") ? " " : "").append(child.rawText());
      }
    }
    return text.toString();
  }

  List<Declaration> all(Markup.Element parent, String name) throws InputException {
    List<Declaration> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Markup.Element element : applying(parent, name)) {
      Declaration declared = of(element);
      if (!names.add(declared.name())) {
        throw new InputException(element.location(), declared.name() + " is declared twice");
      }
      all.add(declared);
    }
    return all;
  }

  List<Markup.Element> applying(Markup.Element parent, String name) {
    return parent.elements(name).stream()
        .filter(element -> dialect.isAmong(element.attribute("api")))
        .toList();
  }

  Declaration of(Markup.Element element) throws InputException {
    String source = source(element);
    Declaration declared = parser.declaration(source, element.location());
    if (declared.name().isEmpty()) {
      throw CParser.unreadable(source, element.location());
    }
    checkDimensions(declared);
    List<String> stated =
        RegistryXml.list(
            element.attribute(element.attribute("altlen").isEmpty() ? "len" : "altlen"));
    return declared.with(
        new Declaration.Usage(
            stated.stream()
                .findFirst()
                .filter(first -> !first.equals(TERMINATED))
                .map(this::length),
            stated.contains(TERMINATED),
            element.attribute("optional").startsWith("true")
                || element.attribute("noautovalidity").equals("true"),
            Optional.empty(),
            RegistryXml.list(element.attribute("stride")).stream().findFirst(),
            RegistryXml.list(element.attribute("validstructs"))));
  }

  private Length length(String text) {
    return lengths.computeIfAbsent(text, key -> Lengths.parse(key, parser.constants()));
  }

  private static void checkDimensions(Declaration declared) throws InputException {
    long elements = 1;
    for (CType type = declared.type(); type instanceof CType.Array array; type = array.element()) {
      elements *= array.length();
      if (elements < 1 || elements > MAX_ELEMENTS) {
        throw new InputException(
            declared.location(),
            "the size "
                + array.written()
                + " of "
                + declared.name()
                + " is no number from 1 to "
                + MAX_ELEMENTS);
      }
    }
  }
}
