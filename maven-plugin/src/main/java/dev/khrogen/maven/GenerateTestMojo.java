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

/** Generates Java sources, and adds them to the project's test sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
public final class GenerateTestMojo extends GeneratingMojo {
  /** The test source root to write to. */
  @Parameter(
      property = "khrogen.testOutputDirectory",
      defaultValue = "${project.build.directory}/generated-test-sources/khrogen")
  private File outputDirectory;

  @Inject
  GenerateTestMojo(RepositorySystem system, BuildContext buildContext) {
    super(system, buildContext);
  }

  @Override
  File output() {
    return outputDirectory;
  }

  @Override
  String classesFolder(MavenProject project) {
    return project.getBuild().getTestOutputDirectory();
  }

  @Override
  List<String> addSourceRoot(MavenProject project) {
    project.addTestCompileSourceRoot(outputDirectory.getPath());
    return project.getTestCompileSourceRoots();
  }

  @Override
  void addResource(MavenProject project, Resource resource) {
    project.addTestResource(resource);
  }
}
