package dev.khrogen.model.c;

import java.util.List;

/** How many elements a registry says that an array has, or how many bytes if it has no type. */
public sealed interface Length {
  /** Returns the expression in C, without spaces. */
  String spelling();

  /** A number. */
  record Fixed(int count) implements Length {
    @Override
    public String spelling() {
      return Integer.toString(count);
    }
  }

  /** The value of a sibling, as in count, count*4 or (samples+31)/32. */
  record Counted(String counter, int addend, int factor, int divisor) implements Length {
    /** Returns whether the value is the length as it stands. */
    public boolean isPlain() {
      return addend == 0 && factor == 1 && divisor == 1;
    }

    @Override
    public String spelling() {
      return (addend == 0 ? counter : "(" + counter + "+" + addend + ")")
          + (factor == 1 ? "" : "*" + factor)
          + (divisor == 1 ? "" : "/" + divisor);
    }
  }

  /** A member of the struct that another parameter points to. */
  record InStruct(String parameter, String member) implements Length {
    @Override
    public String spelling() {
      return parameter + "->" + member;
    }
  }

  /** A size that the driver computes from some parameters, and from its state. */
  record Computed(List<String> parameters) implements Length {
    /** Copies the list. */
    public Computed {
      parameters = List.copyOf(parameters);
    }

    @Override
    public String spelling() {
      return "COMPSIZE(" + String.join(",", parameters) + ")";
    }
  }

  /** A length that is stated, but in no form that can be worked out. */
  record Unknown(String spelling) implements Length {}
}
