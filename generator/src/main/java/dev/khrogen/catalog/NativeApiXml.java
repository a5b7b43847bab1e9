package dev.khrogen.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.khrogen.diagnostic.InputException;
import dev.khrogen.model.Api;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.type.Extent;
import dev.khrogen.read.xml.Located;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a native registry has besides its extensions, in a catalog. */
final class NativeApiXml extends DefinitionsXml {
  @XmlAttribute String spec = "";
  @XmlElement List<ExtensionEntryXml> version = new ArrayList<>();
  @XmlElement List<Row> group = new ArrayList<>();
  @XmlElement List<Row> grouped = new ArrayList<>();
  @XmlElement List<Row> source = new ArrayList<>();
  @XmlElement List<LengthXml> length = new ArrayList<>();

  /** The extent of a pointer. */
  static final class LengthXml extends Located {
    @XmlAttribute String function = "";
    @XmlAttribute String name = "";
    @XmlAttribute String len = "";

    NativeApi.SizedParameter sized() throws InputException {
      return new NativeApi.SizedParameter(
          function,
          name,
          Extent.parse(len)
              .orElseThrow(() -> new InputException(location(), "'" + len + "' is no length")));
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
  }

  static NativeApiXml of(NativeApi api) {
    NativeApiXml xml = new NativeApiXml();
    xml.spec = api.api().toString();
    xml.version = api.versions().stream().map(ExtensionEntryXml::of).toList();
    api.types().forEach(xml::put);
    api.groups().forEach((name, members) -> xml.group.add(Row.of(null, name, members)));
    api.groupedParameters()
        .forEach(p -> xml.grouped.add(Row.of(p.function(), p.parameter(), List.of(p.group()))));
    api.sources()
        .forEach(
            (function, names) ->
                names.forEach(
                    name ->
                        xml.source.add(
                            Row.of(
                                function,
                                name.function(),
                                name.providers().stream().map(Object::toString).toList()))));
    for (NativeApi.SizedParameter sized : api.sizedParameters()) {
      LengthXml row = new LengthXml();
      row.function = sized.function();
      row.name = sized.parameter();
      row.len = sized.extent().spelling();
      xml.length.add(row);
    }
    return xml;
  }

  NativeApi api() throws InputException {
    Map<String, List<String>> groups = new HashMap<>();
    group.forEach(row -> groups.put(row.name, Attributes.split(row.items)));
    try {
      return new NativeApi(
          Api.parse(spec),
          Attributes.convert(version, ExtensionEntryXml::extension),
          types(),
          groups,
          grouped.stream()
              .map(
                  row ->
                      new NativeApi.GroupedParameter(
                          row.function(), row.name, requireNonNullElse(row.items, "")))
              .toList(),
          source.stream()
              .collect(
                  Collectors.groupingBy(
                      Row::function,
                      Collectors.mapping(
                          row ->
                              new NativeApi.Provided(
                                  row.name,
                                  Attributes.split(row.items).stream()
                                      .map(NativeApi.Provider::parse)
                                      .toList()),
                          Collectors.toList()))),
          Attributes.convert(length, LengthXml::sized));
    } catch (IllegalArgumentException e) {
      throw new InputException(location(), String.valueOf(e.getMessage()));
    }
  }
}
