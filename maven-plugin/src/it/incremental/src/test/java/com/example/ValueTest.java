package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.khrogen.webgl.ACMEKeptConstants;
import org.junit.jupiter.api.Test;

class ValueTest {
  @Test
  void theConstantIsCurrent() {
    assertEquals(Integer.getInteger("expected", 1), ACMEKeptConstants.KEPT_ACME);
  }
}
