package dev.khrogen.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;

/**
 * Runs several commands in one JVM, so that the launcher can archive the classes that they load.
 */
final class Warmup {
  private Warmup() {}

  /** Takes command lines that each end with "--". */
  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    int start = 0;
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals("--")) {
        Main.run(nowhere, nowhere, Arrays.copyOfRange(args, start, i));
        start = i + 1;
      }
    }
  }
}
