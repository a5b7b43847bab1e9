package com.example;

import static dev.khrogen.gl.GLConstants.GL_ARRAY_BUFFER;
import static dev.khrogen.gl.GLConstants.GL_COLOR_BUFFER_BIT;
import static dev.khrogen.gl.GLConstants.GL_COMPILE_STATUS;
import static dev.khrogen.gl.GLConstants.GL_ELEMENT_ARRAY_BUFFER;
import static dev.khrogen.gl.GLConstants.GL_FLOAT;
import static dev.khrogen.gl.GLConstants.GL_FRAGMENT_SHADER;
import static dev.khrogen.gl.GLConstants.GL_MAP_WRITE_BIT;
import static dev.khrogen.gl.GLConstants.GL_STATIC_DRAW;
import static dev.khrogen.gl.GLConstants.GL_TRIANGLES;
import static dev.khrogen.gl.GLConstants.GL_UNSIGNED_SHORT;
import static dev.khrogen.gl.GLConstants.GL_VERTEX_SHADER;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetProcAddress;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.khrogen.gl.NativeGL;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.function.Function;

/**
 * Draws a triangle in a window. But for the prefix {@code gl.}, it reads as it would with LWJGL.
 */
public final class Window implements AutoCloseable {
  private static final String VERTEX =
      "#version 330\nin vec2 place; void main() { gl_Position = vec4(place, 0, 1); }";
  private static final String FRAGMENT =
      "#version 330\nuniform vec4 tint; out vec4 color; void main() { color = tint; }";

  final NativeGL gl;
  private final long window;
  private final int tint;

  /**
   * Takes what makes the functions of a loader: NativeGL, or its debug class to look for a mistake.
   */
  Window(Function<Function<String, MemorySegment>, NativeGL> functions) {
    if (!glfwInit()) {
      throw new IllegalStateException("GLFW finds no display");
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    window = glfwCreateWindow(320, 240, "khrogen", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("there is no driver for OpenGL 3.3");
    }
    glfwMakeContextCurrent(window);
    gl = functions.apply(name -> MemorySegment.ofAddress(glfwGetProcAddress(name)));

    int program = gl.glCreateProgram();
    gl.glAttachShader(program, shader(GL_VERTEX_SHADER, VERTEX));
    gl.glAttachShader(program, shader(GL_FRAGMENT_SHADER, FRAGMENT));
    gl.glBindAttribLocation(program, 0, "place");
    gl.glLinkProgram(program);
    gl.glUseProgram(program);
    tint = gl.glGetUniformLocation(program, "tint");

    gl.glBindVertexArray(gl.glGenVertexArrays());
    gl.glBindBuffer(GL_ARRAY_BUFFER, gl.glGenBuffers());
    gl.glBufferData(GL_ARRAY_BUFFER, 24, GL_STATIC_DRAW);
    ByteBuffer corners = gl.glMapBufferRangeBytes(GL_ARRAY_BUFFER, 0, 24, GL_MAP_WRITE_BIT);
    corners.asFloatBuffer().put(new float[] {-1, -1, 1, -1, 0, 1});
    gl.glUnmapBuffer(GL_ARRAY_BUFFER);
    gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    gl.glEnableVertexAttribArray(0);
    gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, gl.glGenBuffers());
    gl.glBufferData(GL_ELEMENT_ARRAY_BUFFER, new short[] {0, 1, 2}, GL_STATIC_DRAW);
  }

  /** Runs until the window is closed. */
  public static void main(String[] args) {
    try (Window shown = new Window(NativeGL::new)) {
      while (!glfwWindowShouldClose(shown.window)) {
        shown.draw((float) (glfwGetTime() % 1));
        glfwSwapBuffers(shown.window);
        glfwPollEvents();
      }
    }
  }

  void draw(float green) {
    int[] width = new int[1];
    int[] height = new int[1];
    glfwGetFramebufferSize(window, width, height);
    gl.glViewport(0, 0, width[0], height[0]);
    gl.glClearColor(0, 0, 1, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glUniform4fv(tint, new float[] {1, green, 0, 1});
    gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, 0);
  }

  @Override
  public void close() {
    glfwDestroyWindow(window);
    glfwTerminate();
  }

  private int shader(int type, CharSequence source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, source);
    gl.glCompileShader(shader);
    if (gl.glGetShaderi(shader, GL_COMPILE_STATUS) == 0) {
      throw new IllegalStateException(gl.glGetShaderInfoLog(shader));
    }
    return shader;
  }
}
