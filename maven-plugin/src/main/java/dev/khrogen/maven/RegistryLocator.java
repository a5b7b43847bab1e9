package dev.khrogen.maven;

import static java.util.Objects.requireNonNullElse;

import dev.khrogen.Selection;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.ArtifactType;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Turns an entry of the {@code registries} parameter into a path. */
record RegistryLocator(MavenProject project, RepositorySystem system, MavenSession session) {
  private static final String PART = "([\\w.+-]+)";
  private static final Pattern COORDINATES =
      Pattern.compile(PART + ":" + PART + ":" + PART + "(?::" + PART + "(?::" + PART + ")?)?");

  Path locate(String entry) throws MojoFailureException {
    if (entry.equals(Selection.BUNDLED.toString())) {
      return Selection.BUNDLED;
    }
    if (entry.equals(Selection.UPSTREAM.toString())
        && !new File(project.getBasedir(), entry).exists()) {
      return Selection.UPSTREAM;
    }
    Matcher m = COORDINATES.matcher(entry);
    if (!m.matches()) {
      return project.getBasedir().toPath().resolve(entry);
    }
    String typeName = requireNonNullElse(m.group(4), "jar");
    ArtifactType type = session.getRepositorySession().getArtifactTypeRegistry().get(typeName);
    DefaultArtifact artifact =
        new DefaultArtifact(
            m.group(1),
            m.group(2),
            m.group(5),
            null,
            m.group(3),
            type == null ? new DefaultArtifactType(typeName) : type);
    for (MavenProject module : session.getAllProjects()) {
      if (List.of(module.getGroupId(), module.getArtifactId(), module.getVersion())
          .equals(List.of(m.group(1), m.group(2), m.group(3)))) {
        return inReactor(module, artifact);
      }
    }
    try {
      return system
          .resolveArtifact(
              session.getRepositorySession(),
              new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null))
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

  /** Maven would fall back to an installed jar, which may be older than the module. */
  private static Path inReactor(MavenProject module, DefaultArtifact wanted)
      throws MojoFailureException {
    Optional<File> built =
        Stream.concat(Stream.of(module.getArtifact()), module.getAttachedArtifacts().stream())
            .filter(
                one ->
                    wanted.getClassifier().equals(Objects.toString(one.getClassifier(), ""))
                        && wanted.getExtension().equals(one.getArtifactHandler().getExtension()))
            .map(Artifact::getFile)
            .filter(Objects::nonNull)
            .findFirst();
    // The folder of classes keeps resources that were removed, so plain resources are read where
    // they are.
    List<Resource> resources =
        switch (wanted.getClassifier()) {
          case "" -> module.getResources();
          case "tests" -> module.getTestResources();
          default -> List.of();
        };
    Optional<File> source =
        resources.stream()
            .filter(
                only ->
                    resources.size() == 1
                        && !only.isFiltering()
                        && only.getIncludes().isEmpty()
                        && only.getExcludes().isEmpty()
                        && wanted.getExtension().equals("jar"))
            .map(only -> module.getBasedir().toPath().resolve(only.getDirectory()).toFile())
            .filter(File::isDirectory)
            .findFirst();
    return built
        .filter(File::isFile)
        .or(() -> source)
        .or(() -> built)
        .orElseThrow(
            () ->
                new MojoFailureException(
                    "The registry "
                        + wanted
                        + " is a module of this reactor that is not built yet. Declare a dependency"
                        + " on it, and run 'package' with that module; or name its folder"))
        .toPath();
  }
}
