package dev.khrogen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.gl.NativeEmitter;
import dev.khrogen.emit.site.SiteEmitter;
import dev.khrogen.emit.webgl.Platform;
import dev.khrogen.emit.webgl.WebGlEmitter;
import dev.khrogen.fetch.Fetcher;
import dev.khrogen.link.Linked;
import dev.khrogen.model.Api;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Members;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.WebLinks;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.AtomicFile;
import dev.khrogen.write.Changes;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The facade that the command line and the Maven plugin call. Its methods are thread-safe, and
 * report bad input in their result instead of throwing.
 */
public final class Khrogen {
  /** The server that {@link #fetch} is meant for. */
  public static final URI GITHUB = URI.create("https://raw.githubusercontent.com/");

  private static final Duration FETCH_TIMEOUT = Duration.ofSeconds(20);
  private static final String WEBGL_PACKAGE = "dev.khrogen.webgl";
  private static final String NATIVE_PACKAGE = "dev.khrogen.gl";

  private Khrogen() {}

  /** Returns the version of this release. */
  public static String version() {
    return Release.VERSION;
  }

  /** Writes Java sources. */
  public static Result generate(GenerateRequest request) {
    return Pipeline.run(
        request.selection,
        pipeline -> {
          String fingerprint = pipeline.fingerprint(request.options());
          // The default package shows only after parsing, but the fingerprint matches the right one
          // alone.
          for (String packageName :
              request.packageName.map(List::of).orElse(List.of(WEBGL_PACKAGE, NATIVE_PACKAGE))) {
            OptionalInt kept = folder(request, packageName).upToDate(fingerprint);
            if (kept.isPresent()) {
              return Optional.of(
                  new Pipeline.Done(
                      "Up to date: "
                          + Result.count(kept.getAsInt(), "file")
                          + " in "
                          + request.output,
                      false));
            }
          }
          Optional<Linked> linked = pipeline.link();
          if (linked.isEmpty()) {
            return Optional.empty();
          }
          Registry registry = linked.get().registry();
          String packageName =
              request.packageName.orElse(
                  registry.nativeApi().isPresent() ? NATIVE_PACKAGE : WEBGL_PACKAGE);
          List<GeneratedFile> files =
              emit(request, linked.get(), packageName, pipeline.diagnostics);
          // Errors must be reported every time, so a run that had any is never skipped.
          return folder(request, packageName)
              .write(
                  files, pipeline.diagnostics.hasErrors() ? "" : fingerprint, pipeline.diagnostics)
              .map(
                  changes ->
                      new Pipeline.Done(
                          "Generated "
                              + describe(registry)
                              + " as "
                              + Result.count(files.size(), "file")
                              + " in "
                              + request.output
                              + ": "
                              + changes,
                          changes.written() + changes.removed() > 0));
        });
  }

  /** Writes a catalog. The file is replaced only if it is empty or a catalog itself. */
  public static Result catalog(Selection selection, Path output) {
    return Pipeline.run(
        selection,
        pipeline -> {
          Optional<Registry> registry = pipeline.link().map(Linked::registry);
          if (registry.isEmpty()) {
            return Optional.empty();
          }
          try {
            String present = new String(AtomicFile.read(output).orElse(new byte[0]), UTF_8);
            boolean replaceable =
                present.isBlank()
                    || XmlDocument.of(present, Location.NONE)
                        .filter(xml -> xml.rootName().equals(Catalog.ROOT))
                        .isPresent();
            if (!replaceable || (Files.exists(output) && !Files.isRegularFile(output))) {
              throw new InputException(
                  Location.of(output.toString()),
                  "this is no catalog file, so it is not overwritten");
            }
            boolean written =
                AtomicFile.write(output, Catalog.write(registry.get()).getBytes(UTF_8));
            return Optional.of(
                new Pipeline.Done(
                    "Catalog of "
                        + describe(registry.get())
                        + " in "
                        + output
                        + ": "
                        + (written ? "written" : "unchanged"),
                    written));
          } catch (IOException e) {
            throw new InputException(output.toString(), "write the catalog", e);
          }
        });
  }

