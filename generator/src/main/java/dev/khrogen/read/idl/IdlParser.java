package dev.khrogen.read.idl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses Web IDL, in today's grammar and the older ones, into type definitions. */
public final class IdlParser {
  private static final Set<String> DEFINITIONS =
      Set.of(
          "interface",
          "dictionary",
          "enum",
          "callback",
          "typedef",
          "partial",
          "namespace",
          "[",
          "}",
          "");

  private final IdlCursor in;
  private final IdlTypeParser types;
  private final IdlDefinitions definitions;
  private int openModules;

  private IdlParser(Markup idl, Diagnostics diagnostics) {
    Diagnostics syntax = diagnostics.about(Topic.IDL_SYNTAX);
    in = new IdlCursor(IdlTokenizer.tokenize(idl, syntax), syntax);
    types = new IdlTypeParser(in);
    definitions = new IdlDefinitions(diagnostics);
  }

  /** Returns what can be read. A broken member or definition is reported and left out. */
  public static IdlDefinitions parse(Markup idl, Diagnostics diagnostics) {
    IdlParser parser = new IdlParser(idl, diagnostics);
    while (!parser.in.atEnd()) {
      parser.in.recovering(parser::definition);
    }
    if (parser.openModules > 0) {
      diagnostics.error(parser.in.unexpected("'}' to close the module"));
    }
    return parser.definitions;
  }

  /** Parses text that is one type and nothing else. */
  public static TypeRef parseType(Markup text, Diagnostics diagnostics) throws InputException {
    IdlParser parser = new IdlParser(text, diagnostics);
    TypeRef type = parser.types.type();
    if (!parser.in.atEnd()) {
      throw parser.in.unexpected("the end of the type");
    }
    return type;
  }

  private void definition() throws InputException {
    in.skipExtendedAttributes();
    Location location = in.peek().location();
    boolean partial = in.accept("partial");
    if (in.accept("interface") || in.accept("namespace")) {
      interfaceBody(partial, location);
    } else if (in.accept("dictionary")) {
      dictionary(partial, location);
    } else if (partial) {
      throw in.unexpected("'interface' or 'dictionary'");
    } else if (in.accept("callback")) {
      callback(location);
    } else if (in.accept("enum")) {
      enumeration(location);
    } else if (in.accept("typedef")) {
      typedef(location);
    } else if (in.peek(1).is("includes") || in.peek(1).is("implements")) {
      inclusion(location);
    } else if (in.accept("module")) {
      in.name("the module's name");
      in.expect("{");
      openModules++;
    } else if (openModules > 0 && in.accept("}")) {
      openModules--;
      in.accept(";");
    } else {
      throw in.unexpected("a definition, such as an interface");
    }
  }

  private void interfaceBody(boolean partial, Location location) throws InputException {
    boolean mixin = in.accept("mixin");
    String name = in.name("the interface's name");
    if (in.accept(";")) {
      definitions.add(new TypeDefinition.Opaque(name, location), true);
      return;
    }
    Optional<String> parent = parent();
    IdlMemberParser members = new IdlMemberParser(in, types);
    body(
        name,
        () -> {
          IdlToken first = in.peek();
          if (in.accept("typedef")) {
            typedef(first.location());
            in.slip(first, "a typedef belongs outside the interface; read as if it stood there");
          } else {
            members.member();
          }
        });
    definitions.add(new TypeDefinition.Interface(name, members.members(parent), location), partial);
    if (mixin) {
      definitions.markMixin(name);
    }
  }

  private void dictionary(boolean partial, Location location) throws InputException {
    String name = in.name("the dictionary's name");
    Optional<String> parent = parent();
    List<Field> fields = new ArrayList<>();
    body(
        name,
        () -> {
          in.skipExtendedAttributes();
          Location start = in.peek().location();
          Field.Kind kind = in.accept("required") ? Field.Kind.REQUIRED : Field.Kind.OPTIONAL;
          TypeRef type = types.type();
          Field field =
              new Field(in.name("the member's name"), type, kind, types.defaultValue(), start);
          in.expect(";");
          fields.add(field);
        });
    definitions.add(new TypeDefinition.Dictionary(name, parent, fields, location), partial);
  }

  private Optional<String> parent() throws InputException {
    return in.accept(":") ? Optional.of(in.name("the name of the parent")) : Optional.empty();
  }

  private void body(String name, IdlCursor.Rule member) throws InputException {
    in.expect("{");
    while (!in.atEnd() && !in.peek().is("}")) {
      in.recovering(member);
    }
    close(name);
  }

  private void close(String name) throws InputException {
    IdlToken brace = in.peek();
    in.expect("}");
    if (in.accept(";")) {
      return;
    }
    if (!DEFINITIONS.contains(in.peek().text())
        && !in.peek(1).is("includes")
        && !in.peek(1).is("implements")) {
      throw in.unexpected("';'");
    }
    in.slip(brace, "no semicolon after " + name + "; read as if there were one");
  }

  private void callback(Location location) throws InputException {
    if (in.accept("interface")) {
      interfaceBody(false, location);
      return;
    }
    String name = in.name("the callback's name");
    in.expect("=");
    Function signature = new Function(name, types.type(), types.parameters(), location);
    in.expect(";");
    definitions.add(new TypeDefinition.Callback(signature), false);
  }

  private void enumeration(Location location) throws InputException {
    String name = in.name("the enum's name");
    in.expect("{");
    List<String> values = new ArrayList<>();
    do {
      if (in.peek().kind() != IdlToken.Kind.STRING) {
        throw in.unexpected("a string");
      }
      values.add(((Literal.Text) types.value()).value());
    } while (in.accept(",") && !in.peek().is("}"));
    close(name);
    definitions.add(new TypeDefinition.Enumeration(name, values, location), false);
  }

  private void typedef(Location location) throws InputException {
    TypeRef type = types.type();
    String name = in.name("the typedef's name");
    in.expect(";");
    definitions.add(new TypeDefinition.Typedef(name, type, location), false);
  }

  private void inclusion(Location location) throws InputException {
    String target = in.name("an interface");
    in.next();
    String source = in.name("a mixin");
    in.expect(";");
    definitions.include(target, source, location);
  }
}
