package dev.khrogen.read.gl;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Api;
import dev.khrogen.model.Constant;
import dev.khrogen.model.Function;
import dev.khrogen.model.Literal;
import dev.khrogen.model.Markup;
import dev.khrogen.model.Parameter;
import dev.khrogen.model.TypeDefinition;
import dev.khrogen.model.TypeRef;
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
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z_]\\w{0," + (Limits.NAME_LENGTH - 1) + "}");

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

  static String checked(String name, Location location) throws InputException {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          location, "'" + name + "' is no C name of up to " + Limits.NAME_LENGTH + " characters");
    }
    return name;
  }

  private int rank(RegistryXml.Item item) {
    return item.api.equals(api.kind().id()) ? 2 : item.api.isEmpty() ? 1 : 0;
  }

  private void addToGroups(String names, RegistryXml.Item item) {
    for (String group : names.split(",", -1)) {
      String name = Markup.trim(group);
      if (groups.containsKey(name) || NAME.matcher(name).matches()) {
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
          && NAME.matcher(name).matches()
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
        group > 0 ? new TypeRef.Named(cast.group(group)) : typeOf(value, item.type.equals("ull"));
    return new Constant(checked(name, item.location()), type, value, item.location());
  }

  static TypeRef typeOf(Literal value, boolean wide) {
    if (value instanceof Literal.Integral) {
      return new TypeRef.Named(wide || !TypeRef.Builtin.LONG.holds(value) ? "GLuint64" : "int");
    }
    return value instanceof Literal.Text
        ? TypeRef.Builtin.BYTE_STRING
        : new TypeRef.Named("double");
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
        new Function(checked(name, command.location()), result, parameters, command.location());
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
