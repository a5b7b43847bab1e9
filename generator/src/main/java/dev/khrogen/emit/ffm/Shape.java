package dev.khrogen.emit.ffm;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;

/** The signature of a C function in Java's scalars and addresses. Many functions share one. */
public record Shape(TypeName result, List<TypeName> parameters) {
  /** The type of an address. */
  public static final ClassName SEGMENT = ClassName.get("java.lang.foreign", "MemorySegment");

  private static final Map<TypeName, String> LETTERS =
      Map.of(
          TypeName.VOID,
          "V",
          TypeName.BOOLEAN,
          "Z",
          TypeName.BYTE,
          "B",
          TypeName.SHORT,
          "S",
          TypeName.INT,
          "I",
          TypeName.LONG,
          "J",
          TypeName.FLOAT,
          "F",
          TypeName.DOUBLE,
          "D",
          SEGMENT,
          "P");

  /** Copies the list. */
  public Shape {
    parameters = List.copyOf(parameters);
  }

  /** Returns the signature as Linkage reads it, such as V_IP. */
  public String letters() {
    return LETTERS.get(result) + "_" + parameters.stream().map(LETTERS::get).collect(joining());
  }
}
