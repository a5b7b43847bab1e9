package dev.khrogen.shipped.ffm.gl;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the place of the generated class, with one row for the tests of its users. */
final class AcceptedEnums {
  private AcceptedEnums() {}

  static Map<String, @Nullable Long> of(String function, String parameter) {
    return function.equals("glClear") && parameter.equals("mask")
        ? Map.of("GL_COLOR_BUFFER_BIT", 0x4000L)
        : Map.of();
  }
}
