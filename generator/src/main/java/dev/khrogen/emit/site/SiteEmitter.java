package dev.khrogen.emit.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.Erratum;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.Status;
import dev.khrogen.model.texture.Formula;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Emits a reference that works from the disk, without a server. */
public final class SiteEmitter {
  private SiteEmitter() {}

  /** Returns the pages, given the Java to show for each extension by its name. */
  public static List<GeneratedFile> emit(
      List<Subject> subjects,
      Map<String, String> code,
      List<Erratum> errata,
      List<FormatTable> uncompressed) {
    JavaNames fileNames = JavaNames.forTypes();
    Map<String, String> files = new HashMap<>();
    subjects.stream()
        .map(Subject::extension)
        .forEach(
            extension -> files.put(extension.name(), fileNames.claim(extension.name()) + ".html"));

    List<Views.Page> pages =
        subjects.stream()
            .sorted(
                Comparator.comparingInt(
                    s ->
                        s.extension()
                            .listing()
                            .number()
                            .orElse(s.extension() instanceof CoreContext ? 0 : Integer.MAX_VALUE)))
            .map(s -> new PageBuilder(s, files).build(code.getOrDefault(s.extension().name(), "")))
            .toList();
    List<Views.Format> formats =
        subjects.stream()
            .map(Subject::extension)
            .flatMap(
                e ->
                    e.behavior().formats().stream()
                        .map(
                            f ->
                                new Views.Format(
                                    PageBuilder.value(f.token()),
                                    new Views.Link(e.name(), requireNonNull(files.get(e.name()))),
                                    f.footprint().toString(),
                                    f.size().spelling(),
                                    postfix(f.size()))))
            .toList();

    Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(SiteEmitter.class, "");
    templates.setDefaultEncoding(UTF_8.name());
    templates.setLocalizedLookup(false);
    templates.setLocale(Locale.ROOT);
    templates.setLogTemplateExceptions(false);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    Views.Site site =
        new Views.Site(
            pages,
            subjects.stream()
                .flatMap(s -> s.status().stream())
                .distinct()
                .sorted()
                .map(Status::id)
                .toList(),
            formats,
            errata.stream()
                .filter(e -> !e.browsers().isEmpty() && e.formatFacts().isEmpty())
                .map(Erratum::reason)
                .toList(),
            uncompressed.stream().flatMap(table -> SupportTables.of(table).stream()).toList());
    List<GeneratedFile> out = new ArrayList<>();
    Stream.of("index", "formats", "support")
        .forEach(page -> out.add(render(templates, page + ".ftlh", site, page + ".html")));
    Stream.of("site.css", "site.js").forEach(file -> out.add(render(templates, file, site, file)));
    pages.forEach(
        page ->
            out.add(render(templates, "extension.ftlh", page, page.folder() + "/" + page.file())));
    return out;
  }

  private static String postfix(Formula formula) {
    if (formula instanceof Formula.Binary binary) {
      return postfix(binary.left())
          + " "
          + postfix(binary.right())
          + " "
          + binary.operator().symbol();
    }
    if (formula instanceof Formula.Rounded rounded) {
      return postfix(rounded.value()) + (rounded.up() ? " ceil" : " floor");
    }
    return formula.spelling();
  }

  /** The ending .ftlh turns on escaping, and a missing value is an error. */
  private static GeneratedFile render(
      Configuration templates, String template, Object view, String path) {
    StringWriter out = new StringWriter();
    try {
      templates.getTemplate(template).process(Map.of("view", view), out);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException(e);
    }
    return new GeneratedFile(path, out.toString());
  }
}
