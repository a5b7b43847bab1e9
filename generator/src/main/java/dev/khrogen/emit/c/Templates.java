package dev.khrogen.emit.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.model.c.Dialect;
import freemarker.template.Configuration;
import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders the files of one package. Each is rendered when it is asked for, on any thread. */
public final class Templates {
  private final JavaPackage out;
  private final Dialect dialect;
  private final RecordWrapper wrapper;

  /**
   * What every template sees.
   *
   * @param nullable the annotation with a space behind it, or nothing
   */
  record Root(Object it, Dialect dialect, String nullable) {}

  /** Loading Freemarker takes as long as rendering hundreds of files. */
  private static final class Engine {
    static final Configuration INSTANCE = configure();
  }

  /** Keeps the names that sources may import from all types of the registry. */
  Templates(JavaPackage out, Dialect dialect) {
    this.out = out;
    this.dialect = dialect;
    wrapper = new RecordWrapper(out.marksNull());
    Imports.simpleNames().forEach(out::claim);
  }

  /** Starts to load the templates on another core, while the caller reads its registry. */
  public static void prepare() {
    ForkJoinPool.commonPool()
        .execute(() -> Stream.of("forms.ftl", "expressions.ftl").forEach(Templates::load));
  }

  /** Claims the names of some shipped classes, and adds them. */
  void ship(List<ShippedClass> classes) {
    for (ShippedClass shipped : classes) {
      out.claim(shipped.name());
      out.add(shipped);
    }
  }

  String claim(String wanted) {
    return out.claim(wanted).simpleName();
  }

  /** Adds a source. The template sees the view as {@code it}. */
  void add(String className, String template, Supplier<Object> view) {
    out.addSource(className, () -> SourceLayout.file(out.name(), render(template, view.get())));
  }

  void add(JavaType type, String template, Object view) {
    add(type.spelling(false), template, () -> view);
  }

  void addOutline(String extension, Supplier<Views.Outline> view) {
    out.addOutline(extension, () -> SourceLayout.fragment(render("outline.ftl", view.get())));
  }

  private String render(String template, Object view) {
    Text text = new Text();
    try {
      load(template)
          .process(
              wrapper.wrap(new Root(view, dialect, wrapper.annotated() ? "@Nullable " : "")),
              text,
              wrapper);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException(e);
    }
    return text.toString();
  }

  private static Template load(String template) {
    try {
      return Engine.INSTANCE.getTemplate(template);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Configuration configure() {
    Configuration engine = new Configuration(Configuration.VERSION_2_3_34);
    engine.setClassForTemplateLoading(Templates.class, "");
    engine.setDefaultEncoding(UTF_8.name());
    engine.setLocalizedLookup(false);
    engine.setLocale(Locale.ROOT);
    engine.setNumberFormat("c");
    engine.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
    engine.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    engine.setLogTemplateExceptions(false);
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setSharedVariable(
        "code",
        (TemplateMethodModelEx)
            arguments ->
                new SimpleScalar(
                    Html.code(((TemplateScalarModel) arguments.get(0)).getAsString()).source()));
    return engine;
  }

  /** Unlike a StringWriter, it takes no lock for each of a million pieces. */
  private static final class Text extends Writer {
    private final StringBuilder text = new StringBuilder(8192);

    @Override
    public void write(char[] characters, int from, int length) {
      text.append(characters, from, length);
    }

    @Override
    public void write(String piece) {
      text.append(piece);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
