package dev.khrogen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.khrogen.catalog.Catalog;
import dev.khrogen.diagnostic.InputException;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.GeneratedFile;
import dev.khrogen.emit.site.SiteEmitter;
import dev.khrogen.fetch.Fetcher;
import dev.khrogen.link.Linked;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Members;
import dev.khrogen.model.Registry;
import dev.khrogen.read.xml.XmlDocument;
import dev.khrogen.registry.UpstreamFile;
import dev.khrogen.write.AtomicFile;
import dev.khrogen.write.Changes;
import dev.khrogen.write.OutputFolder;
import dev.khrogen.write.Owner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The commands that write files. */
final class Production {
  private static final String WEBGL_PACKAGE = "dev.khrogen.webgl";
  private static final String NATIVE_PACKAGE = "dev.khrogen.gl";

  private final Pipeline pipeline;
  private final Path output;

  Production(Pipeline pipeline, Path output) {
    this.pipeline = pipeline;
    this.output = output;
  }

  Result generate(GenerateRequest request) throws InputException, Pipeline.Stopped {
    String fingerprint = pipeline.fingerprint(request.options());
    // The default package shows only after parsing, but the fingerprint matches the right one
    // alone.
    for (String packageName :
        request.packageName.map(List::of).orElse(List.of(WEBGL_PACKAGE, NATIVE_PACKAGE))) {
      OptionalInt kept = folder(request, packageName).upToDate(fingerprint);
      if (kept.isPresent()) {
        return pipeline.done(
            "Up to date: " + Result.count(kept.getAsInt(), "file") + " in " + output, false);
      }
    }
    Linked linked = pipeline.link();
    String packageName =
        request.packageName.orElse(
            linked.registry().nativeApi().isPresent() ? NATIVE_PACKAGE : WEBGL_PACKAGE);
    List<GeneratedFile> files =
        Backends.emit(
            linked,
            request.target,
            packageName,
            request.typeMappings.resolve(linked, pipeline.diagnostics));
    // Errors must be reported every time, so a run that had any is never skipped.
    return done(
        "Generated " + describe(linked.registry()) + " as " + Result.count(files.size(), "file"),
        write(
            folder(request, packageName),
            files,
            pipeline.diagnostics.hasErrors() ? Optional.empty() : Optional.of(fingerprint)));
  }

  Result site() throws InputException, Pipeline.Stopped {
    Linked linked = pipeline.link();
    List<GeneratedFile> pages =
        SiteEmitter.emit(
            linked.registry(), Backends.emit(linked, Target.PLAIN, WEBGL_PACKAGE, Map.of()));
    return done(
        "Site of " + describe(linked.registry()),
        write(
            new OutputFolder(output, new Owner("khrogen-site", Set.of())),
            pages,
            Optional.empty()));
  }

  Result catalog() throws InputException, Pipeline.Stopped {
    Registry registry = pipeline.link().registry();
    try {
      String present = new String(AtomicFile.read(output).orElse(new byte[0]), UTF_8);
      boolean replaceable =
          present.isBlank()
              || XmlDocument.of(present, Location.NONE)
                  .filter(xml -> xml.rootName().equals(Catalog.ROOT))
                  .isPresent();
      if (!replaceable || (Files.exists(output) && !Files.isRegularFile(output))) {
        throw new InputException(
            Location.of(output.toString()), "this is no catalog file, so it is not overwritten");
      }
      boolean written = AtomicFile.write(output, Catalog.write(registry).getBytes(UTF_8));
      return pipeline.done(
          "Catalog of "
              + describe(registry)
              + " in "
              + output
              + (written ? ": written" : ": unchanged"),
          written);
    } catch (IOException e) {
      throw new InputException(output.toString(), "write the catalog", e);
    }
  }

  Result fetch(Fetcher fetcher) throws InputException, Pipeline.Stopped {
    List<UpstreamFile> files = UpstreamFile.all();
    int written = fetcher.fetch(files, output, pipeline.diagnostics);
    if (pipeline.diagnostics.hasErrors()) {
      throw new Pipeline.Stopped();
    }
    return pipeline.done(
        "Fetched "
            + Result.count(files.size(), "file")
            + " into "
            + output
            + ": "
            + new Changes(written, files.size() - written, 0),
        written > 0);
  }

  private OutputFolder folder(GenerateRequest request, String packageName) {
    return new OutputFolder(output, request.owner.orElse(new Owner(packageName, Set.of())));
  }

  private Changes write(
      OutputFolder folder, List<GeneratedFile> files, Optional<String> fingerprint)
      throws InputException, Pipeline.Stopped {
    return folder
        .write(files, fingerprint, pipeline.diagnostics)
        .orElseThrow(Pipeline.Stopped::new);
  }

  private Result done(String what, Changes changes) {
    return pipeline.done(
        what + " in " + output + ": " + changes, changes.written() + changes.removed() > 0);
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
}
