package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Parses types, values and parameter lists. */
final class IdlTypeParser {
  /** Words from C and from native specifications, each with one meaning in WebGL. */
  private static final Map<String, String> SLIPS = Map.of("bool", "boolean", "enum", "GLenum");

  private static final Set<String> KEYWORDS =
      Set.of(
          "attribute",
          "callback",
          "const",
          "dictionary",
          "interface",
          "optional",
          "or",
          "partial",
          "readonly",
          "typedef");

  private final IdlCursor in;
  private int depth;

  IdlTypeParser(IdlCursor in) {
    this.in = in;
  }

  TypeRef type() throws InputException {
    int outer = depth;
    try {
      deeper();
      in.skipExtendedAttributes();
      TypeRef type = nullable(in.accept("(") ? union() : single());
      while (in.peek().is("[") && in.peek(1).is("]")) {
        deeper();
        in.next();
        in.next();
        type = nullable(new TypeRef.Sequence(type));
      }
      return type;
    } finally {
      depth = outer;
    }
  }

  private void deeper() throws InputException {
    if (++depth > Limits.TYPE_DEPTH) {
      throw new InputException(
          in.peek().location(), "types are nested deeper than the limit of " + Limits.TYPE_DEPTH);
    }
  }

  private TypeRef nullable(TypeRef type) {
    return in.accept("?") ? new TypeRef.OrNull(type) : type;
  }

  private TypeRef union() throws InputException {
    List<TypeRef> members = new ArrayList<>(List.of(type()));
    in.expect("or");
    do {
      members.add(type());
    } while (in.accept("or"));
    in.expect(")");
    return new TypeRef.Union(members);
  }

  private TypeRef single() throws InputException {
    IdlToken first = in.peek();
    if (KEYWORDS.contains(first.text())) {
      throw in.unexpected("a type");
    }
    String name = in.name("a type");
    return switch (first.text()) {
      case "void" -> TypeRef.Builtin.UNDEFINED;
      case "long" -> in.accept("long") ? TypeRef.Builtin.LONG_LONG : TypeRef.Builtin.LONG;
      case "unsigned" -> qualified(name, "short", "long");
      case "unrestricted" -> qualified(name, "float", "double");
      case "sequence", "FrozenArray", "ObservableArray" -> new TypeRef.Sequence(argument(name));
      case "Promise" -> new TypeRef.Promise(argument(name));
      case "record" -> mapping();
      default -> {
        String meant = SLIPS.getOrDefault(first.text(), name);
        if (!meant.equals(name)) {
          in.slip(first, "'" + name + "' is no Web IDL type; read as " + meant);
        }
        yield TypeRef.of(meant);
      }
    };
  }

  private TypeRef qualified(String qualifier, String narrow, String wide) throws InputException {
    if (!in.peek().is(narrow) && !in.peek().is(wide)) {
      throw in.unexpected("'" + narrow + "' or '" + wide + "'");
    }
    return TypeRef.of(qualifier + " " + single().spelling());
  }

  private TypeRef argument(String generic) throws InputException {
    if (!in.accept("<")) {
      throw in.unexpected("'<' after " + generic);
    }
    TypeRef argument = type();
    in.expect(">");
    return argument;
  }

  private TypeRef mapping() throws InputException {
    in.expect("<");
    Location where = in.peek().location();
    if (!(type() instanceof TypeRef.Builtin key && key.isString())) {
      throw new InputException(where, "the keys of a record must be strings");
    }
    in.expect(",");
    TypeRef value = type();
    in.expect(">");
    return new TypeRef.Mapping(value);
  }

  Literal value() throws InputException {
    String text = in.peek().text();
    if (text.equals("[") || text.equals("{")) {
      text += in.peek(1).text();
    }
    Literal value = Literal.parse(text).orElseThrow(() -> in.unexpected("a value"));
    in.next();
    if (value == Literal.Keyword.EMPTY_SEQUENCE || value == Literal.Keyword.EMPTY_DICTIONARY) {
      in.next();
    }
    return value;
  }

  Optional<Literal> defaultValue() throws InputException {
    return in.accept("=") ? Optional.of(value()) : Optional.empty();
  }

  List<Parameter> parameters() throws InputException {
    in.expect("(");
    if ((in.peek().is("void") || in.peek().is("undefined")) && in.peek(1).is(")")) {
      in.slip(in.next(), "Web IDL writes an empty parameter list as (); read as that");
    }
    List<Parameter> parameters = new ArrayList<>();
    if (!in.peek().is(")")) {
      do {
        parameters.add(parameter());
      } while (parameters.get(parameters.size() - 1).arity() != Parameter.Arity.VARIADIC
          && in.accept(","));
    }
    in.expect(")");
    return parameters;
  }

  private Parameter parameter() throws InputException {
    in.skipExtendedAttributes();
    if (in.peek().is("in") && !in.peek(2).is(",") && !in.peek(2).is(")")) {
      in.next();
    }
    boolean optional = in.accept("optional");
    TypeRef type = type();
    Parameter.Arity arity = Parameter.Arity.REQUIRED;
    if (optional) {
      arity = Parameter.Arity.OPTIONAL;
    } else if (in.accept("...")) {
      arity = Parameter.Arity.VARIADIC;
    }
    if (in.peek().is("or")) {
      throw new InputException(in.peek().location(), "a union type needs parentheses around it");
    }
    if (TypeRef.of(in.peek().text()) instanceof TypeRef.Builtin) {
      in.slip(
          in.peek(), in.peek().describe() + " is a type in Web IDL; read as the parameter's name");
    }
    String name = in.name("a parameter name");
    return new Parameter(name, type, arity, optional ? defaultValue() : Optional.empty());
  }
}
