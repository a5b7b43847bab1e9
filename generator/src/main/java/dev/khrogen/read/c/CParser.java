package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.prose.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses declarations, parameter lists and typedefs.
 *
 * @param typeNames turns a type's name as written into the one that the model uses
 * @param constants gives the lengths of arrays
 */
public record CParser(UnaryOperator<String> typeNames, Evaluator constants) {
  /** Takes names as they stand, and knows no constants. */
  public static final CParser PLAIN = new CParser(UnaryOperator.identity(), Evaluator.NO_NAMES);

  private static final Pattern FUNCTION_POINTER =
      Pattern.compile("typedef([^();]++)\\([\\w\\s]*+\\*\\s*+(\\w++)\\s*+\\)\\s*+\\(([^()]*+)\\)");
  private static final Pattern TYPEDEF = Pattern.compile("\\btypedef\\b([^;]*+)");
  private static final Pattern NO_PARAMETERS = Pattern.compile("(?i)|(GL)?void");
  private static final Set<String> IGNORED =
      Set.of(
          "struct",
          "union",
          "signed",
          "extern",
          "APIENTRY",
          "GLAPIENTRY",
          "GL_APIENTRY",
          "GL_APICALL",
          "GLAPI",
          "EGLAPI",
          "EGLAPIENTRY",
          "WINAPI");
  private static final Set<String> SIZES = Set.of("char", "short", "int", "long");
  private static final int MAX_LEVELS = 8;

  /**
   * Parses a text such as "const GLchar *const *names" or "uint32_t mask:8". The name may be
   * missing.
   */
  public Declaration declaration(String text, Location location) throws InputException {
    CTokens tokens = new CTokens(text, () -> unreadable(text, location));
    boolean isConst = qualifiers(tokens);
    String base = tokens.take();
    tokens.require(CNames.isName(base));
    if (base.equals("unsigned") && SIZES.contains(tokens.peek(0))) {
      base += " " + tokens.take();
    }
    isConst |= qualifiers(tokens);
    CType type = new CType.Named(base.equals("void") ? base : typeNames.apply(base), isConst);
    for (int stars = 1; tokens.accept("*"); stars++) {
      tokens.require(stars <= MAX_LEVELS);
      type = new CType.Pointer(type, qualifiers(tokens));
    }
    // Some specifications put the brackets before the name, as Java does.
    type = arrays(type, tokens, 0, location);
    String name = CNames.isName(tokens.peek(0)) ? tokens.take() : "";
    type = arrays(type, tokens, 0, location);
    int bits = 0;
    if (tokens.accept(":")) {
      tokens.require(tokens.peek(0).matches("[1-9]\\d?"));
      bits = Integer.parseInt(tokens.take());
    }
    tokens.require(tokens.atEnd());
    return new Declaration(name, type, bits, Declaration.Usage.NONE, location);
  }

  /** Parses a parameter, whose arrays are pointers. One without a name gets it from its index. */
  public Declaration parameter(String text, int index, Location location) throws InputException {
    Declaration declared = declaration(text, location);
    if (declared.bits() > 0) {
      throw unreadable(text, location);
    }
    String name = declared.name().isEmpty() ? "arg" + index : declared.name();
    return new Declaration(name, declared.type().decayed(), 0, declared.usage(), location);
  }

  /** Parses what stands between the parentheses of a prototype. */
  public List<Declaration> parameters(String list, Location location) throws InputException {
    String text = CTokens.withoutComments(list).strip();
    List<Declaration> parameters = new ArrayList<>();
    for (String item :
        NO_PARAMETERS.matcher(text).matches() ? new String[0] : text.split(",", -1)) {
      parameters.add(parameter(item, parameters.size(), location));
    }
    return parameters;
  }

  /**
   * Reads the definition of a type. Anything but a plain typedef or a function pointer is opaque.
   * Where the preprocessor chooses among several, the last is the one for C.
   */
  public Definition definition(String name, String source, Location location)
      throws InputException {
    String text = Markup.oneLine(CTokens.withoutComments(source)).strip();
    Matcher callback = FUNCTION_POINTER.matcher(text);
    if (callback.find()) {
      CType result = declaration(callback.group(1), location).type();
      return new Definition.Callback(
          new Command(name, result, parameters(callback.group(3), location), location));
    }
    if (text.startsWith("DECLARE_HANDLE")) {
      return new Definition.Typedef(name, CType.Pointer.ANY, Optional.empty());
    }
    Optional<String> typedef =
        TYPEDEF
            .matcher(text)
            .results()
            .map(found -> found.group(1))
            .filter(declared -> declared.contains(name))
            .reduce((first, next) -> next);
    if (typedef.isEmpty() || text.contains("{")) {
      return new Definition.Opaque(name);
    }
    CType type = declaration(typedef.get(), location).type().decayed();
    // In "typedef struct A A", the two are different names to C.
    return type instanceof CType.Named && type.baseName().equals(name)
        ? new Definition.Opaque(name)
        : new Definition.Typedef(name, type, Optional.empty());
  }

  /** Passes over keywords, and returns whether const was among them. */
  private static boolean qualifiers(CTokens tokens) throws InputException {
    boolean isConst = false;
    while (tokens.peek(0).equals("const") || IGNORED.contains(tokens.peek(0))) {
      isConst |= tokens.take().equals("const");
    }
    return isConst;
  }

  private CType arrays(CType element, CTokens tokens, int depth, Location location)
      throws InputException {
    if (!tokens.accept("[")) {
      return element;
    }
    tokens.require(depth < MAX_LEVELS);
    StringJoiner written = new StringJoiner(" ");
    while (!tokens.accept("]")) {
      written.add(tokens.take());
    }
    int length = constants.positive(written.toString()).orElse(0);
    return new CType.Array(
        arrays(element, tokens, depth + 1, location), length, written.toString());
  }

  /** Returns the error for a text that is no declaration. */
  public static InputException unreadable(String text, Location location) {
    String start = Markup.oneLine(text).strip();
    return new InputException(
        location,
        "cannot read '"
            + start.substring(0, Math.min(80, start.length()))
            + "' as a C declaration");
  }
}
