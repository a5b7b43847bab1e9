package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses the body of one interface, mixin or namespace. */
final class IdlMemberParser {
  private static final Set<String> SPECIALS =
      Set.of("getter", "setter", "deleter", "creator", "legacycaller", "stringifier");
  private static final Set<String> COLLECTIONS =
      Set.of("iterable", "async_iterable", "maplike", "setlike", "async", "serializer");

  private final IdlCursor in;
  private final IdlTypeParser types;
  private final List<Constant> constants = new ArrayList<>();
  private final List<Function> functions = new ArrayList<>();
  private final List<Field> attributes = new ArrayList<>();

  IdlMemberParser(IdlCursor in, IdlTypeParser types) {
    this.in = in;
    this.types = types;
  }

  Members members(Optional<String> parent) {
    return new Members(parent.stream().toList(), constants, functions, attributes);
  }

  void member() throws InputException {
    in.skipExtendedAttributes();
    IdlToken first = in.peek();
    if (in.accept("const")) {
      constant(first.location());
    } else if (in.accept("constructor")) {
      // A Java interface has no constructors, and the context creates every WebGL object.
      types.parameters();
      in.expect(";");
    } else if (first.is("static")
        || COLLECTIONS.contains(in.peek(first.is("readonly") ? 1 : 0).text())) {
      leaveOut(first);
    } else {
      attributeOrOperation(first);
    }
  }

  private void constant(Location location) throws InputException {
    TypeRef type = types.type();
    String name = in.name("the constant's name");
    in.expect("=");
    Literal value = types.value();
    in.expect(";");
    constants.add(new Constant(name, type, value, location));
  }

  private void attributeOrOperation(IdlToken first) throws InputException {
    boolean special = false;
    while (SPECIALS.contains(in.peek().text())) {
      in.next();
      special = true;
    }
    if (special && in.peek().is(";")) {
      leaveOut(first);
      return;
    }
    in.accept("inherit");
    boolean readonly = in.accept("readonly");
    if (readonly || in.peek().is("attribute")) {
      in.expect("attribute");
      TypeRef type = types.type();
      String name = in.name("the attribute's name");
      in.expect(";");
      attributes.add(
          new Field(
              name,
              type,
              readonly ? Field.Kind.READONLY : Field.Kind.WRITABLE,
              Optional.empty(),
              first.location()));
      return;
    }
    TypeRef result = types.type();
    if (in.peek().is("(")) {
      if (!special) {
        throw new InputException(
            first.location(),
            "an operation needs a return type and a name, but only "
                + result.spelling()
                + " is given");
      }
      leaveOut(first);
      return;
    }
    String name = in.name("the operation's name");
    List<Parameter> parameters = types.parameters();
    if (in.accept("raises")) {
      skipRaises();
    }
    in.expect(";");
    functions.add(new Function(name, result, parameters, first.location()));
  }

  private void skipRaises() throws InputException {
    in.expect("(");
    do {
      in.name("an exception");
    } while (in.accept(","));
    in.expect(")");
  }

  private void leaveOut(IdlToken first) throws InputException {
    while (!in.atEnd() && !in.peek().is(";")) {
      in.next();
    }
    in.expect(";");
    in.slip(
        first,
        "this " + first.describe() + " member has no form in a Java interface, and is left out");
  }
}
