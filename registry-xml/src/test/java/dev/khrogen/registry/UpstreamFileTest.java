package dev.khrogen.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class UpstreamFileTest {
  @Test
  void theLockHasEveryExtensionTheCoreAndSixNativeFiles() {
    assertThat(UpstreamFile.all())
        .hasSize(77 + 2 + 6)
        .allSatisfy(
            file ->
                assertThat(file.sha256() + " " + file.commit())
                    .matches("\\p{XDigit}{64} \\p{XDigit}{40}"));
    assertThat(UpstreamFile.named("gl.xml").localPath()).isEqualTo("opengl/xml/gl.xml");
  }

  @Test
  void withoutTheUpstreamJarTheMessageSaysHowToGetIt() {
    assertThatThrownBy(() -> UpstreamFile.named("egl.xml").bytes())
        .hasMessageContaining("classifier 'upstream'");
    assertThatThrownBy(() -> UpstreamFile.named("extension.xml"))
        .hasMessageContaining("77 upstream files");
  }
}
