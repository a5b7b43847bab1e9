package dev.khrogen.emit.site;

import dev.khrogen.model.FormatTable;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.FormatFact;
import dev.khrogen.shipped.texture.FormatSupport;
import dev.khrogen.shipped.texture.FormatTables;
import dev.khrogen.shipped.texture.FormatUse;
import dev.khrogen.shipped.texture.WebGLBrowser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the tables of uncompressed formats by use and browser. */
final class SupportTables {
  private SupportTables() {}

  static List<Views.Support> of(FormatTable table) {
    FormatSupport support = FormatTables.support(table);
    List<Views.Support> tables = new ArrayList<>();
    for (FormatFact.Call call : FormatFact.Call.values()) {
      List<FormatUse> uses =
          switch (call) {
            case TEXTURE -> List.of(FormatUse.values());
            case RENDERBUFFER -> List.of(FormatUse.UPLOAD, FormatUse.RENDER, FormatUse.BLEND);
            case STORAGE -> List.of(FormatUse.UPLOAD);
          };
      Map<String, List<FormatTables.Entry>> byLabel =
          table.rules().stream()
              .filter(
                  rule ->
                      rule.grant().call() == call && rule.grant().use() == FormatFact.Use.UPLOAD)
              .map(FormatTable.Rule::format)
              .distinct()
              .map(format -> FormatTables.entry(support, call, format))
              .collect(
                  Collectors.groupingBy(
                      FormatTables.Entry::label, LinkedHashMap::new, Collectors.toList()));
      // Formats that are alike share a row.
      Map<List<List<Views.Verdict>>, List<String>> rows = new LinkedHashMap<>();
      byLabel.forEach(
          (label, entries) ->
              rows.computeIfAbsent(
                      uses.stream().map(use -> cell(support, use, entries.get(0))).toList(),
                      key -> new ArrayList<>())
                  .add(label));
      if (!rows.isEmpty()) {
        tables.add(
            new Views.Support(
                "WebGL " + table.version().major() + ": " + call.function(),
                uses.stream().map(use -> use.name().toLowerCase(Locale.ROOT)).toList(),
                rows.entrySet().stream()
                    .map(row -> new Views.SupportRow(row.getValue(), row.getKey()))
                    .toList()));
      }
    }
    return tables;
  }

  /** The other uses leave out what the upload needs anyway. */
  private static List<Views.Verdict> cell(
      FormatSupport all, FormatUse use, FormatTables.Entry entry) {
    Map<Views.Verdict, List<String>> browsers = new LinkedHashMap<>();
    for (Engine engine : Engine.values()) {
      FormatSupport one = all.withBrowsers(WebGLBrowser.valueOf(engine.name()));
      List<List<String>> upload =
          FormatTables.missing(one, FormatUse.UPLOAD, entry.call(), entry.format());
      FormatSupport base =
          use == FormatUse.UPLOAD || upload.isEmpty() ? one : one.withExtensions(upload.get(0));
      List<List<String>> ways = FormatTables.missing(base, use, entry.call(), entry.format());
      List<String> enabled =
          Stream.of(upload, ways)
              .flatMap(sets -> sets.stream().limit(1))
              .flatMap(List::stream)
              .toList();
      boolean promised =
          FormatTables.missing(
                  one.promisedOnly().withExtensions(enabled), use, entry.call(), entry.format())
              .contains(List.of());
      String needs =
          ways.stream()
              .map(names -> String.join(" and ", names))
              .collect(Collectors.joining(" or "));
      browsers
          .computeIfAbsent(
              new Views.Verdict("", !ways.isEmpty(), needs, promised), key -> new ArrayList<>())
          .add(engine.title());
    }
    return browsers.entrySet().stream()
        .map(
            group ->
                new Views.Verdict(
                    browsers.size() == 1 ? "" : String.join(", ", group.getValue()),
                    group.getKey().works(),
                    group.getKey().needs(),
                    group.getKey().promised()))
        .toList();
  }
}
