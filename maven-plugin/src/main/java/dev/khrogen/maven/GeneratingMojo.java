package dev.khrogen.maven;

import dev.khrogen.Annotations;
import dev.khrogen.GenerateRequest;
import dev.khrogen.Khrogen;
import dev.khrogen.Result;
import dev.khrogen.Selection;
import dev.khrogen.Target;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern OWNER = Pattern.compile("(.*)\\.generate(?:-test)?\\..+");

  /**
   * The package of the generated code. Default: {@code dev.khrogen.webgl}, or {@code
   * dev.khrogen.gl} for a native API.
   */
  @Parameter(property = "khrogen.packageName")
  private @Nullable String packageName;

  /**
   * The platform to generate for: {@code plain}, {@code teavm}, {@code jsinterop} or {@code ffm}.
   * For Vulkan, OpenXR and OpenCL the default is {@code ffm}.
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

  /** Whether to take over files that have khrogen's header, but are in no manifest. */
  @Parameter(property = "khrogen.adopt", defaultValue = "false")
  private boolean adopt;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Parameter(defaultValue = "${khrogen.target}", readonly = true)
  private @Nullable String targetProperty;

  private final BuildContext buildContext;

  GeneratingMojo(RepositorySystem system, BuildContext buildContext) {
    super(system);
    this.buildContext = buildContext;
  }

  abstract File output();

  /** Adds the output folder to the project, and returns all source roots of its kind. */
  abstract List<String> addSourceRoot(MavenProject project);

  abstract String classesFolder(MavenProject project);

  abstract void addResource(MavenProject project, Resource resource);

  @Override
  final boolean needsCode() {
    return true;
  }

  @Override
  final void skipped(MavenProject project) {
    super.skipped(project);
    if (output().isDirectory()) {
      addToProject(project);
    }
  }

  @Override
  final void run(MavenProject project, Selection selection) throws MojoFailureException {
    List<String> sourceRoots = addToProject(project);
    String owner = owner(project, execution.getGoal(), execution.getExecutionId());
    IdeBuild ide = new IdeBuild(buildContext, owner);
    Path output = output().toPath().normalize();
    inputs.add(project.getFile().toPath());
    if (Files.isDirectory(output) && ide.isUnchanged(inputs)) {
      return;
    }
    GenerateRequest.Builder request =
        GenerateRequest.builder(output)
            .selection(selection)
            .typeMappings(mappings())
            .annotations(Annotations.byId(annotations))
            .adopt(adopt)
            .owner(owner, rivals(project));
    // Left to itself, Maven's configuration of a parameter is the name of its property.
    if (targetProperty != null
        || !"${khrogen.target}"
            .equals(execution.getConfiguration().getChild("target").getValue())) {
      request.target(Target.byId(target));
    }
    Path build = Path.of(project.getBuild().getDirectory()).normalize();
    if (output.startsWith(build) && !output.equals(build)) {
      // A sources jar takes all that is in a source root.
      request.stateFolder(
          build.resolve("khrogen-state").resolve(build.relativize(output)).resolve(".khrogen"));
    }
    Result result =
        Khrogen.generate(
            (packageName == null ? request : request.packageName(packageName)).build());
    if (result.changedFiles()) {
      SourceCopies.prune(Path.of(classesFolder(project)), sourceRoots);
      buildContext.refresh(output());
    }
    ide.mark(result.diagnostics(), project.getFile());
    report(result);
  }

  private List<String> addToProject(MavenProject project) {
    if (target.equalsIgnoreCase(Target.JSINTEROP.id())) {
      // GWT compiles from sources, which it finds on the class path beside the module file.
      Resource sources = new Resource();
      sources.setDirectory(output().getPath());
      sources.setIncludes(List.of("**/*.java", "**/*.gwt.xml"));
      addResource(project, sources);
    }
    return addSourceRoot(project);
  }

  /**
   * Rivals are other modules, and this one's executions. One that has left the POM is none, so a
   * renamed one takes over its files.
   */
  private Predicate<String> rivals(MavenProject project) {
    Set<String> executions =
        execution.getPlugin().getExecutions().stream()
            .flatMap(
                other -> other.getGoals().stream().map(goal -> owner(project, goal, other.getId())))
            .collect(Collectors.toSet());
    return other -> {
      // Stored manifests may have an owner without its groupId.
      String full = other.matches("[\\w.-]+:.*") ? other : project.getGroupId() + ":" + other;
      Matcher module = OWNER.matcher(full);
      return !full.equals(owner(project, execution.getGoal(), execution.getExecutionId()))
          && (executions.contains(full)
              || (module.matches() && !module.group(1).equals(module(project))));
    };
  }

  private static String module(MavenProject project) {
    return project.getGroupId() + ":" + project.getArtifactId();
  }

  private static String owner(MavenProject project, String goal, String executionId) {
    return module(project) + "." + goal + "." + executionId;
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
