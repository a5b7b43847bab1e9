package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.input.Limits;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanType;
import dev.khrogen.read.c.CDeclarations;
import dev.khrogen.read.xml.Mixed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the types. Each is worked out when something needs its size, so their order does not count.
 */
final class Types {
  private static final Pattern TYPEDEF =
      Pattern.compile("typedef (?:struct )?(\\w+) ?(\\*?) ?\\w+ ?;");
  private static final Pattern FUNCTION_POINTER =
      Pattern.compile("typedef([^()]++)\\([^()]++\\) ?\\(([^()]*+)\\) ?;");
  private static final Pattern NUMBER = Pattern.compile("#define\\s+\\w+\\s+(\\d{1,9})\\s*$");

  final Map<String, VulkanType> types = ExternalTypes.all();
  final Map<String, String> aliases = new HashMap<>();
  final Declarations declarations;
  private final Map<String, Markup.Element> elements = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Values values;
  private final Diagnostics diagnostics;

  Types(List<VulkanXml> files, Values values, Diagnostics diagnostics) {
    this.values = values;
    this.diagnostics = diagnostics;
    declarations = new Declarations(aliases, values);
    files.stream()
        .flatMap(file -> file.types.stream())
        .flatMap(section -> section.type.stream())
        .map(Mixed::markup)
        .filter(element -> VulkanXml.applies(element.attribute("api")))
        // vk.xml only mentions the types that video.xml defines.
        .forEach(
            element ->
                elements.merge(
                    nameOf(element),
                    element,
                    (first, next) -> next.attribute("category").isEmpty() ? first : next));
    elements.forEach(this::addAlias);
    elements.keySet().stream().filter(name -> !aliases.containsKey(name)).forEach(this::type);
  }

  static String nameOf(Markup.Element element) {
    return Stream.concat(element.elements("proto").stream(), Stream.of(element))
        .flatMap(parent -> parent.elements("name").stream())
        .map(Markup::plainText)
        .findFirst()
        .orElse(element.attribute("name"));
  }

  boolean isDefined(String name) {
    return elements.containsKey(name) || types.containsKey(name);
  }

  /**
   * Returns the type of what is held or passed by value. If its size is unknown, that is reported,
   * and the user cannot be had.
   */
  Optional<VulkanType> sized(Declaration declared, String user) throws InputException {
    if (!isDefined(declared.type())) {
      throw new InputException(
          declared.location(), "the type " + declared.type() + " is defined in none of the files");
    }
    if (declared.pointers() > 0) {
      return Optional.of(
          new VulkanType.Scalar(declared.type(), Primitive.POINTER, Optional.empty()));
    }
    if (open.contains(declared.type()) || open.size() > Limits.TYPE_DEPTH) {
      throw new InputException(
          declared.location(),
          declared.type()
              + " holds itself, or is nested deeper than the limit of "
              + Limits.TYPE_DEPTH);
    }
    Markup.Element element = elements.get(declared.type());
    if (element != null
        && element.attribute("category").isEmpty()
        && element.attribute("requires").startsWith("vk_video/")) {
      // Without video.xml: of its types, only enums are used by value.
      types.put(
          declared.type(), new VulkanType.Scalar(declared.type(), Primitive.INT, Optional.empty()));
    }
    VulkanType type = type(declared.type());
    if (type.size() == 0) {
      diagnostics
          .about(Topic.UNKNOWN_TYPE)
          .warning(
              declared.location(),
              "the size of " + type.name() + " is unknown, so " + user + " is left out");
    }
    return Optional.of(type).filter(known -> known.size() > 0);
  }

