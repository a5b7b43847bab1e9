package dev.khrogen.read.c;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.CSyntax;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the little of C that registries use: declarators, prototypes and typedefs. */
public final class CDeclarations {
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z_]\\w*+|\\[[^\\[\\]]*+]|[^\\s\\h]");
  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//[^\\n]*+", Pattern.DOTALL);
  private static final Pattern FUNCTION_POINTER =
      Pattern.compile("typedef([^()]++)\\([\\w\\s]*+\\*\\s*+(\\w++)\\s*+\\)\\s*+\\(([^()]*+)\\)");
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
  private static final int MAX_POINTERS = 8;
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z_]\\w{0," + (Limits.NAME_LENGTH - 1) + "}");

  /** A type, and the name declared with it, which may be empty. */
  public record Declarator(TypeRef type, String name) {
    /** Returns this as the parameter at an index, which names it if it has no name. */
    public Parameter asParameter(int index) {
      return new Parameter(
          name.isEmpty() ? "arg" + index : name, type, Parameter.Arity.REQUIRED, Optional.empty());
    }
  }

  private CDeclarations() {}

  /** Returns whether a text is a C name that is short enough for a file. */
  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Returns a name, or fails unless it {@link #isName}. */
  public static String checkedName(String name, Location location) throws InputException {
    if (!isName(name)) {
      throw new InputException(
          location, "'" + name + "' is no C name of up to " + Limits.NAME_LENGTH + " characters");
    }
    return name;
  }

  /** Returns the type of a macro, which is 64 bits wide if its value or its suffix says so. */
  public static TypeRef typeOf(Literal value, boolean wide) {
    if (value instanceof Literal.Integral) {
      return new TypeRef.Named(wide || !TypeRef.Builtin.LONG.holds(value) ? "GLuint64" : "int");
    }
    return value instanceof Literal.Text
        ? TypeRef.Builtin.BYTE_STRING
        : new TypeRef.Named("double");
  }

  /**
   * Parses a text such as "const GLchar *const *names".
   *
   * @param typeNames turns a type's name as written into its full name
   */
  public static Declarator declarator(
      String text, UnaryOperator<String> typeNames, Location location) throws InputException {
    List<String> words = new ArrayList<>();
    int pointers = 0;
    // Bit n is set if what lies under n stars is const.
    BitSet isConst = new BitSet();
    for (Matcher m = TOKEN.matcher(COMMENT.matcher(text).replaceAll(" ")); m.find(); ) {
      String token = m.group();
      if (token.equals("*") || (token.startsWith("[") && token.length() > 1)) {
        pointers++;
      } else if (token.equals("const")) {
        isConst.set(pointers);
      } else if (token.length() > Limits.NAME_LENGTH
          || token.charAt(0) > 'z'
          || (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_')) {
        throw unreadable(text, location);
      } else if (!IGNORED.contains(token)) {
        words.add(token);
      }
    }
    if (words.size() > 1 && words.get(0).equals("unsigned") && SIZES.contains(words.get(1))) {
      words.set(0, CSyntax.UNSIGNED + words.remove(1));
    }
    if (words.isEmpty() || words.size() > 2 || pointers > MAX_POINTERS) {
      throw unreadable(text, location);
    }
    TypeRef type =
        words.get(0).equals("void")
            ? TypeRef.Builtin.UNDEFINED
            : new TypeRef.Named(typeNames.apply(words.get(0)));
    for (int i = 0; i < pointers; i++) {
      type = new TypeRef.Pointer(type, isConst.get(i));
    }
    return new Declarator(type, words.size() > 1 ? words.get(1) : "");
  }

  /** Parses what stands between the parentheses of a prototype. */
  public static List<Parameter> parameters(
      String list, UnaryOperator<String> typeNames, Location location) throws InputException {
    String text = COMMENT.matcher(list).replaceAll(" ").strip();
    List<Parameter> parameters = new ArrayList<>();
    for (String item : text.matches("(?i)|(GL)?void") ? new String[0] : text.split(",", -1)) {
      parameters.add(declarator(item, typeNames, location).asParameter(parameters.size()));
    }
    return parameters;
  }

  /**
   * Reads the definition of a type. Anything but a plain typedef or a function pointer is opaque.
   */
  public static TypeDefinition type(String name, String source, Location location)
      throws InputException {
    String text = Markup.oneLine(COMMENT.matcher(source).replaceAll(" ")).strip();
    Matcher callback = FUNCTION_POINTER.matcher(text);
    if (callback.find()) {
      return new TypeDefinition.Callback(
          new Function(
              name,
              declarator(callback.group(1), UnaryOperator.identity(), location).type,
              parameters(callback.group(3), UnaryOperator.identity(), location),
              location));
    }
    if (text.startsWith("DECLARE_HANDLE")) {
      return new TypeDefinition.Typedef(
          name, new TypeRef.Pointer(TypeRef.Builtin.UNDEFINED, false), location);
    }
    if (!text.startsWith("typedef") || text.contains("{")) {
      return new TypeDefinition.Opaque(name, location);
    }
    TypeRef type =
        declarator(
                text.substring("typedef".length()).replace(";", ""),
                UnaryOperator.identity(),
                location)
            .type;
    return new TypeDefinition.Typedef(name, type, location);
  }

  private static InputException unreadable(String text, Location location) {
    return new InputException(
        location,
        "cannot read '"
            + Markup.oneLine(text.substring(0, Math.min(80, text.length()))).strip()
            + "' as a C declaration");
  }
}
