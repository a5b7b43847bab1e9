package dev.khrogen.emit.plan;

import java.util.List;

/** The signature of a Java method. */
public record Head(String name, JavaType result, List<Parameter> parameters) {
  /** A parameter, with that of the C function which it stands for. */
  public record Parameter(JavaType type, Variable variable) {
    /** Returns its name. */
    public String name() {
      return variable.name();
    }
  }

  /** Copies the list. */
  public Head {
    parameters = List.copyOf(parameters);
  }

  /** Returns whether the method has a result. */
  public boolean returns() {
    return result != JavaType.Scalar.VOID;
  }

  /** Returns what no other method of its type may have. */
  public String erasure() {
    StringBuilder erasure = new StringBuilder(name);
    parameters.forEach(
        parameter -> erasure.append(' ').append(parameter.type.erasure().spelling(false)));
    return erasure.toString();
  }
}