  /** Returns whether C can be called with these, which is not so for a struct by value. */
  boolean canPass(Declaration result, List<Declaration> parameters) throws InputException {
    if (parameters.size() > Limits.PARAMETERS) {
      throw new InputException(
          result.location(),
          result.name() + " has more parameters than the limit of " + Limits.PARAMETERS);
    }
    boolean returns = !(result.type().equals("void") && result.pointers() == 0);
    for (Declaration declared :
        Stream.concat(Stream.of(result).filter(first -> returns), parameters.stream()).toList()) {
      Optional<VulkanType> type = sized(declared, result.name());
      if (type.orElse(null) instanceof VulkanType.Struct && declared.isValue()) {
        diagnostics.warning(
            declared.location(), result.name() + " passes a struct by value; it is left out");
        return false;
      }
      if (type.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void addAlias(String name, Markup.Element element) {
    Markup.Element target = element;
    for (int steps = 0; !target.attribute("alias").isEmpty(); steps++) {
      target = elements.get(target.attribute("alias"));
      if (target == null || steps > Limits.TYPE_DEPTH || !CDeclarations.isName(name)) {
        diagnostics.error(
            element.location(),
            name + " is an alias of " + element.attribute("alias") + ", which has no definition");
        return;
      }
    }
    if (!nameOf(target).equals(name)) {
      aliases.put(name, nameOf(target));
    }
  }

  private VulkanType type(String name) {
    VulkanType type = types.get(name);
    Markup.Element element = elements.get(name);
    if (type == null) {
      open.add(name);
      try {
        type =
            element == null || !element.attribute("alias").isEmpty()
                ? new VulkanType.Opaque(name)
                : read(name, element);
      } catch (InputException e) {
        diagnostics.error(e);
        type = new VulkanType.Opaque(name);
      }
      open.remove(name);
      types.put(name, type);
    }
    return type;
  }

  private VulkanType read(String name, Markup.Element element) throws InputException {
    String category = element.attribute("category");
    if (category.isEmpty() || category.equals("include")) {
      return new VulkanType.Opaque(name);
    }
    CDeclarations.checkedName(name, element.location());
    switch (category) {
      case "struct", "union" -> {
        return new StructLayout(this, values).read(name, element);
      }
      case "enum" -> {
        return values.enumerations.getOrDefault(
            name, new VulkanType.Enumeration(name, false, Primitive.INT, List.of()));
      }
      case "handle" -> {
        return new VulkanType.Handle(
            name,
            !element.rawText().contains("NON_DISPATCHABLE"),
            VulkanXml.list(element.attribute("parent")).stream().findFirst());
      }
      case "basetype", "bitmask" -> {
        return typedef(name, element);
      }
      case "funcpointer" -> {
        return callback(name, element);
      }
      case "define" ->
          NUMBER
              .matcher(element.rawText())
              .results()
              .findFirst()
              .ifPresent(
                  number ->
                      values.add(name, Integer.parseInt(number.group(1)), element.location()));
      default ->
          diagnostics.warning(
              element.location(),
              "the category '" + category + "' of " + name + " is not understood; it is left out");
    }
    return new VulkanType.Opaque(name);
  }

  /** Where the preprocessor chooses, the last definition is that of C. */
  private VulkanType typedef(String name, Markup.Element element) {
    Optional<MatchResult> found =
        TYPEDEF
            .matcher(Markup.oneLine(Declarations.source(element)))
            .results()
            .reduce((first, next) -> next);
    Optional<String> bits =
        Stream.of("bitvalues", "requires")
            .map(element::attribute)
            .filter(values.enumerations::containsKey)
            .findFirst();
    if (found.isPresent() && !found.get().group(2).isEmpty()) {
      return new VulkanType.Scalar(name, Primitive.POINTER, bits);
    }
    Optional<VulkanType> base =
        found
            .map(match -> match.group(1))
            .filter(
                other ->
                    !open.contains(other) && open.size() <= Limits.TYPE_DEPTH && isDefined(other))
            .map(this::type);
    return base.orElse(null) instanceof VulkanType.Scalar scalar && scalar.size() > 0
        ? new VulkanType.Scalar(name, scalar.primitive(), bits)
        : new VulkanType.Opaque(name);
  }

  /** Older files have a typedef in C, and newer ones elements as for a command. */
  private VulkanType callback(String name, Markup.Element element) throws InputException {
    Declaration result;
    List<Declaration> parameters = new ArrayList<>();
    if (element.elements("proto").isEmpty()) {
      Matcher m = FUNCTION_POINTER.matcher(Markup.oneLine(element.rawText()).strip());
      if (!m.matches()) {
        throw new InputException(element.location(), "cannot read the function pointer " + name);
      }
      result = declarations.of(m.group(1) + " " + name, List.of(), false, element.location());
      for (String parameter : VulkanXml.list(m.group(2).strip().equals("void") ? "" : m.group(2))) {
        parameters.add(declarations.of(parameter, List.of(), false, element.location()));
      }
    } else {
      result = declarations.of(element.elements("proto").get(0));
      parameters.addAll(declarations.all(element, "param"));
    }
    return canPass(result, parameters)
        ? new VulkanType.Callback(name, result, List.copyOf(parameters))
        : new VulkanType.Scalar(name, Primitive.POINTER, Optional.empty());
  }
}
