package dev.khrogen.maven;

import dev.khrogen.GenerateRequest;
import dev.khrogen.Khrogen;
import dev.khrogen.Result;
import dev.khrogen.Selection;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Generates Java sources, and adds them to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  /** The registries to read: paths, or {@code bundled}, which is the default. */
  @Parameter(property = "khrogen.registries")
  private List<String> registries = List.of();

  /** The source root to write to. */
  @Parameter(
      property = "khrogen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/khrogen")
  private File outputDirectory;

  @Override
  public void execute() throws MojoFailureException {
    project.addCompileSourceRoot(outputDirectory.getPath());
    List<Path> paths =
        registries.stream()
            .map(
                name ->
                    Path.of(name).equals(Selection.BUNDLED)
                        ? Selection.BUNDLED
                        : project.getBasedir().toPath().resolve(name))
            .toList();
    Result result =
        Khrogen.generate(
            GenerateRequest.builder(outputDirectory.toPath())
                .selection(Selection.builder().registries(paths).build())
                .build());
    result.diagnostics().forEach(diagnostic -> getLog().warn(diagnostic.toString()));
    if (!result.succeeded()) {
      throw new MojoFailureException(result.summary());
    }
    getLog().info(result.summary());
  }
}
