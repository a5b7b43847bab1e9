package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lwjgl.glfw.GLFW;

@Timeout(60)
class WindowTest {
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService collector = Executors.newSingleThreadScheduledExecutor();

  /** Native memory that is freed too early then shows, through MALLOC_PERTURB_. */
  @BeforeEach
  void keepCollectingGarbage() {
    assertNotNull(System.getenv("MALLOC_PERTURB_"));
    collector.scheduleWithFixedDelay(System::gc, 0, 10, TimeUnit.MILLISECONDS);
  }

  @AfterEach
  void theValidationLayerReportsNothing() {
    collector.close();
    assertEquals(List.of(), log);
  }

  @Test
  void theScreenShowsThePatternAtEachSize() throws Exception {
    Robot screen = new Robot();
    try (Window window = new Window("test", 128, 128);
        Gpu gpu = new Gpu(window, log::add)) {
      GLFW.glfwSetWindowPos(window.handle, 0, 0);
      Renderer renderer = new Renderer(window, gpu);
      int time = 0;
      for (Rectangle area :
          List.of(new Rectangle(128, 128), new Rectangle(320, 192), new Rectangle(64, 256))) {
        GLFW.glfwSetWindowSize(window.handle, area.width, area.height);
        for (int i = 0; i < 20; i++) {
          GLFW.glfwPollEvents();
          renderer.draw(++time, area.height / 2);
        }
        int[] expected = pattern(area, time, area.height / 2);
        // Vulkan 1.0 cannot wait until a frame has reached the screen.
        for (int i = 0; i < 100 && !Arrays.equals(expected, pixels(screen, area)); i++) {
          Thread.sleep(50);
        }
        assertArrayEquals(expected, pixels(screen, area), area.toString());
      }
    }
  }

  private static int[] pixels(Robot screen, Rectangle area) {
    return screen
        .createScreenCapture(area)
        .getRGB(0, 0, area.width, area.height, null, 0, area.width);
  }

  /** Does what pattern.comp and the blit do, for sides that are multiples of the pattern's. */
  private static int[] pattern(Rectangle area, int time, int blue) {
    int[] pixels = new int[area.width * area.height];
    for (int i = 0; i < pixels.length; i++) {
      int x = i % area.width * Pattern.SIZE / area.width;
      int y = i / area.width * Pattern.SIZE / area.height;
      pixels[i] = new Color((4 * x + time) % 256, 4 * (x ^ y), blue).getRGB();
    }
    return pixels;
  }
}
