package dev.khrogen.maven;

import dev.khrogen.Annotations;
import dev.khrogen.GenerateRequest;
import dev.khrogen.Khrogen;
import dev.khrogen.Result;
import dev.khrogen.Selection;
import dev.khrogen.Target;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What {@code generate} and {@code generate-test} share. */
abstract class GeneratingMojo extends SelectingMojo {
  /**
   * The package of the generated code. Default: {@code dev.khrogen.webgl}, or {@code
   * dev.khrogen.gl} for a native API.
   */
  @Parameter(property = "khrogen.packageName")
  private @Nullable String packageName;

  /**
   * The platform to generate for: {@code plain}, {@code teavm}, {@code jsinterop} or {@code ffm}.
   */
  @Parameter(property = "khrogen.target", defaultValue = "plain")
  private String target;

  /** Your own classes for IDL types, each as {@code WebGLTexture=elemental2.webgl.WebGLTexture}. */
  @Parameter(property = "khrogen.typeMappings")
  private List<String> typeMappings = List.of();

  /**
   * The annotations for what may be null: {@code jspecify}, which the project must then have, or
   * {@code none}.
   */
  @Parameter(property = "khrogen.annotations", defaultValue = "none")
  private String annotations;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final BuildContext buildContext;

  GeneratingMojo(RepositorySystem system, BuildContext buildContext) {
    super(system);
    this.buildContext = buildContext;
  }

  /** Adds the output folder to the project, and returns it. */
  abstract File addSourceRoot(MavenProject project);

  abstract void addResource(MavenProject project, Resource resource);

  @Override
  final void run(MavenProject project, Selection selection) throws MojoFailureException {
    File output = addSourceRoot(project);
    if (Target.byId(target) == Target.JSINTEROP) {
      // GWT compiles from sources, which it finds on the class path beside the module file.
      Resource sources = new Resource();
      sources.setDirectory(output.getPath());
      sources.setIncludes(List.of("**/*.java", "**/*.gwt.xml"));
      addResource(project, sources);
    }
    String owner = owner(project, execution.getGoal(), execution.getExecutionId());
    // An execution that is no longer in the POM is no rival, so a renamed one takes over its files.
    Set<String> rivals =
        execution.getPlugin().getExecutions().stream()
            .flatMap(
                other -> other.getGoals().stream().map(goal -> owner(project, goal, other.getId())))
            .filter(other -> !other.equals(owner))
            .collect(Collectors.toSet());
    GenerateRequest.Builder request =
        GenerateRequest.builder(output.toPath())
            .selection(selection)
            .target(Target.byId(target))
            .typeMappings(mappings())
            .annotations(Annotations.byId(annotations))
            .owner(owner, rivals);
    Result result =
        Khrogen.generate(
            (packageName == null ? request : request.packageName(packageName)).build());
    if (result.changedFiles()) {
      buildContext.refresh(output);
    }
    report(result);
  }

  private static String owner(MavenProject project, String goal, String executionId) {
    return project.getArtifactId() + "." + goal + "." + executionId;
  }

  private Map<String, String> mappings() {
    Map<String, String> mappings = new HashMap<>();
    for (String mapping : given(typeMappings)) {
      int equals = mapping.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "the type mapping '" + mapping + "' is not of the form IDL=CLASS");
      }
      mappings.put(mapping.substring(0, equals).strip(), mapping.substring(equals + 1).strip());
    }
    return mappings;
  }
}
