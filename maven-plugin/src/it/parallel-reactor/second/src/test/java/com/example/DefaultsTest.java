package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DefaultsTest {
  @Test
  void theBundledExtensionsAreGenerated() {
    assertEquals(57, dev.khrogen.webgl.WebGLExtension.values().length);
  }
}
