package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.khrogen.registry.UpstreamFile;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class UpstreamTest {
  @Test
  void everyFileIsThereUnchanged() throws Exception {
    for (UpstreamFile file : UpstreamFile.all()) {
      assertEquals(
          file.sha256(),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file.bytes())));
    }
  }

  @Test
  void bothKindsOfRegistryAreGenerated() {
    assertEquals(57, dev.khrogen.webgl.WebGLExtension.values().length);
    assertEquals(0x3038, dev.khrogen.gl.EGLConstants.EGL_NONE);
  }
}
