package dev.khrogen.read.webgl;

import static dev.khrogen.read.webgl.ExtensionXml.all;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.idl.IdlParser;
import dev.khrogen.read.xml.Mixed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads an extension's IDL and newtypes, and tells the extension object from the other types. */
final class DeclarationReader {
  record Declarations(Members members, List<TypeDefinition> types) {}

  private DeclarationReader() {}

  static Declarations read(String name, ExtensionXml xml, Diagnostics diagnostics) {
    List<Markup> pieces = new ArrayList<>();
    for (Mixed idl : xml.idl) {
      pieces.add(idl.markup());
      pieces.add(new Markup.Text("\n", idl.location()));
    }
    Markup idl = new Markup.Element("idl", Map.of(), pieces, xml.location());
    List<TypeDefinition> types =
        new ArrayList<>(IdlParser.parse(idl, diagnostics).withMixinsApplied());
    Optional<TypeDefinition.Interface> object = extensionObject(name, types);
    Set<String> defined =
        types.stream().map(TypeDefinition::name).collect(Collectors.toCollection(HashSet::new));
    object.ifPresent(types::remove);
    object
        .filter(o -> !o.name().equals(name))
        .ifPresent(
            o ->
                diagnostics.warning(
                    o.location(),
                    "no interface is named "
                        + name
                        + "; "
                        + o.name()
                        + " is taken as the extension object"));

    // The IDL is the authority; newtypes only supplies the types that it leaves out.
    for (ExtensionXml.Declared typedef : all(xml.newtypes, t -> t.typedef)) {
      if (isNew(typedef, defined, diagnostics)) {
        typedef(typedef, diagnostics).ifPresent(types::add);
      }
    }
    for (ExtensionXml.Declared type : all(xml.newtypes, t -> t.interfaces)) {
      if (isNew(type, defined, diagnostics)) {
        types.add(new TypeDefinition.Interface(type.name, Members.NONE, type.location()));
      }
    }
    return new Declarations(
        object.map(TypeDefinition.Interface::members).orElse(Members.NONE), types);
  }

  private static boolean isNew(
      ExtensionXml.Declared type, Set<String> defined, Diagnostics diagnostics) {
    if (!type.name.matches("[A-Za-z][\\w-]{0," + (Limits.NAME_LENGTH - 1) + "}")) {
      diagnostics.error(type.location(), "'" + type.name + "' is no type name");
      return false;
    }
    return defined.add(type.name);
  }

  private static Optional<TypeDefinition> typedef(
      ExtensionXml.Declared typedef, Diagnostics diagnostics) {
    try {
      Markup type =
          typedef.markup().elements("type").stream()
              .findFirst()
              .orElseThrow(
                  () -> new InputException(typedef.location(), "a <typedef> needs a <type>"));
      return Optional.of(
          new TypeDefinition.Typedef(
              typedef.name, IdlParser.parseType(type, diagnostics), typedef.location()));
    } catch (InputException e) {
      diagnostics.error(e);
      return Optional.empty();
    }
  }

  /** The interface with the extension's name; else the only one that stands alone. */
  private static Optional<TypeDefinition.Interface> extensionObject(
      String name, List<TypeDefinition> types) {
    List<TypeDefinition.Interface> interfaces =
        types.stream()
            .filter(TypeDefinition.Interface.class::isInstance)
            .map(TypeDefinition.Interface.class::cast)
            .toList();
    Set<String> used =
        types.stream()
            .flatMap(TypeDefinition::typeRefs)
            .flatMap(TypeRef::names)
            .collect(Collectors.toSet());
    List<TypeDefinition.Interface> alone =
        interfaces.stream().filter(i -> i.parents().isEmpty() && !used.contains(i.name())).toList();
    return interfaces.stream()
        .filter(i -> i.name().equals(name))
        .findFirst()
        .or(() -> alone.size() == 1 ? Optional.of(alone.get(0)) : Optional.empty());
  }
}
