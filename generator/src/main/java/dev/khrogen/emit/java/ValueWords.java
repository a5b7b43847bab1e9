package dev.khrogen.emit.java;

import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;

/** Says what a value means, as far as its GL type tells. Doclint wants words for each. */
public final class ValueWords {
  private ValueWords() {}

  /** Returns words for one of GL's scalar types, or for what a type resolves to. */
  public static String of(TypeRef declared, TypeTable table) {
    String name = (declared instanceof TypeRef.OrNull orNull ? orNull.type() : declared).spelling();
    return switch (name) {
      case "GLenum", "EGLenum" -> "a constant";
      case "GLbitfield" -> "constants, joined with |";
      case "GLsizei" -> "a count or a size, never negative";
      case "GLintptr" -> "an offset in bytes";
      case "GLsizeiptr" -> "a size in bytes";
      case "GLclampf", "GLclampd" -> "usually from 0 to 1";
      case "GLfixed", "GLclampx" -> "a fixed-point number, in units of 1/65536";
      default -> resolved(table.resolve(declared), table);
    };
  }

  private static String resolved(TypeRef type, TypeTable table) {
    if (type instanceof TypeRef.Sequence sequence) {
      return "each " + of(sequence.element(), table);
    }
    if (type instanceof TypeRef.Builtin builtin) {
      return builtin(builtin);
    }
    return type instanceof TypeRef.Pointer
        ? "an address"
        : type instanceof TypeRef.Promise
            ? "a promise"
            : type instanceof TypeRef.Named named ? "the " + named.name() : "the data";
  }

  private static String builtin(TypeRef.Builtin builtin) {
    return switch (builtin) {
      case BOOLEAN -> "true or false";
      case OCTET, UNSIGNED_SHORT, UNSIGNED_LONG, UNSIGNED_LONG_LONG -> "an unsigned integer";
      case ANY, OBJECT -> "a value";
      default ->
          builtin.isString()
              ? "a text"
              : builtin.isFloatingPoint()
                  ? "a number"
                  : builtin.integerBits() > 0 ? "an integer" : "the data";
    };
  }
}
