package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.TypeLookup;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.c.PlatformTypes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the types. Each is worked out when something needs its size, so their order does not count.
 */
final class TypeReader implements TypeLookup {
  private static final Pattern ATOM = Pattern.compile("\\w+_DEFINE_(ATOM|OPAQUE_64)\\(.*");
  private static final Pattern HANDLE = Pattern.compile("typedef struct _(\\w+) ?\\* ?\\1;");

  private static final int MAX_MEMBERS = 1000;

  /** The linker spreads such a struct over the arguments of a method handle, which are few. */
  private static final int MAX_BY_VALUE = 128;

  final Declarations declarations;
  private final Map<String, Definition> types = new HashMap<>(PlatformTypes.ALL.byName());
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, Markup.Element> elements = new LinkedHashMap<>();

  /** The types that are being read, each for the sake of the one before. */
  private final Set<String> open = new HashSet<>();

  private final Values values;
  private final Diagnostics diagnostics;

  TypeReader(
      Dialect.Structs dialect,
      Hints hints,
      List<RegistryXml> files,
      Values values,
      Diagnostics diagnostics) {
    this.values = values;
    this.diagnostics = diagnostics;
    declarations = new Declarations(dialect, hints, aliases, values.evaluator());
    RegistryXml.types(files, dialect)
        // vk.xml only mentions the types that video.xml defines.
        .forEach(
            element ->
                elements.merge(
                    nameOf(element),
                    element,
                    (first, next) -> next.attribute("category").isEmpty() ? first : next));
    elements.forEach(this::addAlias);
    elements.keySet().forEach(this::definition);
    types.putAll(new Parents(elements, all(), diagnostics).adopt());
    values
        .enumeration(dialect.results().enumeration())
        .ifPresent(codes -> types.putIfAbsent(codes.name(), codes));
  }

  static String nameOf(Markup.Element element) {
    return Stream.concat(element.elements("proto").stream(), Stream.of(element))
        .flatMap(parent -> parent.elements("name").stream())
        .map(Markup::plainText)
        .findFirst()
        .orElse(element.attribute("name"));
  }

  Types all() {
    return new Types(types);
  }

  boolean isDefined(String name) {
    return elements.containsKey(name) || PlatformTypes.has(name);
  }

  @Override
  public Definition definition(String name) {
    Definition type = types.get(name);
    Markup.Element element = elements.get(name);
    if (type != null) {
      return type;
    }
    type = new Definition.Opaque(name);
    if (element == null || !element.attribute("alias").isEmpty() || isTooDeep(name)) {
      return type;
    }
    open.add(name);
    try {
      type = read(name, element);
    } catch (InputException e) {
      diagnostics.error(e);
    }
    open.remove(name);
    types.put(name, type);
    return type;
  }

  /**
   * Returns a parameter of a command. A function pointer that is declared in place gets a type of
   * its own, and an atom may be 0.
   */
  Declaration parameter(String command, Markup.Element element) throws InputException {
    Optional<Command> inPlace = declarations.functionPointer(element);
    if (inPlace.isEmpty()) {
      Declaration declared = declarations.of(element);
      Markup.Element type = elements.get(declared.type().baseName());
      return declared.type() instanceof CType.Named && type != null && isAtom(type)
          ? declared.with(declared.usage().orNone())
          : declared;
    }
    Command stated = inPlace.get();
    String name =
        CNames.checked(command + "_" + stated.name().replaceFirst("^pfn_", ""), element.location());
    types.put(
        name, callback(new Command(name, stated.result(), stated.parameters(), stated.location())));
    return new Declaration(
        stated.name(), CType.named(name), 0, Declaration.Usage.NONE, element.location());
  }

  /**
   * Returns whether C can be called with these. A struct cannot be a result, nor go to a callback.
   */
  boolean canPass(Command command, boolean isCallback) throws InputException {
    if (command.parameters().size() > Limits.PARAMETERS) {
      throw new InputException(
          command.location(),
          command.name() + " has more parameters than the limit of " + Limits.PARAMETERS);
    }
    if (!isVoid(command.result())
        && !canPass(command.result(), false, command.name(), command.location())) {
      return false;
    }
    for (Declaration parameter : command.parameters()) {
      if (!canPass(parameter.type(), !isCallback, command.name(), parameter.location())) {
        return false;
      }
    }
    return true;
  }

  private boolean canPass(CType type, boolean byValue, String user, Location location)
      throws InputException {
    if (!hasSize(type, user, location)) {
      return false;
    }
    boolean refused =
        meaning(type).orElse(null) instanceof Definition.Struct struct
            && !(byValue && struct.size() <= MAX_BY_VALUE);
    if (refused) {
      diagnostics.warning(location, user + " passes a struct by value; it is left out");
    }
    return !refused;
  }

  /**
   * If the size of what is held or passed is unknown, that is reported, and its user cannot be had.
   */
  private boolean hasSize(CType type, String user, Location location) throws InputException {
    String name = type.baseName();
    if (!isDefined(name) && !types.containsKey(name)) {
      throw new InputException(location, "the type " + name + " is defined in none of the files");
    }
    if ((type instanceof CType.Array array ? array.innermost() : type) instanceof CType.Pointer) {
      return true;
    }
    if (isTooDeep(name)) {
      throw new InputException(
          location,
          name + " holds itself, or is nested deeper than the limit of " + Limits.TYPE_DEPTH);
    }
    Markup.Element element = elements.get(name);
    if (element != null
        && element.attribute("category").isEmpty()
        && element.attribute("requires").startsWith("vk_video/")) {
      // Without video.xml: of its types, only enums are used by value.
      types.put(name, new Definition.Scalar(name, Primitive.INT32));
    }
    if (size(type) == 0) {
      diagnostics
          .about(Topic.UNKNOWN_TYPE)
          .warning(location, "the size of " + name + " is unknown, so " + user + " is left out");
    }
    return size(type) > 0;
  }

