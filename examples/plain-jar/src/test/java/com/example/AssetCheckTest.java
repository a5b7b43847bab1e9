package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.khrogen.webgl.WebGLCompressedTextureS3tcConstants;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssetCheckTest {
  @Test
  void findsTheLevelWithTheWrongSize() {
    assertEquals(
        List.of(
            "INVALID_VALUE: 2x2 in COMPRESSED_RGB_S3TC_DXT1_EXT takes 8 bytes, but 2 are given."
                + " Refused by Chromium, Firefox and WebKit."),
        AssetCheck.problems(
            WebGLCompressedTextureS3tcConstants.COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 32, 8, 2, 8));
  }
}
