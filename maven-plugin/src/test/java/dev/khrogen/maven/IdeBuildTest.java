package dev.khrogen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.diagnostic.Diagnostic;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Topic;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

class IdeBuildTest {
  private final List<String> markers = new ArrayList<>();
  private final Map<Object, Object> values = new HashMap<>();
  private final IdeBuild ide =
      new IdeBuild(
          (BuildContext)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {BuildContext.class},
                  (proxy, method, given) ->
                      switch (method.getName()) {
                        case "isIncremental" -> true;
                        case "hasDelta" -> given[0].toString().equals("changed");
                        case "getValue" -> values.get(given[0]);
                        case "setValue" -> values.put(given[0], given[1]);
                        case "removeMessages" ->
                            markers.removeIf(
                                marker -> marker.startsWith(((File) given[0]).getName()));
                        default ->
                            markers.add(
                                ((File) given[0]).getName()
                                    + ":"
                                    + given[1]
                                    + ": "
                                    + given[3]
                                    + " "
                                    + given[4]);
                      }),
          "default");

  @Test
  void onlyAChangedInputOrAFullBuildMeansWork() {
    assertThat(ide.isUnchanged(List.of(Path.of("same")))).isTrue();
    assertThat(ide.isUnchanged(List.of(Path.of("same"), Path.of("changed")))).isFalse();
    assertThat(new IdeBuild(new DefaultBuildContext(), "default").isUnchanged(List.of())).isFalse();
  }

  @Test
  void problemsAreMarkersUntilTheyAreMended(@TempDir Path folder) throws IOException {
    Location place = new Location(Files.createFile(folder.resolve("gl.xml")).toString(), 4, 2);
    ide.mark(
        List.of(
            new Diagnostic(Diagnostic.Severity.ERROR, place, "bad", Topic.INVALID_INPUT),
            new Diagnostic(Diagnostic.Severity.WARNING, Location.NONE, "odd", Topic.INVALID_INPUT)),
        new File("pom.xml"));
    assertThat(markers).containsExactly("gl.xml:4: bad 2", "pom.xml:0: khrogen: warning: odd 1");
    ide.mark(List.of(), new File("pom.xml"));
    assertThat(markers).isEmpty();
  }
}
