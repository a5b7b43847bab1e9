package dev.khrogen.read.spec;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Literal;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.c.CParser;
import dev.khrogen.read.c.Evaluator;
import dev.khrogen.read.c.PlatformTypes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The constants and functions of a text specification, with the prefixes that it may leave off. */
final class TextDeclarations {
  static final String TOKEN_SECTIONS = "new (?:\\w+ )?(?:token|enum|constant|type)|new .*tokens";
  static final String FUNCTION_SECTIONS = "new (?:\\w+ )?(?:procedure|function|command|entry)";

  /** A name and a number that end a line or a cell, and are not the start of a sum or a range. */
  static final Pattern TOKEN =
      Pattern.compile(
          "(?<![\\w<>}\\]])((?:[A-Z]|\\d+[A-Z_])[A-Z0-9_x]{1,140}+)(?:\\h*+[=:]?+\\h*+\\v?+\\h*+(?<=[\\s=:])(0[xX]\\p{XDigit}{1,16}+)(?:u|ull)?+|(?:\\h{2,}+|\\x09|\\h*+=\\h*+)(-?\\d{1,10}+)(?=\\h*+(?:\\v|$|\\(|/)))(?![\\w?]|\\h*+(?:[+]|-+\\h*+0x|\\.\\.))");

  private static final Pattern PROTOTYPE =
      Pattern.compile(
          "(?<![\\w*])((?:(?:const|unsigned|struct)\\s++){0,3}[A-Za-z]\\w*+(?:\\s++(?:GL_)?APIENTRY)?+[\\s*]++)([A-Za-z][\\w{}\\[\\],]*+(?:(?<=[^}\\]])"
              + " [\\w ]{0,20}[}\\]]\\w*+)?+)\\s*+\\(([^()]{0,2000}+)\\)");
  private static final Pattern TYPEDEF = Pattern.compile("typedef[^;]{1,600};");

  private static final CParser PARSER = new CParser(TextDeclarations::typeName, Evaluator.NO_NAMES);

  private final Api.Kind main;
  private final Diagnostics diagnostics;
  private final Map<String, Value> constants = new LinkedHashMap<>();
  private final Map<String, Command> functions = new LinkedHashMap<>();

  TextDeclarations(SpecSections sections, Api.Kind main, Diagnostics diagnostics) {
    this.main = main;
    this.diagnostics = diagnostics;
    sections.named(TOKEN_SECTIONS + "|" + FUNCTION_SECTIONS).forEach(this::readConstants);
    sections.named(FUNCTION_SECTIONS).forEach(this::readFunctions);
  }

  Feature.Declared of(Api.Kind kind) {
    return new Feature.Declared(
        constants.values().stream().filter(c -> c.name().startsWith(kind.prefix() + "_")).toList(),
        functions.values().stream()
            .filter(f -> kindOf(f.name()).equals(Optional.of(kind)))
            .toList(),
        List.of());
  }

  Collection<Command> functions() {
    return functions.values();
  }

  String constantName(String written) {
    return Api.Kind.byPrefixOf(written).isPresent() ? written : main.prefix() + "_" + written;
  }

  String functionName(String written) {
    return kindOf(written).isPresent() ? written : main.functionPrefix() + written;
  }

  private static Optional<Api.Kind> kindOf(String function) {
    return Stream.of(Api.Kind.GLX, Api.Kind.GL, Api.Kind.EGL, Api.Kind.WGL)
        .filter(kind -> function.matches(kind.functionPrefix() + "[A-Z].*"))
        .findFirst();
  }

  private void readConstants(SpecSections.Section section) {
    for (Matcher m = TOKEN.matcher(section.text()); m.find(); ) {
      String name = constantName(m.group(1));
      Location location = section.at(m.start());
      Literal.parse(m.group(2) != null ? m.group(2) : m.group(3))
          .ifPresent(
              value -> {
                Value stated =
                    new Value(name, PlatformTypes.ofMacro(value, false), value, location);
                Value first = constants.putIfAbsent(name, stated);
                if (first != null && !first.token().equals(stated.token())) {
                  diagnostics.warning(location, stated.describeConflict(first) + ", which is used");
                }
              });
    }
  }

  private void readFunctions(SpecSections.Section section) {
    String text =
        TYPEDEF.matcher(section.text()).replaceAll(typedef -> " ".repeat(typedef.group().length()));
    for (Matcher m = PROTOTYPE.matcher(text); m.find(); ) {
      String written = m.group(2);
      String result =
          m.group(1).replaceAll("\\b(const|unsigned|struct|(GL_)?APIENTRY)\\b|[\\s*]", "");
      // Prose such as "see Enable(cap)" has no type in front.
      boolean typed =
          result.equals("void")
              || PlatformTypes.has(typeName(result))
              || result.matches("(E?GL|H|X)\\w+|Display");
      if (!typed || (kindOf(written).isEmpty() && !Character.isUpperCase(written.charAt(0)))) {
        continue;
      }
      Location location = section.at(m.start());
      try {
        if (!written.matches("\\w+")) {
          throw new InputException(
              location,
              written + " stands for several functions, whose types the text does not spell out");
        }
        String name = CNames.checked(functionName(written), location);
        functions.putIfAbsent(
            name,
            new Command(
                name,
                PARSER.declaration(m.group(1), location).type(),
                PARSER.parameters(m.group(3), location),
                location));
      } catch (InputException e) {
        diagnostics.warning(location, e.diagnostic().message() + "; it is left out");
      }
    }
  }

  /** Specifications write enum and sizei for GLenum and GLsizei. */
  private static String typeName(String written) {

    return Stream.of(
            "GL" + written,
            written,
            "GL" + written + "ARB",
            "GL" + written.replaceFirst("^GL|(EXT|ARB|NV|OES)$", ""),
            "GL" + written.toLowerCase(Locale.ROOT).replaceFirst("^gl", ""))
        .filter(PlatformTypes::has)
        .findFirst()
        .orElse(written);
  }
}
