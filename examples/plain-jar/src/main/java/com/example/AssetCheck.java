package com.example;

import dev.khrogen.webgl.TextureValidator;
import java.util.ArrayList;
import java.util.List;

/** Finds, at build time, the mip levels that a browser would refuse. */
final class AssetCheck {
  private static final TextureValidator VALIDATOR = TextureValidator.webgl2().portable();

  private AssetCheck() {}

  static List<String> problems(int format, int width, int height, long... levelSizes) {
    List<String> problems = new ArrayList<>();
    for (int level = 0; level < levelSizes.length; level++) {
      problems.add(
          VALIDATOR.explainTexImage2D(
              format,
              level,
              Math.max(1, width >> level),
              Math.max(1, height >> level),
              levelSizes[level]));
    }
    problems.removeIf(String::isEmpty);
    return problems;
  }
}
