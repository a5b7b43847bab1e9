package com.example;

import static dev.khrogen.gl.GLConstants.GL_RGB;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_BYTE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.khrogen.gl.DebugGL;
import dev.khrogen.gl.NativeGL;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowTest {
  @Test
  void drawsTheTriangleWithoutAnError() {
    List<String> trace = new ArrayList<>();
    try (Window window = new Window(loader -> new DebugGL(loader, trace::add))) {
      window.draw(1);

      assertEquals("ffff00", pixel(window.gl, 160, 100));
      assertEquals("0000ff", pixel(window.gl, 5, 230));
      assertTrue(trace.contains("glClear(GL_COLOR_BUFFER_BIT)"), trace::toString);
    }
  }

  private static String pixel(NativeGL gl, int x, int y) {
    byte[] color = new byte[3];
    gl.glReadPixels(x, y, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, color);
    return HexFormat.of().formatHex(color);
  }
}
