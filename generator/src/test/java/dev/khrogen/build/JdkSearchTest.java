package dev.khrogen.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.khrogen.testing.Fixtures;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JdkSearchTest {
  private final Map<String, String> environment = new HashMap<>();

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usr/lib/jvm/acme-22",
        "Library/Java/JavaVirtualMachines/acme.jdk/Contents/Home",
        "opt/homebrew/opt/openjdk/libexec/openjdk.jdk/Contents/Home",
        "Program Files/Eclipse Adoptium/jdk-22",
        "home/.sdkman/candidates/java/22-acme",
        "sdkman/candidates/java/22-acme"
      })
  void aJdkIsFoundInTheUsualFolders(String folder) {
    environment.put("ProgramFiles", root.resolve("Program Files").toString());
    environment.put("SDKMAN_DIR", root.resolve("sdkman").toString());
    assertThat(find("")).isEmpty();
    Path jdk = jdk(folder, "22");
    assertThat(find("")).contains(jdk);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_HOME", "JAVA25_HOME", "JAVA_HOME_25_X64", "JDK_HOME"})
  void aVariableGoesBeforeTheFolders(String variable) {
    jdk("usr/lib/jvm/acme-25", "25");
    Path named = jdk("elsewhere", "23.0.2");
    environment.put(variable, named.toString());
    assertThat(find("")).contains(named);
  }

  @Test
  void aJdkIsFoundOnThePath() {
    Path jdk = jdk("elsewhere", "24");
    environment.put("PATH", root + File.pathSeparator + File.pathSeparator + jdk.resolve("bin"));
    assertThat(find("")).contains(jdk);
  }

  @Test
  void theRunningJdkGoesBeforeAllButAChoice() {
    Path other = jdk("usr/lib/jvm/acme-25", "25");
    environment.put("JAVA25_HOME", other.toString());
    Path running = jdk("running", "22");
    assertThat(find("")).contains(running);
    assertThat(find(other.toString())).contains(other);
    assertThat(find("none")).isEmpty();
  }

  @Test
  void ofSeveralTheNewestThatTheLintersKnowIsTaken() {
    Path newer = jdk("usr/lib/jvm/a", "26-ea");
    assertThat(find("")).contains(newer);
    jdk("usr/lib/jvm/b", "22");
    Path best = jdk("usr/lib/jvm/c", "23");
    assertThat(find("")).contains(best);
  }

  @Test
  void oldJdksAndMereRuntimesArePassedOverButAreNoChoice() {
    jdk("running", "17.0.15");
    jdk("usr/lib/jvm/ancient", "1.8.0_402");
    Path old = jdk("usr/lib/jvm/old", "21.0.1");
    Fixtures.write(root.resolve("usr/lib/jvm/jre/release"), "JAVA_VERSION=\"25\"\n");
    Fixtures.write(root.resolve("usr/lib/jvm/nameless/bin/javac.exe"), "");
    assertThat(find("")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> find(old.toString()))
        .withMessage(old + " is no JDK 22 or later");
  }

  private Optional<Path> find(String chosen) {
    return new JdkSearch(root.resolve("running"), environment, root, root.resolve("home"))
        .find(chosen);
  }

  private Path jdk(String folder, String version) {
    Path jdk = root.resolve(folder);
    Fixtures.write(jdk.resolve("bin/javac"), "");
    Fixtures.write(
        jdk.resolve("release"), "IMPLEMENTOR=\"Acme\"\nJAVA_VERSION=\"" + version + "\"\n");
    return jdk;
  }
}
