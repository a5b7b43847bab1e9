package dev.khrogen.model.type;

import dev.khrogen.diagnostic.Location;

/** A constant of Web IDL. */
public record Constant(String name, TypeRef type, Literal value, Location location)
    implements NamedValue {
  /** Returns the declaration as a specification would have it. */
  public String declaration() {
    return "const " + type.spelling() + " " + name + " = " + value.spelling() + ";";
  }

  /** Says that the type cannot hold the value. */
  public String describeMisfit() {
    return name + " = " + value.spelling() + " does not fit its type " + type.spelling();
  }
}
