package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.gl.CompressedFormat;
import com.example.gl.TextureValidator;
import com.example.gl.WebGLExtension;
import java.util.List;
import org.junit.jupiter.api.Test;

class BindingTest {
  @Test
  void overloadsReachTheImplementation() {
    PrefetchQueue queue = new PrefetchQueue();
    queue.prefetchACME(new int[] {3});
    assertEquals(List.of("level 3 at priority 1"), queue.requests);
  }

  @Test
  void theVendorFormatStandsBesideTheBundledOnes() {
    CompressedFormat strip = CompressedFormat.COMPRESSED_STRIP_ACME;
    assertEquals(128, strip.byteLength(14, 4));
    assertEquals(0, TextureValidator.webgl2().portable().texImage2D(strip.value(), 0, 14, 4, 128));
    assertEquals(8, CompressedFormat.COMPRESSED_RGB8_ETC2.byteLength(4, 4));
    assertEquals(3, WebGLExtension.values().length);
  }
}
