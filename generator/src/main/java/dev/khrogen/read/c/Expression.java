package dev.khrogen.read.c;

import java.util.List;

/** The syntax of an expression. */
sealed interface Expression {
  /** A number or a string, as it is written. */
  record Constant(String text) implements Expression {}

  /** A constant, a parameter or a member. */
  record Name(String name) implements Expression {}

  /** A member of what a name points to. */
  record Arrow(String pointer, String member) implements Expression {}

  /** A macro with its arguments. */
  record Macro(String name, List<Expression> arguments) implements Expression {}

  /** A value as another type. */
  record Cast(String type, Expression operand) implements Expression {}

  /** An operator before a value. */
  record Unary(String operator, Expression operand) implements Expression {}

  /** An operator between two values. */
  record Binary(String operator, Expression left, Expression right) implements Expression {}
}
