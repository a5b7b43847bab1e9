package com.example;

import static com.example.gles.GLESConstants.GL_DEBUG_OUTPUT;
import static com.example.gles.GLESConstants.GL_DEBUG_OUTPUT_SYNCHRONOUS;
import static com.example.gles.GLESConstants.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static java.lang.foreign.MemorySegment.NULL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.egl.EGLConstants;
import com.example.egl.EGLHandles;
import com.example.egl.NativeEGL;
import com.example.gles.DebugGLES;
import com.example.gles.GLES32;
import com.example.gles.NativeGLES;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DriverTest {
  private final Headless context = new Headless();
  private final List<String> log = new ArrayList<>();
  private final NativeGLES gl = new NativeGLES();

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void drawsATexturedTriangle() {
    byte[] pixels = Triangle.draw(new DebugGLES(context.egl::eglGetProcAddress, log::add));
    assertEquals("ff0202ff", HexFormat.of().formatHex(pixels, 0, 4));
    assertEquals("0000ffff", HexFormat.of().formatHex(pixels, pixels.length - 4, pixels.length));
    assertTrue(log.contains("glDrawArrays(GL_TRIANGLES, 0, 3)"), log.toString());
  }

  @Test
  void receivesDebugMessages() {
    gl.glEnable(GL_DEBUG_OUTPUT);
    gl.glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    gl.glDebugMessageCallback(
        (source, type, id, severity, length, message, user) -> log.add(message), NULL);
    gl.glEnable(0x1234);
    assertTrue(log.get(0).contains("GL_INVALID_ENUM"), log.toString());
  }

  @Test
  void theDebugClassThrowsOnAnError() {
    DebugGLES debug = new DebugGLES(context.egl::eglGetProcAddress, log::add);
    assertEquals(
        "glEnable(4660) caused the error 0x500 [GL_INVALID_ENUM]",
        assertThrows(IllegalStateException.class, () -> debug.glEnable(0x1234)).getMessage());
  }

  @Test
  void knowsWhatTheContextHas() {
    assertTrue(gl.capabilities().has(GLES32.NAME) && gl.capabilities().has("GL_KHR_debug"));
    assertFalse(gl.capabilities().has("GL_VERSION_3_2"));
    assertTrue(context.egl.capabilities(context.display).has("EGL_VERSION_1_4"));
    assertTrue(
        assertThrows(UnsupportedOperationException.class, () -> gl.glGenPathsNV(1))
            .getMessage()
            .endsWith("it needs GL_NV_path_rendering"));
    // Mesa lacks GL_APPLE_sync, so its function falls back to the core's.
    assertTrue(gl.glIsSync(gl.glFenceSyncAPPLE(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)));
  }

  @Test
  void theLibraryOfEsFindsExtensionFunctions() {
    NativeGLES es = new NativeGLES(NativeGLES.library("libGLESv2.so.2"));
    assertEquals(0, es.glGetGraphicsResetStatusKHR());
  }

  @Test
  void aLookUpKeepsThePendingErrorOfEgl() {
    NativeEGL egl = new NativeEGL();
    for (NativeGLES fresh : List.of(new NativeGLES(egl::eglGetProcAddress), new NativeGLES())) {
      assertFalse(egl.eglBindAPI(0) != 0);
      fresh.glGetGraphicsResetStatusKHR();
      assertEquals(EGLConstants.EGL_BAD_PARAMETER, egl.eglGetError());
    }
  }

  @Test
  void aFailedCreationEqualsTheNullHandleAndThenCallsThrow() {
    NativeEGL egl = new NativeEGL();
    int[] attributes = {EGLConstants.EGL_CONTEXT_MAJOR_VERSION, 9, EGLConstants.EGL_NONE};
    assertEquals(
        EGLHandles.EGL_NO_CONTEXT, egl.eglCreateContext(context.display, NULL, NULL, attributes));
    egl.eglMakeCurrent(context.display, NULL, NULL, NULL);
    assertThrows(IllegalStateException.class, gl::glCreateProgram);
  }
}
