package dev.khrogen.model.type;

import java.util.List;
import java.util.Optional;

/** How many elements a pointer has behind it, or how many bytes if it has no type. */
public sealed interface Extent {
  /** Returns the text that {@link #parse} reads back, which has no spaces. */
  String spelling();

  /** A number. */
  record Fixed(int count) implements Extent {
    @Override
    public String spelling() {
      return Integer.toString(count);
    }
  }

  /** The value of another parameter, multiplied or divided. */
  record Counted(String parameter, int factor, int divisor) implements Extent {
    @Override
    public String spelling() {
      return parameter + (factor == 1 ? "" : "*" + factor) + (divisor == 1 ? "" : "/" + divisor);
    }
  }

  /** A size that the driver computes from some parameters. */
  record Computed(List<String> parameters) implements Extent {
    /** Copies the list. */
    public Computed {
      parameters = List.copyOf(parameters);
    }

    @Override
    public String spelling() {
      return "COMPSIZE(" + String.join(",", parameters) + ")";
    }
  }

  /** Reads the syntax of gl.xml's attribute len. */
  static Optional<Extent> parse(String len) {
    return ExtentSyntax.parse(len);
  }
}
