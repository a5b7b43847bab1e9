package dev.khrogen.model.type;

import java.util.Optional;

/** A parameter of a function. */
public record Parameter(String name, TypeRef type, Arity arity, Optional<Literal> defaultValue) {
  /** How many arguments a parameter takes. */
  public enum Arity {
    REQUIRED,
    OPTIONAL,
    VARIADIC
  }

  /** Returns the declaration as a specification would have it. */
  public String declaration() {
    return (arity == Arity.OPTIONAL ? "optional " : "")
        + type.spelling()
        + (arity == Arity.VARIADIC ? "... " : " ")
        + name
        + defaultValue.map(value -> " = " + value.spelling()).orElse("");
  }
}
