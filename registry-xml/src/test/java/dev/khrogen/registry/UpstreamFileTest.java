package dev.khrogen.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class UpstreamFileTest {
  @Test
  void theLockHasEveryExtensionTheCoreAndTenNativeFiles() {
    assertThat(UpstreamFile.all())
        .hasSize(77 + 2 + 10)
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

  @Test
  void aLockOfVersion1OpensWhole() throws IOException {
    try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/lock-1.gz"))) {
      String lock = new String(in.readAllBytes(), UTF_8);
      assertThat(UpstreamFile.parse(lock))
          .hasSize(85)
          .map(f -> String.join(" ", f.sha256(), f.folder(), f.repository(), f.commit(), f.path()))
          .isEqualTo(lock.lines().skip(1).toList());
    }
  }
}
