package com.example;

import static com.example.egl.EGLConstants.EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;
import static com.example.gl.GLConstants.GL_COMPILE;
import static com.example.gl.GLConstants.GL_MATRIX_MODE;
import static com.example.gl.GLConstants.GL_MODELVIEW;
import static com.example.gl.GLConstants.GL_TRIANGLES;
import static com.example.gl.GLConstants.GL_VERTEX_SHADER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.gl.GLConstants;
import com.example.gl.NativeGL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CompatibilityTest {
  private final Desktop context = new Desktop(EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
  private final NativeGL debug = context.debug;

  @AfterEach
  void close() {
    context.close();
  }

  private static void vertices(NativeGL gl) {
    gl.glColor3fv(new float[] {1, 0, 1});
    gl.glVertex2f(-3, -3);
    gl.glVertex2f(3, -3);
    gl.glVertex2f(0, 3);
  }

  private void stillChecks() {
    assertTrue(
        assertThrows(IllegalStateException.class, () -> debug.glEnable(0x1234))
            .getMessage()
            .endsWith("caused the error 0x500 [GL_INVALID_ENUM]"));
  }

  @Test
  void functionsAreFoundBetweenBeginAndEnd() {
    context.gl.glBegin(GL_TRIANGLES);
    vertices(context.gl);
    context.gl.glEnd();
    assertEquals(0, context.gl.glGetError());
    assertEquals(0xFF00FFFF, context.pixel());
  }

  @Test
  void aFailedBeginThrowsAndCheckingGoesOn() {
    assertEquals(
        "glBegin(4660) caused the error 0x500 [GL_INVALID_ENUM]",
        assertThrows(IllegalStateException.class, () -> debug.glBegin(0x1234)).getMessage());
    stillChecks();
  }

  @Test
  void aListMayHoldABeginWithoutItsEnd() {
    int list = debug.glGenLists(1);
    debug.glNewList(list, GL_COMPILE);
    debug.glBegin(GL_TRIANGLES);
    debug.glEndList();
    stillChecks();
    debug.glCallList(list);
    vertices(debug);
    debug.glEnd();
    assertEquals(0xFF00FFFF, context.pixel());
    stillChecks();
  }

  @Test
  void anEarlierErrorIsNotBlamedOnAnInnocentCall() {
    context.gl.glEnable(0x1234);
    assertEquals(GL_MODELVIEW, debug.glGetInteger(GL_MATRIX_MODE));
  }

  @Test
  void anInterleavedArrayMayLieInABuffer() {
    debug.glBindBuffer(GLConstants.GL_ARRAY_BUFFER, debug.glGenBuffers());
    debug.glInterleavedArrays(GLConstants.GL_V3F, 0, 16L);

    assertEquals(16, debug.glGetPointer(GLConstants.GL_VERTEX_ARRAY_POINTER));
  }

  @Test
  void shortBitmapsAndHalfOfAMultiBindAreRefused() {
    assertEquals(
        "glBitmap needs 4 bytes for bitmap, but it has 3",
        assertThrows(
                IllegalArgumentException.class, () -> debug.glBitmap(9, 2, 0, 0, 0, 0, new byte[3]))
            .getMessage());
    int[] buffers = {debug.glGenBuffers()};
    assertEquals(
        "glBindVertexBuffers needs offsets, but it is null",
        assertThrows(
                IllegalArgumentException.class,
                () -> debug.glBindVertexBuffers(0, buffers, null, null))
            .getMessage());
  }

  @Test
  void handlesOfTheOldShaderObjectsComeBack() {
    int program = debug.glCreateProgramObjectARB();
    int shader = debug.glCreateShaderObjectARB(GL_VERTEX_SHADER);
    debug.glAttachObjectARB(program, shader);
    int[] attached = new int[2];
    debug.glGetAttachedObjectsARB(program, new int[1], attached);
    assertArrayEquals(new int[] {shader, 0}, attached);
  }
}
