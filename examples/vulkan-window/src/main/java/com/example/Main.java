package com.example;

import java.io.IOException;
import org.lwjgl.glfw.GLFW;

/** Shows a moving pattern until its window is closed. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    try (Window window = new Window("khrogen", 512, 512);
        Gpu gpu = new Gpu(window, System.err::println)) {
      Renderer renderer = new Renderer(window, gpu);
      for (int time = 0; !GLFW.glfwWindowShouldClose(window.handle); time++) {
        renderer.draw(time, 160);
        GLFW.glfwPollEvents();
      }
    }
  }
}
