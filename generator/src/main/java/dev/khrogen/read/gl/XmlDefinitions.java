package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.c.CParser;
import dev.khrogen.read.c.Evaluated;
import dev.khrogen.read.c.Evaluator;
import dev.khrogen.read.c.Lengths;
import dev.khrogen.read.c.PlatformTypes;
import dev.khrogen.read.xml.Mixed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The types, enums, groups and commands of some XML files, as one API sees them. The later file
 * wins.
 */
final class XmlDefinitions {

  final Map<String, Definition> types = new HashMap<>(PlatformTypes.ALL.byName());
  final Map<String, Set<String>> groups = new TreeMap<>();
  final Map<String, RegistryXml.Command> commands = new LinkedHashMap<>();
  private final Map<String, RegistryXml.Item> enums = new HashMap<>();
  private final Map<String, Command> parsed = new HashMap<>();

  /** By their text: few of the parameters in gl.xml differ. */
  private final Map<String, Declaration> declarations = new HashMap<>();

  private final Map<String, Optional<Length>> lengths = new HashMap<>();

  private final Api api;

  XmlDefinitions(List<RegistryXml> registries, Api api, Diagnostics diagnostics) {
    this.api = api;

    for (RegistryXml xml : registries) {
      xml.types.forEach(section -> section.type.forEach(type -> addType(type, diagnostics)));
      xml.groups.forEach(
          section ->
              section.group.forEach(
                  group -> group.enums.forEach(item -> addToGroups(group.name, item))));
      for (RegistryXml.Block block : xml.enums) {
        for (RegistryXml.Item item : block.enums) {
          RegistryXml.Item earlier = enums.get(item.name);
          // A value for this very API outranks a general one, and another API's is a last resort.
          if (earlier == null || rank(item) >= rank(earlier)) {
            enums.put(item.name, item);
          }
          addToGroups(item.group.isEmpty() ? block.group : item.group, item);
        }
      }
      xml.commands.forEach(
          section ->
              section.command.forEach(
                  command -> command.proto.forEach(proto -> commands.put(proto.name(), command))));
    }
  }

  private static String nameIn(Mixed element) {
    List<Markup.Element> names = element.markup().elements("name");
    return names.isEmpty() ? element.markup().attribute("name") : names.get(0).plainText();
  }

  private int rank(RegistryXml.Item item) {
    return List.of("", api.kind().id()).indexOf(item.api);
  }

  private void addToGroups(String names, RegistryXml.Item item) {
    for (String group : names.split(",", -1)) {
      String name = Markup.trim(group);
      if (groups.containsKey(name) || CNames.isName(name)) {
        groups.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(item.name);
      }
    }
  }

  private void addType(Mixed element, Diagnostics diagnostics) {
    String name = nameIn(element).replace("struct ", "");
    String only = element.markup().attribute("api");
    try {
      Definition type =
          CParser.PLAIN.definition(name, element.markup().rawText(), element.location());
      // GLboolean is an unsigned char to C, and GLhandleARB depends on the system.
      boolean known = PlatformTypes.has(name) && !(type instanceof Definition.Callback);
      if (!known && CNames.isName(name) && (only.isEmpty() || only.equals(api.kind().id()))) {
        types.put(name, type);
      }
    } catch (InputException e) {
      diagnostics.warning(element.location(), e.diagnostic().message());
    }
  }

  Optional<Value> find(String name) {
    try {
      return enums.containsKey(name) ? Optional.of(value(name, Location.NONE)) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  Value value(String name, Location use) throws InputException {
    RegistryXml.Item item = enums.get(name);
    if (item == null) {
      throw new InputException(use, "the enum " + name + " is defined in none of the files");
    }
    Evaluated result = Evaluator.NO_NAMES.evaluate(item.value, name, item.location());
    CType type =
        result
            .cast()
            .map(CType::named)
            .orElseGet(() -> PlatformTypes.ofMacro(result.value(), item.type.equals("ull")));
    return new Value(CNames.checked(name, item.location()), type, result.value(), item.location());
  }

  Command command(String name, Location use) throws InputException {
    Command known = parsed.get(name);
    if (known != null) {
      return known;
    }
    RegistryXml.Command xml = commands.get(name);
    if (xml == null) {
      throw new InputException(use, "the command " + name + " is defined in none of the files");
    }
    // A command without lengths has those of its alias.
    RegistryXml.Command alias = commands.getOrDefault(aliasRoot(name), xml);
    List<RegistryXml.Declarator> others =
        alias.param.size() == xml.param.size() ? alias.param : xml.param;
    List<Declaration> parameters = new ArrayList<>();
    for (RegistryXml.Declarator param : xml.param) {
      String len = param.len.isEmpty() ? others.get(parameters.size()).len : param.len;
      Declaration.Usage usage =
          Declaration.Usage.of(
              lengths.computeIfAbsent(len, Lengths::ofOpenGl),
              Optional.of(param.group).filter(groups::containsKey));
      Declaration declared = declaration(param, parameters.size());
      parameters.add(new Declaration(declared.name(), declared.type(), 0, usage, param.location()));
    }
    CType result = declaration(xml.proto.get(0), 0).type();
    Command command =
        new Command(CNames.checked(name, xml.location()), result, parameters, xml.location());
    parsed.put(name, command);
    return command;
  }

  /** Returns the command that another is an alias of, or else itself. */
  String aliasRoot(String function) {
    RegistryXml.Command command = commands.get(function);
    return command == null || command.alias.isEmpty() ? function : command.alias.get(0).name;
  }

  private Declaration declaration(RegistryXml.Declarator element, int index) throws InputException {
    Declaration declared = declarations.get(element.text());
    if (declared == null || element.name().isEmpty()) {
      declared = CParser.PLAIN.parameter(element.text(), index, element.location());
      declarations.put(element.text(), declared);
    }
    return declared;
  }
}
