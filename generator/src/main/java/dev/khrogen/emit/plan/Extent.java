package dev.khrogen.emit.plan;

import java.util.List;

/** How many elements some memory has: a length whose names are known to be fit for counting. */
public sealed interface Extent {
  /** Nothing is stated. */
  record Unstated() implements Extent {}

  /** Something is stated that cannot be worked out. */
  record Unknown() implements Extent {}

  /** A number. */
  record Fixed(int count) implements Extent {}

  /** The value of a sibling, by its name in C, with a number added, multiplied or divided. */
  record Counted(String counter, int addend, int factor, int divisor) implements Extent {
    /** Returns whether the value is the number of elements. */
    public boolean isPlain() {
      return addend == 0 && factor == 1 && divisor == 1;
    }
  }

  /** The integer that another parameter points to. */
  record Pointed(String counter) implements Extent {}

  /** An int in the struct that another parameter points to. */
  record InStruct(String parameter, String member) implements Extent {}

  /** A size that the driver computes from some parameters. */
  record Computed(List<String> parameters) implements Extent {}
}
