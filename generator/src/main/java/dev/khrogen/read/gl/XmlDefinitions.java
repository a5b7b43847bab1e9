package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.model.Api;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.read.c.CDeclarations;
import dev.khrogen.read.c.PlatformTypes;
import dev.khrogen.read.xml.Flat;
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
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The types, enums, groups and commands of some XML files, as one API sees them. The later file
 * wins.
 */
final class XmlDefinitions {
  private static final Pattern CAST =
      Pattern.compile(
          "EGL_CAST\\(\\s*(\\w+)\\s*,\\s*([^()\\s]+)\\s*\\)|\\(\\((\\w+)\\)\\s*\\(?([^()\\s]+)\\)?\\)");
  private static final Pattern SUFFIX = Pattern.compile("(?<=\\p{XDigit})[uUlL]{1,3}$");

  final Map<String, TypeDefinition> types = new TreeMap<>();
  final Map<String, Set<String>> groups = new TreeMap<>();
  final Map<String, RegistryXml.Command> commands = new LinkedHashMap<>();
  private final Map<String, RegistryXml.Item> enums = new HashMap<>();
  private final Map<String, Function> functions = new HashMap<>();

  /** By their text: few of the parameters in gl.xml differ. */
  private final Map<String, CDeclarations.Declarator> declarators = new HashMap<>();

  private final Api api;

  XmlDefinitions(List<RegistryXml> registries, Api api, Diagnostics diagnostics) {
    this.api = api;
    PlatformTypes.definitions().forEach(type -> types.put(type.name(), type));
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
    return item.api.equals(api.kind().id()) ? 2 : item.api.isEmpty() ? 1 : 0;
  }

  private void addToGroups(String names, RegistryXml.Item item) {
    for (String group : names.split(",", -1)) {
      String name = Markup.trim(group);
      if (groups.containsKey(name) || CDeclarations.isName(name)) {
        groups.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(item.name);
      }
    }
  }

  private void addType(Mixed element, Diagnostics diagnostics) {
    String name = nameIn(element).replace("struct ", "");
    String only = element.markup().attribute("api");
    try {
      TypeDefinition type =
          CDeclarations.type(name, element.markup().rawText(), element.location());
      // GLboolean is an unsigned char to C, and GLhandleARB depends on the system.
      boolean known = PlatformTypes.has(name) && !(type instanceof TypeDefinition.Callback);
      if (!known
          && CDeclarations.isName(name)
          && (only.isEmpty() || only.equals(api.kind().id()))) {
        types.put(name, type);
      }
    } catch (InputException e) {
      diagnostics.warning(element.location(), e.diagnostic().message());
    }
  }

  Optional<Constant> find(String name) {
    try {
      return enums.containsKey(name)
          ? Optional.of(constant(name, Location.NONE))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  Constant constant(String name, Location use) throws InputException {
    RegistryXml.Item item = enums.get(name);
    if (item == null) {
      throw new InputException(use, "the enum " + name + " is defined in none of the files");
    }
    Matcher cast = CAST.matcher(item.value);
    int group = !cast.matches() ? 0 : cast.group(1) != null ? 1 : 3;
    String text = group == 0 ? item.value : cast.group(group + 1);
    Literal value =
        Literal.parse(SUFFIX.matcher(text).replaceFirst(""))
            .orElseThrow(
                () ->
                    new InputException(
                        item.location(), "cannot read the value '" + item.value + "' of " + name));
    TypeRef type =
        group > 0
            ? new TypeRef.Named(cast.group(group))
            : CDeclarations.typeOf(value, item.type.equals("ull"));
    return new Constant(
        CDeclarations.checkedName(name, item.location()), type, value, item.location());
  }

  Function function(String name, Location use) throws InputException {
    Function known = functions.get(name);
    if (known != null) {
      return known;
    }
    RegistryXml.Command command = commands.get(name);
    if (command == null) {
      throw new InputException(use, "the command " + name + " is defined in none of the files");
    }
    List<Parameter> parameters = new ArrayList<>();
    for (RegistryXml.Declarator param : command.param) {
      parameters.add(declarator(param).asParameter(parameters.size()));
    }
    TypeRef result = declarator(command.proto.get(0)).type();
    Function function =
        new Function(
            CDeclarations.checkedName(name, command.location()),
            result,
            parameters,
            command.location());
    functions.put(name, function);
    return function;
  }

  private CDeclarations.Declarator declarator(Flat element) throws InputException {
    String text = element.text();
    CDeclarations.Declarator declared = declarators.get(text);
    if (declared == null) {
      declared = CDeclarations.declarator(text, UnaryOperator.identity(), element.location());
      declarators.put(text, declared);
    }
    return declared;
  }
}
