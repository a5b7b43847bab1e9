package dev.khrogen.webgl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Uses the generated classes as a program would. */
class PackagedCodeTest {
  @Test
  void anExtensionCanBeImplementedAndCalled() {
    List<Integer> received = new ArrayList<>();
    WebGLDrawBuffers extension = buffers -> IntStream.of(buffers).forEach(received::add);
    extension.drawBuffersWEBGL(
        new int[] {WebGLDrawBuffersConstants.COLOR_ATTACHMENT1_WEBGL, WebGL1Constants.NONE});
    assertThat(received).containsExactly(0x8CE1, 0);
  }

  @Test
  void theRegistryHasTheDefaultExtensions() {
    assertThat(WebGLExtension.values()).hasSize(57);
    assertThat(WebGLExtension.byName(WebGLCompressedTextureAstc.NAME).orElseThrow().number())
        .hasValue(30);
    assertThat(ConstantNames.of(0x93B4)).containsExactly("COMPRESSED_RGBA_ASTC_6x6_KHR");
  }
}
