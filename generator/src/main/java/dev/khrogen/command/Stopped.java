package dev.khrogen.command;

/** Ends a command whose errors are already among its diagnostics. */
public final class Stopped extends Exception {
  private static final long serialVersionUID = 1L;

  Stopped() {}
}
