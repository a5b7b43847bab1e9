package dev.khrogen.maven;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** Writes a static reference of the selected extensions. */
@Mojo(name = "site", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class SiteMojo extends SelectingMojo {
  /** The folder to write to. */
  @Parameter(
      property = "khrogen.siteDirectory",
      defaultValue = "${project.build.directory}/khrogen-site")
  private File outputDirectory;

  @Inject
  SiteMojo(RepositorySystem system) {
    super(system);
  }

  @Override
  void run(MavenProject project, Selection selection) throws MojoFailureException {
    report(Khrogen.site(selection, outputDirectory.toPath()));
  }
}
