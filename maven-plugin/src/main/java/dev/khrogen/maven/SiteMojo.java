package dev.khrogen.maven;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import dev.khrogen.Target;
import java.io.File;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Writes a static reference of the selected extensions. */
@Mojo(name = "site", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class SiteMojo extends SelectingMojo {
  /** The folder to write to. */
  @Parameter(
      property = "khrogen.siteDirectory",
      defaultValue = "${project.build.directory}/khrogen-site")
  private File outputDirectory;

  /** The platform whose Java the pages show. By default it is the API's first. */
  @Parameter(property = "khrogen.target")
  private @Nullable String target;

  @Inject
  SiteMojo(RepositorySystem system) {
    super(system);
  }

  @Override
  void run(MavenProject project, Selection selection) throws MojoFailureException {
    Path output = outputDirectory.toPath();
    report(
        target == null
            ? Khrogen.site(selection, output)
            : Khrogen.site(selection, output, Target.byId(target)));
  }
}
