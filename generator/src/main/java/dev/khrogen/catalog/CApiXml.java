package dev.khrogen.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Api;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Dialects;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Source;
import dev.khrogen.read.c.Lengths;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an API in C has besides its extensions, in a catalog. */
final class CApiXml extends DefinitionsXml {
  @XmlAttribute String spec = "";
  @XmlElement List<ExtensionEntryXml> version = new ArrayList<>();
  @XmlElement List<Row> group = new ArrayList<>();
  @XmlElement List<Row> grouped = new ArrayList<>();
  @XmlElement List<Row> source = new ArrayList<>();
  @XmlElement List<LengthXml> length = new ArrayList<>();

  /** The length of a pointer. */
  static final class LengthXml extends Located {
    @XmlAttribute String function = "";
    @XmlAttribute String name = "";
    @XmlAttribute String len = "";

    static LengthXml of(String function, String name, Length length) {
      LengthXml row = new LengthXml();
      row.function = function;
      row.name = name;
      row.len = length.spelling();
      return row;
    }
  }

  /** A row of one of the tables: a group's members, a parameter's group, or a name's providers. */
  static final class Row extends Located {
    @XmlAttribute @Nullable String function;
    @XmlAttribute String name = "";
    @XmlAttribute @Nullable String items;

    static Row of(@Nullable String function, String name, List<String> items) {
      Row row = new Row();
      row.function = function;
      row.name = name;
      row.items = Attributes.join(items);
      return row;
    }

    String function() {
      return requireNonNullElse(function, "");
    }

    Source source() {
      List<Source.Provider> providers = new ArrayList<>();
      for (String item : Attributes.split(items)) {
        String[] needs = item.split("\\+", 2);
        providers.add(new Source.Provider(needs[0], Stream.of(needs).skip(1).findFirst()));
      }
      return new Source(name, providers);
    }
  }

  static CApiXml of(CApi api) {
    CApiXml xml = new CApiXml();
    xml.spec = api.api().toString();
    xml.version = api.versions().stream().map(ExtensionEntryXml::of).toList();
    api.types().byName().values().forEach(type -> CDeclarationsXml.put(type, xml));
    api.groups().forEach((name, members) -> xml.group.add(Row.of(null, name, members)));
    for (Command command : api.commands()) {
      for (Declaration parameter : command.parameters()) {
        parameter
            .usage()
            .group()
            .filter(api.groups()::containsKey)
            .ifPresent(
                name -> xml.grouped.add(Row.of(command.name(), parameter.name(), List.of(name))));
        parameter
            .usage()
            .length()
            .ifPresent(
                stated -> xml.length.add(LengthXml.of(command.name(), parameter.name(), stated)));
      }
    }
    new TreeMap<>(api.sources())
        .forEach((function, all) -> all.forEach(one -> xml.add(function, one)));
    return xml;
  }

  private void add(String function, Source one) {
    List<String> providers =
        one.providers().stream().map(provider -> String.join("+", provider.needs())).toList();
    source.add(Row.of(function, one.function(), providers));
  }

  CApi api(List<ExtensionEntryXml> extensions) throws InputException {
    Map<String, List<String>> groups = new HashMap<>();
    group.forEach(row -> groups.put(row.name, Attributes.split(row.items)));
    Map<String, Map<String, Declaration.Usage>> usages = usages();
    return new CApi(
        chosen(),
        Attributes.convert(version, xml -> xml.feature(usages)),
        Attributes.convert(extensions, xml -> xml.feature(usages)),
        CDeclarationsXml.types(this),
        groups,
        source.stream()
            .collect(
                Collectors.groupingBy(
                    Row::function, Collectors.mapping(Row::source, Collectors.toList()))));
  }

  private Api chosen() throws InputException {
    try {
      Api api = Api.parse(spec);
      if (!Catalog.canHold(Dialects.of(api.kind()))) {
        throw new InputException(location(), "a catalog cannot hold " + api.kind().title());
      }
      return api;
    } catch (IllegalArgumentException e) {
      throw new InputException(location(), String.valueOf(e.getMessage()));
    }
  }

  /** Returns the lengths and the groups by function, and then by parameter. */
  private Map<String, Map<String, Declaration.Usage>> usages() throws InputException {
    Map<String, Map<String, Declaration.Usage>> usages = new HashMap<>();
    for (LengthXml row : length) {
      Length stated =
          Lengths.ofOpenGl(row.len)
              .orElseThrow(
                  () -> new InputException(row.location(), "'" + row.len + "' is no length"));
      usages
          .computeIfAbsent(row.function, key -> new HashMap<>())
          .put(row.name, Declaration.Usage.of(Optional.of(stated), Optional.empty()));
    }
    for (Row row : grouped) {
      usages
          .computeIfAbsent(row.function(), key -> new HashMap<>())
          .merge(
              row.name,
              Declaration.Usage.of(Optional.empty(), Optional.ofNullable(row.items)),
              (sized, named) -> Declaration.Usage.of(sized.length(), named.group()));
    }
    return usages;
  }
}