  private boolean isTooDeep(String name) {
    return open.contains(name) || open.size() > Limits.TYPE_DEPTH;
  }

  private void addAlias(String name, Markup.Element element) {
    Markup.Element target = element;
    for (int steps = 0; !target.attribute("alias").isEmpty(); steps++) {
      target = elements.get(target.attribute("alias"));
      if (target == null || steps > Limits.TYPE_DEPTH || !CNames.isName(name)) {
        diagnostics.error(
            element.location(),
            name + " is an alias of " + element.attribute("alias") + ", which has no definition");
        return;
      }
    }
    if (!nameOf(target).equals(name)) {
      aliases.put(name, nameOf(target));
      types.put(name, new Definition.Alias(name, nameOf(target)));
    }
  }

  private Definition read(String name, Markup.Element element) throws InputException {
    String category = element.attribute("category");
    if (category.isEmpty() || category.equals("include")) {
      return BorrowedTypes.of(name, element.location());
    }
    CNames.checked(name, element.location());
    return switch (category) {
      case "struct", "union" -> struct(name, element);
      case "enum" ->
          values
              .enumeration(name)
              .orElseGet(() -> new Definition.Enumeration(name, false, Primitive.INT32, List.of()));
      case "handle" ->
          new Definition.Handle(
              name,
              RegistryXml.list(element.attribute("parent")).stream().findFirst(),
              "typedef struct %1$s_T *%1$s;".formatted(name));
      case "basetype", "bitmask" -> typedef(name, element);
      case "funcpointer" -> callback(name, element);
      case "define" ->
          element.plainText().startsWith("typedef ")
              ? typedef(name, element)
              : new Definition.Opaque(name);
      default -> {
        diagnostics.warning(
            element.location(),
            "the category '" + category + "' of " + name + " is not understood; it is left out");
        yield new Definition.Opaque(name);
      }
    };
  }

  private Definition struct(String name, Markup.Element element) throws InputException {
    List<Markup.Element> sources = declarations.applying(element, "member");
    if (sources.isEmpty() || sources.size() > MAX_MEMBERS) {
      throw new InputException(
          element.location(), name + " must have from 1 to " + MAX_MEMBERS + " members");
    }
    StructLayout layout = new StructLayout(this, element.attribute("category").equals("union"));
    Iterator<List<Declaration>> members = declarations.members(name, sources).iterator();
    for (Markup.Element source : sources) {
      List<Declaration> overlaid = members.next();
      for (Declaration member : overlaid) {
        if (!hasSize(member.type(), name, member.location())) {
          return new Definition.Opaque(name);
        }
      }
      Optional<String> fixed = RegistryXml.list(source.attribute("values")).stream().findFirst();
      if (fixed.isPresent() && !values.isMentioned(fixed.get())) {
        throw new InputException(
            source.location(), "the enum " + fixed.get() + " is defined in none of the files");
      }
      layout.place(overlaid.get(0), fixed);
      for (Declaration other : overlaid.subList(1, overlaid.size())) {
        layout.overlay(other);
      }
    }
    return layout.finish(
        name,
        RegistryXml.list(element.attribute("structextends")).stream()
            .map(other -> aliases.getOrDefault(other, other))
            .distinct()
            .toList());
  }

  private static boolean isAtom(Markup.Element type) {
    return ATOM.matcher(type.plainText()).matches();
  }

  /**
   * What is neither a number nor an address belongs to a platform, whose language need not be C.
   */
  private Definition typedef(String name, Markup.Element element) {
    if (isAtom(element) || HANDLE.matcher(element.plainText()).matches()) {
      return new Definition.Handle(
          name,
          Optional.empty(),
          (isAtom(element) ? "typedef uint64_t %s;" : "typedef struct _%1$s *%1$s;")
              .formatted(name));
    }
    if (values.enumeration(name).isPresent()) {
      return values.enumeration(name).get();
    }
    Optional<String> bits =
        Stream.of("bitvalues", "requires")
            .map(element::attribute)
            .filter(other -> values.enumeration(other).isPresent())
            .findFirst();
    try {
      Definition parsed =
          declarations.parser.definition(name, Declarations.source(element), element.location());
      if (parsed instanceof Definition.Typedef typedef
          && (resolve(typedef.type()) instanceof CType.Pointer
              || primitive(typedef.type())
                  .filter(scalar -> scalar != Primitive.VOID)
                  .isPresent())) {
        return new Definition.Typedef(name, typedef.type(), bits);
      }
      return new Definition.Opaque(name);
    } catch (InputException e) {
      return new Definition.Opaque(name);
    }
  }

  /** Older files have a typedef in C, and newer ones elements as for a command. */
  private Definition callback(String name, Markup.Element element) throws InputException {
    Command signature;
    if (!element.elements("proto").isEmpty()) {
      CType result = declarations.of(element.elements("proto").get(0)).type();
      signature =
          new Command(
              name,
              result,
              declarations.parameters(name, element, declarations::of),
              element.location());
    } else if (declarations.parser.definition(name, element.rawText(), element.location())
        instanceof Definition.Callback parsed) {
      signature = parsed.signature();
    } else {
      throw new InputException(element.location(), "cannot read the function pointer " + name);
    }
    return callback(signature);
  }

  private Definition callback(Command signature) throws InputException {
    return canPass(signature, true)
        ? new Definition.Callback(signature)
        : new Definition.Typedef(signature.name(), CType.Pointer.ANY, Optional.empty());
  }
}
