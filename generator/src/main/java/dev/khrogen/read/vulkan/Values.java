package dev.khrogen.read.vulkan;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import dev.khrogen.read.c.CDeclarations;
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
import java.util.stream.Stream;

/** Works out the constants, wherever they are defined. */
final class Values {
  private static final long FIRST_OF_EXTENSIONS = 1_000_000_000;
  private static final int PER_EXTENSION = 1000;
  private static final Pattern COMPLEMENT = Pattern.compile("\\(~(\\d{1,9})U(LL)?\\)");
  private static final Pattern FLOAT = Pattern.compile("(-?\\d{1,30}\\.\\d*)[fF]");

  private record Definition(VulkanXml.Item item, String enumeration, String number) {}

  final Map<String, VulkanApi.Value> values = new LinkedHashMap<>();
  final Map<String, VulkanType.Enumeration> enumerations = new HashMap<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  /** Also those of Vulkan SC, whose structs are not marked as such. */
  final Set<String> mentioned = new HashSet<>();

  Values(List<VulkanXml> files, Diagnostics diagnostics) {
    for (VulkanXml file : files) {
      file.enums.stream().filter(block -> VulkanXml.applies(block.api)).forEach(this::addBlock);
      for (VulkanXml.Feature feature :
          Stream.concat(
                  file.feature.stream(),
                  file.extensions.stream().flatMap(section -> section.extension.stream()))
              .toList()) {
        for (VulkanXml.Block block : feature.require) {
          block.enums.forEach(item -> mentioned.add(item.name));
          if (VulkanXml.applies(block.api)) {
            block.enums.forEach(item -> define(item, item.extended, feature.number));
          }
        }
      }
    }
    definitions.forEach(
        (name, definition) -> {
          try {
            resolve(name, definition).ifPresent(value -> values.put(name, value));
          } catch (InputException e) {
            diagnostics.error(e);
          }
        });
  }

  boolean isDefined(String name) {
    return definitions.containsKey(name);
  }

  void add(String name, int value, Location location) {
    values.put(
        name,
        new VulkanApi.Value(
            new Constant(
                name,
                TypeRef.Builtin.LONG,
                new Literal.Integral(BigInteger.valueOf(value), false),
                location),
            Optional.empty(),
            false));
  }

  private void addBlock(VulkanXml.Block block) {
    boolean typed = block.kind.equals("enum") || block.kind.equals("bitmask");
    List<VulkanXml.Item> items =
        block.enums.stream().filter(item -> VulkanXml.applies(item.api)).toList();
    items.forEach(item -> define(item, typed ? block.name : "", ""));
    if (typed) {
      enumerations.put(
          block.name,
          new VulkanType.Enumeration(
              block.name,
              block.kind.equals("bitmask"),
              block.bitwidth.equals("64") ? Primitive.LONG : Primitive.INT,
              items.stream().map(item -> item.name).toList()));
    }
  }

  private void define(VulkanXml.Item item, String enumeration, String number) {
    if (item.defines() && VulkanXml.applies(item.api)) {
      definitions.putIfAbsent(item.name, new Definition(item, enumeration, number));
    }
  }

  /** Returns nothing for a value that is a macro of C. */
  private Optional<VulkanApi.Value> resolve(String name, Definition own) throws InputException {
    Location location = own.item.location();
    CDeclarations.checkedName(name, location);
    Definition target = own;
    for (int steps = 0; !target.item.alias.isEmpty(); steps++) {
      target = definitions.get(target.item.alias);
      if (target == null || steps > Limits.TYPE_DEPTH) {
        throw new InputException(
            location, name + " is an alias of " + own.item.alias + ", which has no value");
      }
    }
    if (CDeclarations.isName(target.item.value)) {
      return Optional.empty();
    }
    Optional<VulkanType.Enumeration> enumeration =
        Optional.ofNullable(enumerations.get(target.enumeration));
    Literal value = literal(target);
    boolean wide =
        enumeration
            .map(type -> type.primitive() == Primitive.LONG)
            .orElse(target.item.type.equals("uint64_t") || target.item.value.endsWith("ULL)"));
    TypeRef.Builtin type =
        value instanceof Literal.Text
            ? TypeRef.Builtin.BYTE_STRING
            : value instanceof Literal.Decimal
                ? TypeRef.Builtin.FLOAT
                : wide ? TypeRef.Builtin.LONG_LONG : TypeRef.Builtin.LONG;
    Constant constant = new Constant(name, type, value, location);
    if (value instanceof Literal.Integral number
        ? number.value().bitLength() > (wide ? Long.SIZE : Integer.SIZE)
        : enumeration.isPresent()) {
      throw new InputException(
          location, name + " = " + value.spelling() + " does not fit its type");
    }
    return Optional.of(
        new VulkanApi.Value(
            constant, enumeration.map(VulkanType::name), !own.item.alias.isEmpty()));
  }

  private static Literal literal(Definition definition) throws InputException {
    VulkanXml.Item item = definition.item;
    if (!item.bitpos.isEmpty()) {
      return new Literal.Integral(
          BigInteger.ONE.shiftLeft(Math.min(Long.SIZE, number(item.bitpos, item))), true);
    }
    if (!item.offset.isEmpty()) {
      long value =
          FIRST_OF_EXTENSIONS
              + (number(item.extnumber.isEmpty() ? definition.number : item.extnumber, item) - 1L)
                  * PER_EXTENSION
              + number(item.offset, item);
      return new Literal.Integral(BigInteger.valueOf(item.dir.equals("-") ? -value : value), false);
    }
    Matcher complement = COMPLEMENT.matcher(item.value);
    if (complement.matches()) {
      return new Literal.Integral(new BigInteger(complement.group(1)).not(), false);
    }
    Matcher decimal = FLOAT.matcher(item.value);
    if (decimal.matches()) {
      return new Literal.Decimal(Double.parseDouble(decimal.group(1)));
    }
    return Literal.parse(item.value.replaceFirst("(?<=\\p{XDigit})[uUlL]{1,3}$", ""))
        .filter(value -> value instanceof Literal.Integral || value instanceof Literal.Text)
        .orElseThrow(
            () ->
                new InputException(
                    item.location(), "cannot read the value '" + item.value + "' of " + item.name));
  }

  private static int number(String text, VulkanXml.Item item) throws InputException {
    if (!text.matches("\\d{1,9}")) {
      throw new InputException(item.location(), "'" + text + "' in " + item.name + " is no number");
    }
    return Integer.parseInt(text);
  }
}
