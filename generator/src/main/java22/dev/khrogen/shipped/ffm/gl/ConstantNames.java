package dev.khrogen.shipped.ffm.gl;

import java.util.List;

/** Takes the place of the generated class, as it is for a registry without constants. */
final class ConstantNames {
  private ConstantNames() {}

  static List<String> of(long value) {
    return List.of();
  }
}
