package dev.khrogen.read.structs;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.prose.Markup;
import dev.khrogen.model.type.Literal;
import dev.khrogen.read.c.CNames;
import dev.khrogen.read.c.Evaluated;
import dev.khrogen.read.c.Evaluator;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out the constants, wherever they are defined. */
final class Values {
  private static final long FIRST_OF_EXTENSIONS = 1_000_000_000;
  private static final int PER_EXTENSION = 1000;
  private static final Pattern MACRO =
      Pattern.compile("(?m)^\\s*+#define\\s++(\\w++)\\s++([^#]++)\\z");
  private static final Pattern VERSION =
      Pattern.compile("\\w+_MAKE_VERSION\\((\\d{1,10}), *(\\d{1,10}), *(\\d{1,10})\\)");
  private static final Evaluated SIZE_MAX =
      Evaluated.of(new Literal.Integral(new BigInteger("FFFFFFFFFFFFFFFF", 16), true));

  /** An element that gives a value, with the enumeration and the extension's number that apply. */
  private record Stated(RegistryXml.Item item, String enumeration, String number) {}

  private final Dialect.Structs dialect;
  private final Groups groups;
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, Definition.Enumeration> enumerations = new HashMap<>();
  private final Map<String, Stated> stated = new LinkedHashMap<>();
  private final Map<String, Evaluated> evaluated = new HashMap<>();

  /** The constants that are being worked out, each for the sake of the one before. */
  private final Set<String> open = new HashSet<>();

  /** Also those of Vulkan SC, whose structs are not marked as such. */
  private final Set<String> mentioned = new HashSet<>();

  Values(Dialect.Structs dialect, List<RegistryXml> files, Diagnostics diagnostics) {
    this.dialect = dialect;
    groups = new Groups(dialect, files);
    enumerations.putAll(groups.enumerations());
    Set<String> wide =
        RegistryXml.types(files, dialect)
            .filter(
                type ->
                    type.elements("type").stream()
                        .anyMatch(base -> base.plainText().endsWith("Flags64")))
            .map(type -> type.attribute("bitvalues"))
            .collect(Collectors.toSet());
    for (RegistryXml file : files) {
      file.enums.stream()
          .filter(block -> dialect.isAmong(block.api))
          .forEach(block -> addBlock(block, wide.contains(block.name)));
      file.features().forEach(this::addFeature);
    }
    stated.forEach(
        (name, own) -> {
          try {
            resolve(name, own).ifPresent(value -> values.put(name, value));
          } catch (InputException e) {
            diagnostics.error(e);
          }
        });
    RegistryXml.types(files, dialect)
        .filter(type -> type.attribute("category").equals("define"))
        .forEach(this::addMacro);
  }

  Map<String, Value> all() {
    return values;
  }

  Optional<Definition.Enumeration> enumeration(String name) {
    return Optional.ofNullable(enumerations.get(name));
  }

  boolean isDefined(String name) {
    return stated.containsKey(name);
  }

  boolean isMentioned(String name) {
    return isDefined(name) || mentioned.contains(name);
  }

  /** Returns an evaluator that knows these constants. */
  Evaluator evaluator() {
    return new Evaluator(this::lookUp);
  }

  /** A macro that is a number is both a type and a value. Any other is for C alone. */
  private void addMacro(Markup.Element element) {
    Matcher macro = MACRO.matcher(element.rawText().replace("\\\n", " "));
    if (!macro.find()
        || !CNames.isName(macro.group(1))
        || macro.group(1).matches(".*_API_VERSION_\\d.*")) {
      return;
    }
    String name = macro.group(1);
    String text = macro.group(2).strip();
    Matcher version = VERSION.matcher(text);
    if (version.matches()) {
      text =
          dialect
                  .versions()
                  .pack(
                      Long.parseLong(version.group(1)),
                      Long.parseLong(version.group(2)),
                      Long.parseLong(version.group(3)))
              + (dialect.versions().isWide() ? "LL" : "");
    }
    try {
      Evaluated result = evaluator().evaluate(text, name, element.location());
      boolean wide = result.primitive().bytes() == Long.BYTES;
      if (result.value() instanceof Literal.Integral && Primitive.INT64.holds(result.value())) {
        values.putIfAbsent(
            name, new Value(name, typeOf(result, wide), result.value(), element.location()));
      }
    } catch (InputException e) {
      // It calls another macro, or is no expression.
    }
  }

  private void addBlock(RegistryXml.Block block, boolean wide) {
    boolean typed =
        (block.kind.equals("enum") || block.kind.equals("bitmask"))
            && !dialect.has(Dialect.Trait.PLAIN_HEADER);
    List<RegistryXml.Item> items =
        block.enums.stream().filter(item -> dialect.isAmong(item.api)).toList();
    items.forEach(item -> define(item, typed ? block.name : groups.of(item.name), ""));
    if (typed) {
      enumerations.put(
          block.name,
          new Definition.Enumeration(
              block.name,
              block.kind.equals("bitmask"),
              wide || block.bitwidth.equals("64") ? Primitive.INT64 : Primitive.INT32,
              items.stream().map(item -> item.name).toList()));
    }
  }

