package dev.khrogen.maven;

import dev.khrogen.Result;
import dev.khrogen.Selection;
import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.input.NameList;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** The parameters that choose registries and extensions, and the reporting of a result. */
abstract class SelectingMojo extends AbstractMojo {
  /**
   * The registries to read. Each is {@code bundled}, {@code upstream} for the locked files from the
   * cache, a path relative to the project (a checkout, folder, zip, jar or file), or a Maven
   * artifact as {@code groupId:artifactId:version[:type[:classifier]]}. Of two that define one
   * extension, the later wins. Default: {@code bundled}.
   */
  @Parameter(property = "khrogen.registries")
  private List<String> registries = List.of();

  /**
   * The statuses to take: ratified, community, draft, proposal, rejected, or all. Default: the
   * first three.
   */
  @Parameter(property = "khrogen.statuses")
  private List<String> statuses = List.of();

  /**
   * The extensions to take, by name or glob or in a file, or {@code none}. Those they require come
   * too. Default: all.
   */
  @Parameter(property = "khrogen.extensions")
  private List<String> extensions = List.of();

  /** The extensions to leave out, by name or glob. */
  @Parameter(property = "khrogen.excludes")
  private List<String> excludes = List.of();

  /** Whether to report what is broken, leave it out and go on, instead of failing the build. */
  @Parameter(property = "khrogen.keepGoing", defaultValue = "false")
  private boolean keepGoing;

  /**
   * For gl.xml and its kin, the API as in {@code gl:core=4.6}, {@code gles2} or {@code egl}. To
   * generate several, each in a package of its own, put commas between them.
   */
  @Parameter(property = "khrogen.api")
  private @Nullable String api;

  /** A mirror for {@code upstream}. Default: the variable KHROGEN_BASE_URL, or GitHub. */
  @Parameter(property = "khrogen.baseUrl")
  private @Nullable String baseUrl;

  /** The cache for {@code upstream}. Default: the variable KHROGEN_CACHE, or the platform's. */
  @Parameter(property = "khrogen.cache")
  private @Nullable File cache;

  /** Whether to take {@code upstream} from the cache alone, as Maven's -o does too. */
  @Parameter(property = "khrogen.offline", defaultValue = "false")
  private boolean offline;

  /** Whether to do nothing. */
  @Parameter(property = "khrogen.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  /** The registries and the files of names. */
  final List<Path> inputs = new ArrayList<>();

  private final RepositorySystem system;

  SelectingMojo(RepositorySystem system) {
    this.system = system;
  }

  /** Does the goal's work. An IllegalArgumentException means a wrong parameter. */
  abstract void run(MavenProject target, Selection selection) throws MojoFailureException;

  /** Returns whether the goal has no meaning in a project whose packaging is pom. */
  boolean needsCode() {
    return false;
  }

  /** Does what the build needs even if the goal is skipped. */
  void skipped(MavenProject target) {
    getLog().info("Skipped");
  }

  @Override
  public final void execute() throws MojoFailureException {
    if (needsCode() && project.getPackaging().equals("pom")) {
      getLog().info("Skipped, as the packaging is pom");
      return;
    }
    if (skip) {
      skipped(project);
      return;
    }
    long start = System.nanoTime();
    try {
      run(project, selection());
      getLog()
          .debug("khrogen took " + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private Selection selection() throws MojoFailureException {
    RegistryLocator locator = new RegistryLocator(project, system, session);
    List<Path> paths = new ArrayList<>();
    for (String entry : given(registries)) {
      paths.add(locator.locate(entry));
    }
    paths.stream().filter(Path::isAbsolute).forEach(inputs::add);
    Selection.Builder builder =
        Selection.builder()
            .offline(offline || session.isOffline())
            .proxy(address -> MavenProxy.of(session.getRepositorySession(), address))
            .progress(line -> getLog().info("Upstream: " + line));
    if (baseUrl != null) {
      builder.baseUrl(Selection.address(baseUrl));
    }
    if (cache != null) {
      builder.cache(cache.toPath());
    }
    return (api == null ? builder : builder.api(api))
        .registries(paths)
        .statusNames(given(statuses))
        .extensions(namesOrFiles(extensions))
        .excludes(namesOrFiles(excludes))
        .keepGoing(keepGoing)
        .build();
  }

  private List<String> namesOrFiles(List<String> values) {
    List<String> resolved = new ArrayList<>();
    for (String value : given(values)) {
      Optional<Path> file = NameList.file(value, project.getBasedir().toPath());
      file.ifPresent(inputs::add);
      resolved.add(file.map(Path::toString).orElse(value));
    }
    return resolved;
  }

  /** Maven passes an empty element, as from an unset property, as null. */
  static List<String> given(List<String> items) {
    return items.stream()
        .filter(Objects::nonNull)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  final void report(Result result) throws MojoFailureException {
    report(result.succeeded(), result.diagnostics(), result.summary());
  }

  final void report(boolean succeeded, List<Diagnostic> diagnostics, String summary)
      throws MojoFailureException {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError() && !succeeded) {
        getLog().error(diagnostic.toString());
      } else {
        getLog().warn(diagnostic.toString());
      }
    }
    if (!succeeded) {
      throw new MojoFailureException(
          summary
              + diagnostics.stream()
                  .filter(Diagnostic::isError)
                  .findFirst()
                  .map(first -> ". The first: " + first)
                  .orElse(""));
    }
    getLog().info(summary);
  }
}
