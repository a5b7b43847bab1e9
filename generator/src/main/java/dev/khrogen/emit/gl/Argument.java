package dev.khrogen.emit.gl;

import com.palantir.javapoet.TypeName;
import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * A parameter of a native function, with what is known of the memory behind it.
 *
 * @param name its name in Java
 * @param raw its type in the function's plain form
 * @param element the type of the numbers that it points to; void if there are none
 * @param bytes the size of an element in C, and 1 for memory without a type
 * @param wide whether it, or what it points to, is a pointer on macOS
 */
record Argument(
    Parameter declared,
    String name,
    Kind kind,
    TypeName raw,
    TypeName element,
    int bytes,
    boolean wide,
    boolean writes,
    boolean kept,
    boolean mayBeOffset,
    Optional<Extent> extent) {
  /** What a parameter passes. */
  enum Kind {
    /** A number. */
    VALUE,
    /** An address behind which Java has nothing to read or write. */
    HANDLE,
    /** The same, but declared as a pointer to void. */
    BARE_ADDRESS,
    CALLBACK,
    NUMBERS,
    /** Memory without a type. */
    DATA,
    TEXT,
    TEXTS,
    /** Room for a string. */
    TEXT_OUT,
    HANDLES
  }

  /** Returns whether an array or a buffer can stand for it. */
  boolean isMemory() {
    return kind.compareTo(Kind.NUMBERS) >= 0;
  }

  /** Returns the extent, if another parameter gives it. */
  Optional<Extent.Counted> counted() {
    return extent.orElse(null) instanceof Extent.Counted counted
        ? Optional.of(counted)
        : Optional.empty();
  }

  /** Returns the parameters from which the driver computes the extent. */
  List<String> computedFrom() {
    return extent.orElse(null) instanceof Extent.Computed computed
        ? computed.parameters()
        : List.of();
  }

  /** Returns the size of an element as a Java expression. */
  String bytesInJava() {
    return wide ? "Sizes.HANDLE" : Integer.toString(bytes);
  }
}
