package com.example;

import static com.example.egl.EGLConstants.EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;
import static com.example.gl.GLConstants.GL_BGRA;
import static com.example.gl.GLConstants.GL_FLOAT;
import static com.example.gl.GLConstants.GL_LIGHT0;
import static com.example.gl.GLConstants.GL_LUMINANCE_ALPHA;
import static com.example.gl.GLConstants.GL_PACK_ALIGNMENT;
import static com.example.gl.GLConstants.GL_PACK_IMAGE_HEIGHT;
import static com.example.gl.GLConstants.GL_PACK_ROW_LENGTH;
import static com.example.gl.GLConstants.GL_PACK_SKIP_IMAGES;
import static com.example.gl.GLConstants.GL_PACK_SKIP_PIXELS;
import static com.example.gl.GLConstants.GL_PACK_SKIP_ROWS;
import static com.example.gl.GLConstants.GL_RED;
import static com.example.gl.GLConstants.GL_RG;
import static com.example.gl.GLConstants.GL_RGB;
import static com.example.gl.GLConstants.GL_RGBA;
import static com.example.gl.GLConstants.GL_RGBA8;
import static com.example.gl.GLConstants.GL_SHORT;
import static com.example.gl.GLConstants.GL_TEXTURE_2D;
import static com.example.gl.GLConstants.GL_TEXTURE_2D_ARRAY;
import static com.example.gl.GLConstants.GL_TEXTURE_3D;
import static com.example.gl.GLConstants.GL_UNSIGNED_BYTE;
import static com.example.gl.GLConstants.GL_UNSIGNED_INT_8_8_8_8;
import static com.example.gl.GLConstants.GL_UNSIGNED_SHORT_5_6_5;
import static com.example.gl.GLConstants.GL_VERTEX_SHADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.gl.ConstantNames;
import com.example.gl.NativeGL;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Measures how much Mesa writes. Just that much must be taken, and a byte less refused. */
class SizesTest {
  private final Desktop context = new Desktop(EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
  private final NativeGL gl = context.gl;
  private final MemorySegment room = Arena.ofAuto().allocate(1 << 14, 8);
  private final List<String> faults = new ArrayList<>();
  private int valid;

  @AfterEach
  void close() {
    context.close();
    assertEquals(List.of(), faults);
  }

  @Test
  void everyPieceOfStateHasItsSize() {
    gl.glBindTexture(GL_TEXTURE_2D, gl.glGenTextures());
    int sampler = gl.glGenSamplers();
    for (int value = 1; value < 0xA000; value++) {
      int name = value;
      // Mesa's software driver crashes when it is asked for the identity of its device.
      if (ConstantNames.of(name).isEmpty()
          || ConstantNames.of(name).getFirst().matches(".*(UID|NODE_MASK).*")) {
        continue;
      }
      String label = ConstantNames.of(name).getFirst();
      measure(label, out -> gl.glGetIntegerv(name, out));
      measure(label + " indexed", out -> gl.glGetIntegeri_v(name, 0, out));
      measure(label + " of a texture", out -> gl.glGetTexParameterfv(GL_TEXTURE_2D, name, out));
      measure(
          label + " of a level", out -> gl.glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, name, out));
      measure(label + " of a sampler", out -> gl.glGetSamplerParameteriv(sampler, name, out));
      measure(label + " of an attribute", out -> gl.glGetVertexAttribdv(1, name, out));
      measure(label + " of a light", out -> gl.glGetLightfv(GL_LIGHT0, name, out));
    }
    assertTrue(valid > 600, () -> valid + " valid calls");
  }

  @Test
  void everyImageHasItsSize() {
    Random random = new Random(2026);
    int[] formats = {GL_RED, GL_RG, GL_RGB, GL_BGRA, GL_LUMINANCE_ALPHA};
    int[] types = {
      GL_UNSIGNED_BYTE, GL_SHORT, GL_FLOAT, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_INT_8_8_8_8
    };
    for (int i = 0; i < 400; i++) {
      int target = random.nextBoolean() ? GL_TEXTURE_3D : GL_TEXTURE_2D_ARRAY;
      int width = 1 + random.nextInt(5);
      int height = 1 + random.nextInt(3);
      int format = formats[random.nextInt(formats.length)];
      int type = types[random.nextInt(types.length)];
      gl.glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGBA8,
          width,
          height,
          0,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          room.fill((byte) 0));
      gl.glTexImage3D(
          target,
          0,
          GL_RGBA8,
          width,
          height,
          1 + random.nextInt(2),
          0,
          GL_RGBA,
          GL_UNSIGNED_BYTE,
          room);
      gl.glPixelStorei(GL_PACK_ALIGNMENT, 1 << random.nextInt(4));
      gl.glPixelStorei(GL_PACK_ROW_LENGTH, random.nextInt(2) * 7);
      gl.glPixelStorei(GL_PACK_IMAGE_HEIGHT, random.nextInt(2) * 4);
      for (int skip : new int[] {GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_IMAGES}) {
        gl.glPixelStorei(skip, random.nextInt(2));
      }
      measure("pixel " + i, out -> gl.glReadPixels(0, 0, 1, 1, format, type, out));
      measure("flat image " + i, out -> gl.glGetTexImage(GL_TEXTURE_2D, 0, format, type, out));
      measure("deep image " + i, out -> gl.glGetTexImage(target, 0, format, type, out));
    }
    assertTrue(valid > 600, () -> valid + " valid calls");
  }

  @Test
  void everyUniformHasItsSize() {
    List<String> types =
        List.of(
            "float", "ivec2", "bvec3", "uvec4", "mat2", "mat2x3", "mat3", "mat4x3", "mat4",
            "dvec2");
    for (String type : types) {
      String first =
          type.contains("mat") ? "[0][0]" : type.replaceFirst("float", "").replaceFirst(".+", ".x");
      int program =
          gl.glCreateShaderProgramv(
              GL_VERTEX_SHADER,
              "#version 430\nuniform %s u[3]; void main() { gl_Position = vec4(u[2]%s); }"
                  .formatted(type, first));
      int location = gl.glGetUniformLocation(program, "u[2]");
      measure(type, out -> gl.glGetUniformfv(program, location, out));
    }
    assertEquals(types.size(), valid);
  }

  private void measure(String label, Consumer<MemorySegment> call) {
    long bytes = written(call, (byte) 0x5A);
    if (gl.glGetError() != 0 || bytes == 0) {
      return;
    }
    bytes = Math.max(bytes, written(call, (byte) 0xA5));
    valid++;
    if (isRefused(call, bytes) || !isRefused(call, bytes - 1)) {
      faults.add(label + " has " + bytes + " bytes");
    }
  }

  private long written(Consumer<MemorySegment> call, byte filling) {
    call.accept(MemorySegment.ofAddress(room.fill(filling).address()));
    byte[] bytes = room.toArray(ValueLayout.JAVA_BYTE);
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == filling) {
      end--;
    }
    return end;
  }

  private boolean isRefused(Consumer<MemorySegment> call, long bytes) {
    try {
      call.accept(room.asSlice(0, bytes));
      return false;
    } catch (IllegalArgumentException e) {
      return true;
    }
  }
}
