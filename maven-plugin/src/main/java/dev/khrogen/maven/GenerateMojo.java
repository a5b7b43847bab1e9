package dev.khrogen.maven;

import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.model.Resource;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates Java sources, and adds them to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends GeneratingMojo {
  /** The source root to write to. */
  @Parameter(
      property = "khrogen.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/khrogen")
  private File outputDirectory;

  @Inject
  GenerateMojo(RepositorySystem system, BuildContext buildContext) {
    super(system, buildContext);
  }

  @Override
  File output() {
    return outputDirectory;
  }

  @Override
  String classesFolder(MavenProject project) {
    return project.getBuild().getOutputDirectory();
  }

  @Override
  List<String> addSourceRoot(MavenProject project) {
    project.addCompileSourceRoot(outputDirectory.getPath());
    return project.getCompileSourceRoots();
  }

  @Override
  void addResource(MavenProject project, Resource resource) {
    project.addResource(resource);
  }
}
