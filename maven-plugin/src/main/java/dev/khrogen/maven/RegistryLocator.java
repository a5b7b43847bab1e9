package dev.khrogen.maven;

import static java.util.Objects.requireNonNullElse;

import dev.khrogen.Selection;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Turns an entry of the {@code registries} parameter into a path. */
record RegistryLocator(
    MavenProject project, RepositorySystem system, RepositorySystemSession session) {
  private static final String PART = "([\\w.+-]+)";
  private static final Pattern COORDINATES =
      Pattern.compile(PART + ":" + PART + ":" + PART + "(?::" + PART + "(?::" + PART + ")?)?");

  Path locate(String entry) throws MojoFailureException {
    if (entry.equals(Selection.BUNDLED.toString())) {
      return Selection.BUNDLED;
    }
    Matcher m = COORDINATES.matcher(entry);
    if (!m.matches()) {
      return project.getBasedir().toPath().resolve(entry);
    }
    DefaultArtifact artifact =
        new DefaultArtifact(
            m.group(1), m.group(2), m.group(5), requireNonNullElse(m.group(4), "jar"), m.group(3));
    try {
      return system
          .resolveArtifact(
              session, new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null))
          .getArtifact()
          .getFile()
          .toPath();
    } catch (ArtifactResolutionException e) {
      throw new MojoFailureException(
          "Cannot resolve the registry "
              + entry
              + " (groupId:artifactId:version[:type[:classifier]]): "
              + e.getMessage(),
          e);
    }
  }
}
