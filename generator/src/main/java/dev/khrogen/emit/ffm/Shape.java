package dev.khrogen.emit.ffm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The signature of a C function in Java's scalars and addresses. Many functions share one. */
public record Shape(TypeName result, List<TypeName> parameters) {
  /** The type of an address. */
  public static final ClassName SEGMENT = ClassName.get("java.lang.foreign", "MemorySegment");

  static final int WORDS = 6;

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

  /** Returns whether the one handle of Linkage that passes six whole words can make the call. */
  boolean fitsWords() {
    return parameters.size() <= WORDS
        && Stream.concat(Stream.of(result), parameters.stream())
            .noneMatch(type -> type.equals(TypeName.FLOAT) || type.equals(TypeName.DOUBLE));
  }

  /** Returns the signature as Linkage reads it, such as V_IP. */
  public String letters() {
    StringBuilder letters = new StringBuilder().append(LETTERS.get(result)).append('_');
    parameters.forEach(type -> letters.append(LETTERS.get(type)));
    return letters.toString();
  }
}
