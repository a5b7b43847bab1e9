package dev.khrogen.emit.plan.gl;

import dev.khrogen.emit.plan.Rows;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out the tables that generated code looks things up in. They have the selected constants.
 */
public final class GlTables {
  /** Keeps a row far below the longest string of a class file. */
  private static final int PER_ROW = 200;

  private GlTables() {}

  /** A constant, whose value no input file may give. */
  public record Entry(String name, Optional<String> value) {
    static Entry of(Token token) {
      return new Entry(token.name(), Optional.of(token.hex()));
    }
  }

  /** Some parameters, each as function.parameter, and constants that they accept. */
  public record Accepted(List<String> parameters, List<Entry> constants) {}

  /** A number that a constant stands for. */
  public record Case(String constant, String value, String number) {}

  /** A method of the class SizeTables. */
  public record SizeTable(String name, List<Case> cases) {}

  /** Returns the integer constants, each value of a name once, those of the versions first. */
  public static List<List<Entry>> constantNames(GlPlan plan) {
    return rows(
        plan.interfaces().stream()
            .flatMap(one -> one.constants().stream())
            .flatMap(constant -> constant.value().token().stream())
            .distinct()
            .map(Entry::of)
            .toList());
  }

  /** Returns what each parameter accepts, by the registry's groups and the specifications' text. */
  public static List<Accepted> acceptedEnums(CApi api) {
    Map<String, List<String>> users = new HashMap<>();
    for (CApi.GroupUse use : api.groupUses()) {
      users
          .computeIfAbsent(use.group(), key -> new ArrayList<>())
          .add(use.command().name() + "." + use.parameter().name());
    }
    Map<String, Value> values = api.values();
    List<Accepted> table = new ArrayList<>();
    api.groups()
        .forEach(
            (group, members) ->
                add(
                    table,
                    users.getOrDefault(group, List.of()),
                    members.stream()
                        .flatMap(name -> token(values, name).stream())
                        .map(Entry::of)
                        .toList()));
    for (Feature feature : api.features()) {
      for (TokenUse use : feature.behavior().tokenUses()) {
        Stream<Entry> unvalued =
            use.unvalued().stream().map(name -> new Entry(name, Optional.empty()));
        add(
            table,
            List.of(use.function() + "." + use.parameter()),
            Stream.concat(use.tokens().stream().map(Entry::of), unvalued).toList());
      }
    }
    return table;
  }

  /** Returns the numbers by which the debug class checks sizes. */
  public static List<SizeTable> sizes(CApi api, Hints hints) {
    Map<String, Value> values = api.values();
    List<SizeTable> tables = new ArrayList<>();
    hints
        .tables()
        .forEach(
            (table, numbers) ->
                tables.add(
                    table(
                        nameOf(table), numbers, number -> Optional.of(number.toString()), values)));
    tables.add(
        table(
            "countedBy",
            hints.counters(),
            counter -> token(values, counter).map(GlTables::asInt),
            values));
    return tables;
  }

  private static String nameOf(Hints.Table table) {
    return switch (table) {
      case COMPONENTS -> "components";
      case COMPONENT_BYTES -> "componentBytes";
      case PIXEL_BYTES -> "pixelBytes";
      case VALUES -> "values";
    };
  }

  private static <T> SizeTable table(
      String name,
      Map<String, T> rows,
      Function<T, Optional<String>> number,
      Map<String, Value> values) {
    Map<String, Case> byValue = new LinkedHashMap<>();
    rows.forEach(
        (constant, stated) -> {
          Optional<String> value = token(values, constant).map(GlTables::asInt);
          Optional<String> result = number.apply(stated);
          if (value.isPresent() && result.isPresent()) {
            byValue.putIfAbsent(value.get(), new Case(constant, value.get(), result.get()));
          }
        });
    return new SizeTable(name, List.copyOf(byValue.values()));
  }

  private static String asInt(Token token) {
    return new Token(token.name(), token.value() & 0xFFFFFFFFL).hex();
  }

  private static Optional<Token> token(Map<String, Value> values, String name) {
    return Optional.ofNullable(values.get(name)).flatMap(Value::token);
  }

  private static void add(List<Accepted> table, List<String> parameters, List<Entry> constants) {
    for (List<String> some : rows(parameters)) {
      rows(constants).forEach(row -> table.add(new Accepted(some, row)));
    }
  }

  private static <T> List<List<T>> rows(List<T> items) {
    return Rows.of(items, PER_ROW);
  }
}
