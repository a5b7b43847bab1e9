package dev.khrogen.emit.plan.gl;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Source;
import dev.khrogen.shipped.signature.Signature;
import java.util.ArrayList;
import java.util.List;

/**
 * A function with the roles of its parameters.
 *
 * @param method its name in Java
 * @param returnsText GL declares its strings as constant bytes
 */
record GlFunction(
    Command command,
    String method,
    List<Variable> parameters,
    ValueType result,
    boolean returnsText) {
  static GlFunction of(Command command, String method, Roles roles) {
    // The bodies of the methods use these names.
    JavaNames scope =
        JavaNames.forVariables(
            "java",
            "scratch",
            "MemorySegment",
            "ValueLayout",
            "Scratch",
            "Sizes",
            "Downcalls",
            "CStrings");
    boolean returnsText =
        command.result() instanceof CType.Pointer pointer
            && pointer.target().isConst()
            && roles.values().of(pointer.target()).java() == Scalar.BYTE;
    return new GlFunction(
        command,
        method,
        roles.parameters(command, scope),
        roles.values().of(command.result()),
        returnsText);
  }

  /** Returns the function as C has it, with a segment for each pointer. */
  Head foreignHead() {
    List<Head.Parameter> all = new ArrayList<>(parameters.size());
    parameters.forEach(parameter -> all.add(new Head.Parameter(parameter.direct(), parameter)));
    return new Head(method, result.java(), all);
  }

  DirectCall directCall(int index, List<Source> sources, Dialect.OpenGl dialect) {
    List<JavaType> words = new ArrayList<>();
    List<Expression> arguments = new ArrayList<>();
    List<Signature.Parameter> described = new ArrayList<>();
    for (Variable parameter : parameters) {
      boolean widened =
          DirectCall.needsWidening(parameter) || (parameter.isWide() && !parameter.isMemory());
      Scalar word = parameter.isWide() ? Scalar.LONG : Scalar.INT;
      words.add(widened ? word : parameter.direct());
      arguments.add(
          widened
              ? new Expression.Unsigned(parameter.name(), parameter.element().word())
              : checked(parameter));
      described.add(describe(parameter, dialect));
    }
    Signature signature =
        new Signature(words.contains(SEGMENT) ? described : List.of(), DirectCall.sources(sources));
    return new DirectCall(
        command,
        foreignHead(),
        index,
        signature,
        new Shape(result.java(), words),
        result,
        arguments);
  }

  private Expression checked(Variable parameter) {
    int unit = parameter.isWide() ? 1 : parameter.element().bytes();
    Expression bytes;
    if (parameter.extent() instanceof Extent.Fixed fixed) {
      bytes =
          new Expression.Bytes(
              new Expression.Whole(fixed.count() * unit), 1, 1, parameter.isWide());
    } else if (parameter.extent() instanceof Extent.Counted counted) {
      Expression count = DirectCall.count(Variable.named(counted.counter(), parameters));
      bytes =
          new Expression.Bytes(
              count, counted.divisor(), counted.factor() * unit, parameter.isWide());
    } else {
      return new Expression.Given(parameter.name());
    }
    return new Expression.Sized(bytes, command.name(), parameter.name());
  }

  private static Signature.Parameter describe(Variable parameter, Dialect.OpenGl dialect) {
    if (parameter.isMemory() && !parameter.access().kept()) {
      List<String> from =
          parameter.role() instanceof Role.Text ? List.of() : computedFrom(parameter);
      return new Signature.Parameter(
          parameter.name(),
          parameter.access().writes() ? Signature.Use.WRITES : Signature.Use.READS,
          from.isEmpty() ? 0 : parameter.element().bytes(),
          from);
    }
    boolean isDisplay =
        parameter.declared().type() instanceof CType.Named type
            && type.name().equals(dialect.display().orElse(null));
    Signature.Use pointer = isDisplay ? Signature.Use.DISPLAY : Signature.Use.KEEPS;
    return new Signature.Parameter(
        parameter.name(),
        parameter.direct() instanceof Scalar ? Signature.Use.VALUE : pointer,
        0,
        List.of());
  }

  /** Returns the parameters from which the driver computes the size of some memory. */
  static List<String> computedFrom(Variable parameter) {
    return parameter.extent() instanceof Extent.Computed computed
        ? computed.parameters()
        : List.of();
  }
}
