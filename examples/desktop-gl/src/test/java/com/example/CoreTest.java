package com.example;

import static com.example.egl.EGLConstants.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
import static com.example.gl.GLConstants.GL_ARRAY_BUFFER;
import static com.example.gl.GLConstants.GL_BUFFER_SIZE;
import static com.example.gl.GLConstants.GL_DEBUG_OUTPUT;
import static com.example.gl.GLConstants.GL_DEBUG_OUTPUT_SYNCHRONOUS;
import static com.example.gl.GLConstants.GL_DEBUG_SEVERITY_HIGH;
import static com.example.gl.GLConstants.GL_DEBUG_SOURCE_APPLICATION;
import static com.example.gl.GLConstants.GL_DEBUG_TYPE_OTHER;
import static com.example.gl.GLConstants.GL_FLOAT;
import static com.example.gl.GLConstants.GL_FRAGMENT_SHADER;
import static com.example.gl.GLConstants.GL_LINK_STATUS;
import static com.example.gl.GLConstants.GL_MODELVIEW;
import static com.example.gl.GLConstants.GL_RGB;
import static com.example.gl.GLConstants.GL_SEPARATE_ATTRIBS;
import static com.example.gl.GLConstants.GL_SHADER;
import static com.example.gl.GLConstants.GL_STATIC_DRAW;
import static com.example.gl.GLConstants.GL_TEXTURE_2D;
import static com.example.gl.GLConstants.GL_TRIANGLES;
import static com.example.gl.GLConstants.GL_UNSIGNED_BYTE;
import static com.example.gl.GLConstants.GL_VERSION;
import static com.example.gl.GLConstants.GL_VERTEX_SHADER;
import static com.example.gl.GLConstants.GL_VIEWPORT;
import static java.lang.foreign.MemorySegment.NULL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.gl.NativeGL;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CoreTest {
  private final Desktop context = new Desktop(EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
  private final NativeGL gl = context.gl;

  @AfterEach
  void close() {
    context.close();
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  private int shader(int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, "#version 330\n" + source);
    gl.glCompileShader(shader);
    return shader;
  }

  @Test
  void drawsFromArraysAndBuffers() {
    int program = gl.glCreateProgram();
    gl.glAttachShader(
        program,
        shader(
            GL_VERTEX_SHADER, "in vec4 p; uniform mat4 m; void main() { gl_Position = m * p; }"));
    gl.glAttachShader(
        program, shader(GL_FRAGMENT_SHADER, "uniform vec4 u; out vec4 c; void main() { c = u; }"));
    gl.glLinkProgram(program);
    assertEquals(1, gl.glGetProgrami(program, GL_LINK_STATUS));
    gl.glUseProgram(program);
    assertEquals(
        "p", gl.glGetActiveAttrib(program, 0, IntBuffer.allocate(1), IntBuffer.allocate(1)));
    gl.glUniformMatrix4fv(
        gl.glGetUniformLocation(program, "m"),
        false,
        new float[] {3, 0, 0, 0, 0, 3, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
    gl.glUniform4fv(
        gl.glGetUniformLocation(program, "u"),
        FloatBuffer.wrap(new float[] {9, 0, 1, 0, 1}).position(1));
    gl.glBindVertexArray(gl.glGenVertexArrays());
    gl.glBindBuffer(GL_ARRAY_BUFFER, gl.glGenBuffers());
    gl.glBufferData(GL_ARRAY_BUFFER, new float[] {9, -1, -1, 1, -1, 0, 1}, GL_STATIC_DRAW);
    gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 4L);
    gl.glEnableVertexAttribArray(0);
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    assertEquals(0x00FF00FF, context.pixel());
    assertEquals(28, gl.glGetBufferParameteri(GL_ARRAY_BUFFER, GL_BUFFER_SIZE));
  }

  @Test
  void stringsComeBackWhole() {
    String source = "no shader \u00e9 ".repeat(999);
    int shader = shader(GL_VERTEX_SHADER, source);
    assertTrue(gl.glGetShaderSource(shader).endsWith(source));
    assertTrue(gl.glGetShaderInfoLog(shader).contains("error"));
    gl.glObjectLabel(GL_SHADER, shader, "caf\u00e9");
    assertEquals("caf\u00e9", gl.glGetObjectLabel(GL_SHADER, shader));
    assertTrue(gl.glGetStringText(GL_VERSION).contains("Core"));
  }

  @Test
  void whatTheProfileHasRemovedThrows() {
    assertTrue(
        assertThrows(UnsupportedOperationException.class, () -> gl.glMatrixMode(GL_MODELVIEW))
            .getMessage()
            .contains("in a compatibility profile"));
  }

  @Test
  void shortMemoryNeverReachesTheDriver() {
    assertEquals(
        "glGenTextures needs 32 bytes for textures, but it has 4",
        refusal(() -> gl.glGenTextures(8, Arena.ofAuto().allocate(4))));
    assertEquals(
        "glTransformFeedbackVaryings needs 16 bytes for varyings, but it has 8",
        refusal(
            () -> gl.glTransformFeedbackVaryings(1, 2, new String[] {"a"}, GL_SEPARATE_ATTRIBS)));
    assertEquals(
        "glUniform4fv needs a multiple of 16 bytes for value, but it has 12",
        refusal(() -> gl.glUniform4fv(0, new float[3])));
    assertEquals(
        "glGetIntegerv needs 16 bytes for data, but it has 4",
        refusal(() -> context.debug.glGetIntegerv(GL_VIEWPORT, new int[1])));
    assertEquals(
        "glTexImage2D needs 21 bytes for pixels, but it has 18",
        refusal(
            () ->
                context.debug.glTexImage2D(
                    GL_TEXTURE_2D, 0, GL_RGB, 3, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, new byte[18])));
  }

  @Test
  void heapMemoryWorksUnlessTheDriverKeepsIt() {
    int[] viewport = new int[4];
    gl.glGetIntegerv(GL_VIEWPORT, MemorySegment.ofArray(viewport));
    assertArrayEquals(new int[] {0, 0, 1, 1}, viewport);
    IntBuffer names = IntBuffer.allocate(3).position(1);
    gl.glGenTextures(names);
    assertArrayEquals(new int[] {0, 1, 2}, names.array());
    assertTrue(
        refusal(
                () ->
                    gl.glVertexAttribPointer(
                        0, 2, GL_FLOAT, false, 0, MemorySegment.ofArray(viewport)))
            .contains("keeps the address of pointer"));
  }

  @Test
  void aCallbackHonoursTheLengthAndMayThrow() {
    List<String> seen = new ArrayList<>();
    Thread thread = Thread.currentThread();
    thread.setUncaughtExceptionHandler(
        (where, thrown) -> {
          seen.add(thrown.getMessage());
          throw new AssertionError("from the handler");
        });
    try {
      gl.glEnable(GL_DEBUG_OUTPUT);
      gl.glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
      gl.glDebugMessageCallback(
          (source, type, id, severity, length, message, user) -> {
            throw new IllegalStateException(message);
          },
          NULL);
      gl.glDebugMessageInsert(
          GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 1, GL_DEBUG_SEVERITY_HIGH, 2, "abc");
    } finally {
      thread.setUncaughtExceptionHandler(null);
    }
    assertEquals(List.of("ab"), seen);
  }
}
