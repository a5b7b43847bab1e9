package dev.khrogen.maven;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import dev.khrogen.TextureRequest;
import dev.khrogen.TextureResult;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.DirectoryScanner;
import org.eclipse.aether.RepositorySystem;

/** Checks KTX, KTX 2 and DDS files, and fails the build if a browser would refuse one. */
@Mojo(name = "textures", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class TexturesMojo extends SelectingMojo {
  /** More files than these are listed only with -X. */
  private static final int MAX_LISTED = 50;

  /** The files and folders to check, relative to the project. Default: its resources. */
  @Parameter(property = "khrogen.paths")
  private List<String> paths = List.of();

  /** The version of WebGL: 1 or 2. */
  @Parameter(property = "khrogen.webgl", defaultValue = "2")
  private int webgl;

  /** The browsers that must take each file: chromium, firefox or webkit. Default: all. */
  @Parameter(property = "khrogen.browsers")
  private List<String> browsers = List.of();

  /** The largest side that the devices allow. */
  @Parameter(property = "khrogen.maxSize", defaultValue = "" + TextureRequest.DEFAULT_MAX_SIZE)
  private int maxSize;

  @Inject
  TexturesMojo(RepositorySystem system) {
    super(system);
  }

  @Override
  boolean needsCode() {
    return given(paths).isEmpty();
  }

  @Override
  void run(MavenProject project, Selection selection) throws MojoFailureException {
    Path base = project.getBasedir().toPath();
    List<Path> named = given(paths).stream().map(base::resolve).toList();
    TextureResult result =
        Khrogen.textures(
            TextureRequest.builder(named)
                .candidates(
                    named.isEmpty()
                        ? project.getResources().stream()
                            .flatMap(resource -> files(base, resource))
                            .toList()
                        : List.of())
                .selection(selection)
                .webgl(webgl)
                .browsers(given(browsers))
                .maxSize(maxSize)
                .progress(getLog()::info)
                .build());
    result
        .inventory()
        .forEach(result.files().size() > MAX_LISTED ? getLog()::debug : getLog()::info);
    report(
        result.succeeded(),
        Stream.concat(result.findings().stream(), result.diagnostics().stream()).toList(),
        result.summary());
  }

  private static Stream<Path> files(Path base, Resource resource) {
    File folder = base.resolve(resource.getDirectory()).toFile();
    if (!folder.isDirectory()) {
      return Stream.empty();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder);
    if (!resource.getIncludes().isEmpty()) {
      scanner.setIncludes(resource.getIncludes().toArray(String[]::new));
    }
    scanner.setExcludes(resource.getExcludes().toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles()).sorted().map(folder.toPath()::resolve);
  }
}
