package dev.khrogen.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.khrogen.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
  /** The published check value of CRC-32, for the digits 1 to 9. */
  private static final long CHECK = 0xCBF43926L;

  @Test
  void theChecksumCoversAJarOrAllOfAFolder(@TempDir Path scratch) throws IOException {
    assertThat(Release.checksum(Fixtures.write(scratch.resolve("a.jar"), "123456789")))
        .isEqualTo(CHECK);
    Fixtures.write(scratch.resolve("classes/p/B.class"), "6789");
    Fixtures.write(scratch.resolve("classes/A.class"), "12345");
    assertThat(Release.checksum(scratch.resolve("classes"))).isEqualTo(CHECK);
  }
}
