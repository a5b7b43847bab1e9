package dev.khrogen.emit.plan;

import java.util.ArrayList;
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

  /** What Java tells methods apart by. */
  public record Erasure(String name, List<JavaType> types) {}

  /** Copies the list. */
  public Head {
    parameters = List.copyOf(parameters);
  }

  /** Returns whether the method has a result. */
  public boolean returns() {
    return result != JavaType.Scalar.VOID;
  }

  /** Returns what no other method of its type may have. */
  public Erasure erasure() {
    List<JavaType> types = new ArrayList<>(parameters.size());
    parameters.forEach(parameter -> types.add(parameter.type.erasure()));
    return new Erasure(name, types);
  }
}