  private void addFeature(RegistryXml.Feature feature) {
    for (RegistryXml.Block block : feature.require) {
      block.enums.forEach(item -> mentioned.add(item.name));
      if (dialect.isAmong(block.api)) {
        block.enums.forEach(item -> define(item, item.extended, feature.number));
      }
    }
  }

  private void define(RegistryXml.Item item, String enumeration, String number) {
    if (item.defines() && dialect.isAmong(item.api)) {
      stated.putIfAbsent(item.name, new Stated(item, enumeration, number));
    }
  }

  /** Returns nothing for a value that is a macro of C. */
  private Optional<Value> resolve(String name, Stated own) throws InputException {
    Location location = own.item.location();
    CNames.checked(name, location);
    Stated origin = origin(own);
    if (CNames.isName(origin.item.value) && lookUp(origin.item.value).isEmpty()) {
      return Optional.empty();
    }
    Evaluated result = evaluate(origin);
    Optional<Definition.Enumeration> enumeration =
        enumeration(own.enumeration.isEmpty() ? origin.enumeration : own.enumeration);
    boolean wide =
        enumeration
            .map(type -> type.primitive().bytes() == Long.BYTES)
            .orElse(
                origin.item.type.equals("uint64_t") || result.primitive().bytes() == Long.BYTES);
    Literal value = wide ? result.widened() : result.value();
    Primitive integer = wide ? Primitive.INT64 : Primitive.INT32;
    if (value instanceof Literal.Integral ? !integer.holds(value) : enumeration.isPresent()) {
      throw new InputException(
          location, name + " = " + value.spelling() + " does not fit its type");
    }
    return Optional.of(
        new Value(
            name,
            typeOf(result, wide),
            value,
            enumeration.map(Definition::name),
            !origin.equals(own),
            location));
  }

  private static CType typeOf(Evaluated result, boolean wide) {
    if (result.value() instanceof Literal.Integral) {
      return CType.named(wide ? "uint64_t" : "int32_t");
    }
    String real = result.primitive() == Primitive.DOUBLE ? "double" : "float";
    return result.value() instanceof Literal.Text ? CType.Pointer.STRING : CType.named(real);
  }

  /** Follows aliases, which early editions write as a value that is another's name. */
  private Stated origin(Stated own) throws InputException {
    Stated target = own;
    for (int steps = 0; !target.item.alias.isEmpty() || isDefined(target.item.value); steps++) {
      String next = target.item.alias.isEmpty() ? target.item.value : target.item.alias;
      target = stated.get(next);
      if (target == null || steps > Limits.TYPE_DEPTH) {
        throw new InputException(
            own.item.location(),
            own.item.name + " is an alias of " + next + ", which has no value");
      }
    }
    return target;
  }

  private Optional<Evaluated> lookUp(String name) throws InputException {
    Stated own = stated.get(name);
    if (own == null && name.equals("SIZE_MAX")) {
      return Optional.of(SIZE_MAX);
    }
    return own == null
        ? Optional.ofNullable(values.get(name)).map(macro -> Evaluated.of(macro.value()))
        : Optional.of(evaluate(origin(own)));
  }

  private Evaluated evaluate(Stated origin) throws InputException {
    RegistryXml.Item item = origin.item;
    if (!item.bitpos.isEmpty()) {
      int position = Math.min(Long.SIZE, number(item.bitpos, item));
      return Evaluated.of(new Literal.Integral(BigInteger.ONE.shiftLeft(position), true));
    }
    if (!item.offset.isEmpty()) {
      long extension = number(item.extnumber.isEmpty() ? origin.number : item.extnumber, item);
      long value =
          FIRST_OF_EXTENSIONS + (extension - 1) * PER_EXTENSION + number(item.offset, item);
      return Evaluated.of(
          new Literal.Integral(BigInteger.valueOf(item.dir.equals("-") ? -value : value), false));
    }
    Evaluated result = evaluated.get(item.name);
    if (result != null) {
      return result;
    }
    if (open.size() > Limits.TYPE_DEPTH || !open.add(item.name)) {
      throw new InputException(
          item.location(), item.name + " is defined in terms of itself, or of too many others");
    }
    try {
      result = evaluator().evaluate(item.value, item.name, item.location());
      evaluated.put(item.name, result);
      return result;
    } finally {
      open.remove(item.name);
    }
  }

  private static int number(String text, RegistryXml.Item item) throws InputException {
    if (!text.matches("\\d{1,9}")) {
      throw new InputException(item.location(), "'" + text + "' in " + item.name + " is no number");
    }
    return Integer.parseInt(text);
  }
}
