package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ExecutionsTest {
  @Test
  void eachExecutionHasItsOwnCode() {
    assertEquals(7, one.ACMEPackedConstants.PACKED_ACME);
    assertEquals(0x8C40, two.EXTSRGBConstants.SRGB_EXT);
    assertEquals(3, three.WebGLExtension.values().length);
  }
}
