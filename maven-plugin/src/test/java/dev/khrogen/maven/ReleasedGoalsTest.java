package dev.khrogen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** Holds the goals and parameters to the last release, which tools/renew-released records. */
class ReleasedGoalsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-goals.txt");

  @Test
  void everyGoalAndParameterIsKept() throws Exception {
    SortedSet<String> promises = new TreeSet<>();
    try (Reader xml =
        Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      PluginDescriptor plugin = new PluginDescriptorBuilder().build(xml);
      for (MojoDescriptor mojo : plugin.getMojos()) {
        String goal = plugin.getGoalPrefix() + ":" + mojo.getGoal();
        List<Parameter> parameters =
            mojo.getParameters().stream().filter(Parameter::isEditable).toList();
        promises.add(
            goal
                + " runs in "
                + mojo.getPhase()
                + " and requires "
                + parameters.stream()
                    .filter(Parameter::isRequired)
                    .map(Parameter::getName)
                    .sorted()
                    .toList());
        parameters.forEach(
            p ->
                promises.add(
                    goal
                        + " "
                        + p.getName()
                        + ": "
                        + p.getType()
                        + " "
                        + p.getExpression()
                        + " = "
                        + p.getDefaultValue()));
      }
    }
    if (Boolean.getBoolean("khrogen.renew")) {
      Files.writeString(RELEASED, String.join("\n", promises) + "\n");
    }
    assertThat(Files.readAllLines(RELEASED))
        .isNotEmpty()
        .filteredOn(promise -> !promises.contains(promise))
        .as("released, but now gone or changed")
        .isEmpty();
  }
}
