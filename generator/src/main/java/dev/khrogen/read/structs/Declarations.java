package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads members, parameters and results, each with its type under the name that is no alias. */
final class Declarations {
  private static final String TERMINATED = "null-terminated";
  private static final int MAX_ELEMENTS = 1 << 20;
  private static final Pattern UNION = Pattern.compile("union ?\\{(.*); ?}");
  private static final Pattern FUNCTION_POINTER =
      Pattern.compile("[^()]*+\\([\\w ]*+\\* *+(\\w++) *+\\) *+\\(.*");

  /** Reads one parameter. */
  interface Reader {
    Declaration read(Markup.Element element) throws InputException;
  }

  final CParser parser;
  private final Dialect.Structs dialect;
  private final Hints hints;

  /** By their text, since few differ. */
  private final Map<String, Length> lengths = new HashMap<>();

  Declarations(
      Dialect.Structs dialect, Hints hints, Map<String, String> aliases, Evaluator constants) {
    this.hints = hints;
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

  List<Declaration> parameters(String owner, Markup.Element parent, Reader reader)
      throws InputException {
    List<Declaration> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Markup.Element element : applying(parent, "param")) {
      Declaration declared = unique(reader.read(element), names);
      all.add(hinted(owner, declared, all.isEmpty() ? declared : all.get(all.size() - 1)));
    }
    return all;
  }

  /** Returns what each element declares: one member, or several in a union without a name. */
  List<List<Declaration>> members(String owner, List<Markup.Element> elements)
      throws InputException {
    List<List<Declaration>> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Markup.Element element : elements) {
      Matcher union = UNION.matcher(element.elements("name").isEmpty() ? element.plainText() : "");
      List<Declaration> own = new ArrayList<>();
      for (String source :
          union.matches() ? List.of(union.group(1).split(";")) : List.of(source(element))) {
        Declaration declared = unique(of(source, element), names);
        own.add(hinted(owner, declared, declared));
      }
      all.add(own);
    }
    return all;
  }

  /** Returns the signature of a parameter that declares one, under that parameter's name. */
  Optional<Command> functionPointer(Markup.Element element) throws InputException {
    String source = source(element);
    Matcher pointer =
        FUNCTION_POINTER.matcher(source.indexOf('(') < 0 ? "" : Markup.oneLine(source));
    return pointer.matches()
            && parser.definition(pointer.group(1), "typedef " + source, element.location())
                instanceof Definition.Callback callback
        ? Optional.of(callback.signature())
        : Optional.empty();
  }

  private static Declaration unique(Declaration declared, Set<String> names) throws InputException {
    if (!names.add(declared.name())) {
      throw new InputException(declared.location(), declared.name() + " is declared twice");
    }
    return declared;
  }

  /** Gives a declaration of a plain header the length and the need that the hints state. */
  private Declaration hinted(String owner, Declaration declared, Declaration previous) {
    if (!dialect.has(Dialect.Trait.PLAIN_HEADER)) {
      return declared;
    }
    CType target = declared.type() instanceof CType.Pointer pointer ? pointer.target() : null;
    boolean counted =
        target != null
            && previous.type() instanceof CType.Named
            && (hints.find(Hints.Kind.COUNTS, owner, previous.name()).isPresent()
                || (target instanceof CType.Named named
                    && named.name().equals("void")
                    && hints.find(Hints.Kind.SIZES, owner, previous.name()).isPresent()));
    Optional<Length> length =
        hints
            .find(Hints.Kind.LEN, owner, declared.name())
            .filter(hint -> target != null)
            .flatMap(Hints.Hint::length)
            .or(
                () ->
                    counted
                        ? Optional.of(new Length.Counted(previous.name(), 0, 1, 1))
                        : Optional.empty());
    return declared.with(
        new Declaration.Usage(
            length,
            target instanceof CType.Pointer && target.baseName().equals("char"),
            hints.find(Hints.Kind.REQUIRED, owner, declared.name()).isEmpty()
                || hints.find(Hints.Kind.OPTIONAL, owner, declared.name()).isPresent(),
            Optional.empty(),
            Optional.empty(),
            List.of()));
  }

  List<Markup.Element> applying(Markup.Element parent, String name) {
    return parent.elements(name).stream()
        .filter(element -> dialect.isAmong(element.attribute("api")))
        .toList();
  }

  Declaration of(Markup.Element element) throws InputException {
    String source = source(element);
    // To a parameter, an array without a size is a pointer.
    return of(
        source.contains("[]") && element.name().equals("param")
            ? source.replaceFirst("(\\w++)\\s*+\\[]\\s*+$", "*$1")
            : source,
        element);
  }

  private Declaration of(String source, Markup.Element element) throws InputException {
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
