package dev.khrogen.emit.plan.structs;

import static java.util.Objects.requireNonNull;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Rows;
import dev.khrogen.emit.plan.ValueTypes;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Format;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plans the enums, and finds the one for a type. */
final class EnumPlanner {
  private static final int FORMATS_PER_METHOD = 100;
  private static final Pattern NOT_IN_VALUES =
      Pattern.compile("FlagBits|_|(?<=[a-z0-9])[A-Z]{2,}$");
  private static final Pattern BIT = Pattern.compile("_BIT(?=(_[A-Z]+)?$)");

  private final ValueTypes java;
  private final Map<Optional<String>, List<Value>> members;

  EnumPlanner(ValueTypes java, Collection<Value> values) {
    this.java = java;
    members =
        values.stream()
            .filter(value -> value.token().isPresent())
            .collect(Collectors.groupingBy(Value::enumeration));
  }

  /** Returns the enum for a value, or for the elements of an array. */
  Optional<Choice> choice(CType declared) {
    Definition definition = java.types().definition(declared.baseName());
    boolean mask = false;
    if (definition instanceof Definition.Typedef typedef && typedef.bits().isPresent()) {
      definition = java.types().unaliased(typedef.bits().get());
      mask = true;
    }
    // Where bits have no type of their own, their type is also that of their sets.
    return definition instanceof Definition.Enumeration type
            && members.containsKey(Optional.of(type.name()))
            && (!mask || (type.flags() && hasWidth(declared.baseName(), type)))
        ? Optional.of(
            new Choice(
                java.classOf(type.name()),
                mask || (type.flags() && !type.name().contains("Bits")),
                ValueTypes.scalar(type.primitive())))
        : Optional.empty();
  }

  EnumPlan plan(Definition.Enumeration type, Map<String, Format> formats) {
    JavaType word = ValueTypes.scalar(type.primitive());
    JavaType name = java.classOf(type.name());
    JavaNames scope =
        JavaNames.forVariables(
            "EnumNames", "Integer", "Table", "value", "inC", name.spelling(false));
    List<EnumPlan.Constant> constants = new ArrayList<>();
    List<EnumPlan.Alias> aliases = new ArrayList<>();
    Map<Long, String> byValue = new HashMap<>();
    Set<String> wanted = new HashSet<>();
    for (Value value :
        members.getOrDefault(Optional.of(type.name()), List.of()).stream()
            .sorted(Comparator.comparing(Value::isAlias))
            .toList()) {
      long wide = value.token().orElseThrow().value();
      long number = word == JavaType.Scalar.INT ? (int) wide : wide;
      String bare = bare(value.name(), type);
      boolean isNew = wanted.add(bare);
      String target = value.isAlias() ? byValue.get(number) : null;
      if (target == null) {
        EnumPlan.Constant constant = new EnumPlan.Constant(scope.claim(bare), value.name(), number);
        constants.add(constant);
        byValue.putIfAbsent(number, constant.name());
      } else if (isNew) {
        aliases.add(new EnumPlan.Alias(scope.claim(bare), value.name(), target));
      }
    }
    return new EnumPlan(
        name,
        type.name(),
        type.flags(),
        word,
        constants,
        aliases,
        table(constants, aliases, formats));
  }

  private boolean hasWidth(String flags, Definition.Enumeration bits) {
    return java.types().definition(flags) instanceof Definition.Typedef typedef
        && java.types().size(typedef.type()) == bits.primitive().bytes();
  }

  /** Returns a name without the words that it shares with its type, and without _BIT. */
  private static String bare(String name, Definition.Enumeration type) {
    String rest = type.flags() ? BIT.matcher(name).replaceFirst("") : name;
    String prefix = NOT_IN_VALUES.matcher(type.name()).replaceAll("").toUpperCase(Locale.ROOT);
    for (int end = rest.indexOf('_');
        end > 0 && prefix.startsWith(rest.substring(0, end));
        end = rest.indexOf('_')) {
      prefix = prefix.substring(end);
      rest = rest.substring(end + 1);
    }
    return rest;
  }

  private static List<List<EnumPlan.Row>> table(
      List<EnumPlan.Constant> constants,
      List<EnumPlan.Alias> aliases,
      Map<String, Format> formats) {
    Map<String, String> names = new LinkedHashMap<>();
    constants.forEach(constant -> names.put(constant.inC(), constant.name()));
    aliases.forEach(alias -> names.put(alias.inC(), alias.target()));
    List<EnumPlan.Row> rows = new ArrayList<>();
    names.forEach(
        (inC, name) -> {
          Format format = formats.get(inC);
          if (format != null
              && format.planes().stream()
                  .allMatch(plane -> names.containsKey(plane.compatible()))) {
            rows.add(
                new EnumPlan.Row(
                    name,
                    format,
                    format.planes().stream()
                        .map(plane -> requireNonNull(names.get(plane.compatible())))
                        .toList()));
          }
        });
    return Rows.of(rows, FORMATS_PER_METHOD);
  }
}