  /** Writes a static reference. */
  public static Result site(Selection selection, Path output) {
    return Pipeline.run(
        selection,
        pipeline -> {
          Optional<Linked> linked = pipeline.link();
          if (linked.isEmpty()) {
            return Optional.empty();
          }
          List<GeneratedFile> pages =
              SiteEmitter.emit(
                  linked.get().registry(),
                  emit(
                      GenerateRequest.builder(output).build(),
                      linked.get(),
                      WEBGL_PACKAGE,
                      pipeline.diagnostics));
          return new OutputFolder(output, new Owner("khrogen-site", Set.of()))
              .write(pages, "", pipeline.diagnostics)
              .map(
                  changes ->
                      new Pipeline.Done(
                          "Site of "
                              + describe(linked.get().registry())
                              + " in "
                              + output
                              + ": "
                              + changes,
                          changes.written() + changes.removed() > 0));
        });
  }

  /** Reports the faults of a registry, except those of some topics. It fails if any is an error. */
  public static Result check(Selection selection, Set<Topic> silenced) {
    return Inspection.check(selection, silenced);
  }

  /** Explains a value, a name or a part of a name. The answer is the result's summary. */
  public static Result show(Selection selection, String query) {
    return Inspection.show(selection, query);
  }

  /** Compares two selections. The report is the result's summary. */
  public static Result diff(
      Selection before, Selection after, DiffFormat format, boolean failOnBreaking) {
    return Inspection.diff(before, after, format == DiffFormat.MARKDOWN, failOnBreaking);
  }

  /**
   * Downloads the upstream files in the lock, from {@link #GITHUB} or a mirror of its layout.
   *
   * @throws IllegalArgumentException if the address is not one of http or https
   */
  public static Result fetch(URI base, Path output, Consumer<String> progress) {
    if (WebLinks.resolve(Optional.empty(), base.toString()).isEmpty()) {
      throw new IllegalArgumentException("'" + base + "' is no http or https address");
    }
    return Pipeline.run(
        Selection.builder().build(),
        pipeline -> {
          List<UpstreamFile> files = UpstreamFile.all();
          int written =
              new Fetcher(base, FETCH_TIMEOUT, progress).fetch(files, output, pipeline.diagnostics);
          return pipeline.diagnostics.hasErrors()
              ? Optional.empty()
              : Optional.of(
                  new Pipeline.Done(
                      "Fetched "
                          + Result.count(files.size(), "file")
                          + " into "
                          + output
                          + ": "
                          + new Changes(written, files.size() - written, 0),
                      written > 0));
        });
  }

  private static String describe(Registry registry) {
    List<Members> members = registry.extensions().stream().map(Extension::members).toList();
    return registry.nativeApi().map(api -> api.api() + " and ").orElse("")
        + Result.count(members.size(), "extension")
        + " ("
        + Result.count(members.stream().mapToInt(m -> m.constants().size()).sum(), "constant")
        + ", "
        + Result.count(members.stream().mapToInt(m -> m.functions().size()).sum(), "function")
        + ")";
  }

  private static OutputFolder folder(GenerateRequest request, String packageName) {
    return new OutputFolder(request.output, request.owner.orElse(new Owner(packageName, Set.of())));
  }

  private static List<GeneratedFile> emit(
      GenerateRequest request, Linked linked, String packageName, Diagnostics diagnostics)
      throws InputException {
    Target target = request.target;
    Optional<NativeApi> api = linked.registry().nativeApi();
    Optional<Api.Kind> kind = api.map(found -> found.api().kind());
    List<Target> targets =
        kind.isEmpty()
            ? List.of(Target.PLAIN, Target.TEAVM, Target.JSINTEROP)
            : kind.get() == Api.Kind.GLX || kind.get() == Api.Kind.WGL
                ? List.of(Target.PLAIN)
                : List.of(Target.PLAIN, Target.FFM);
    if (!targets.contains(target)) {
      throw new InputException(
          Location.NONE,
          kind.map(Api.Kind::id).orElse("WebGL")
              + " has no target "
              + target.id()
              + "; choose from "
              + targets.stream().map(Target::id).collect(joining(", ")));
    }
    if (api.isPresent()) {
      return NativeEmitter.emit(
          api.get(),
          linked.registry().extensions(),
          linked.types(),
          packageName,
          target == Target.FFM);
    }
    Platform platform =
        target == Target.TEAVM
            ? Platform.teavm()
            : target == Target.JSINTEROP ? Platform.jsinterop() : Platform.plain();
    return WebGlEmitter.emit(
        linked.registry(),
        linked.types(),
        packageName,
        platform,
        request.typeMappings.resolve(linked.types(), diagnostics));
  }
}
