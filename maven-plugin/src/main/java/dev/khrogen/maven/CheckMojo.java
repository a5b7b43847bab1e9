package dev.khrogen.maven;

import dev.khrogen.Khrogen;
import dev.khrogen.Selection;
import dev.khrogen.diagnostic.Topic;
import java.util.List;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** Reports the faults of the registries, and fails the build on an error. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SelectingMojo {
  /** The tags of findings to silence, such as {@code href}. */
  @Parameter(property = "khrogen.ignore")
  private List<String> ignore = List.of();

  @Inject
  CheckMojo(RepositorySystem system) {
    super(system);
  }

  @Override
  void run(MavenProject project, Selection selection) throws MojoFailureException {
    report(
        Khrogen.check(
            selection, given(ignore).stream().map(Topic::byTag).collect(Collectors.toSet())));
  }
}
