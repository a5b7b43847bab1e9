package dev.khrogen.emit.plan.gl;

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
import dev.khrogen.model.c.Hints;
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
    boolean returnsText,
    Hints hints) {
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
            "CStrings",
            "Place");
    boolean returnsText =
        command.result() instanceof CType.Pointer pointer
            && pointer.target().isConst()
            && roles.values().of(pointer.target()).java() == Scalar.BYTE;
    return new GlFunction(
        command,
        method,
        roles.parameters(command, scope),
        roles.values().of(command.result()),
        returnsText,
        roles.hints());
  }

  boolean has(Hints.Kind kind, Variable parameter) {
    return hints.find(kind, command.name(), parameter.declared().name()).isPresent();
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
              : new Expression.Given(parameter.name()));
      described.add(describe(parameter, dialect));
    }
    boolean tells =
        described.stream()
            .anyMatch(
                one -> one.use() != Signature.Use.VALUE || one.kind() != Signature.Kind.PLAIN);
    Signature.Kind returned = returnsText ? Signature.Kind.TEXT : kind(command.result());
    Signature signature =
        new Signature(returned, tells ? described : List.of(), DirectCall.sources(sources));
    Checks checks = new Checks(this);
    return new DirectCall(
        command,
        foreignHead(),
        index,
        signature,
        new Shape(result.java(), words),
        result,
        arguments,
        checks.before(),
        checks.mapping());
  }

  private static Signature.Parameter describe(Variable parameter, Dialect.OpenGl dialect) {
    if (parameter.isMemory() && !parameter.access().kept()) {
      return new Signature.Parameter(
          parameter.name(),
          parameter.access().writes() ? Signature.Use.WRITES : Signature.Use.READS,
          elements(parameter));
    }
    boolean isDisplay =
        parameter.declared().type() instanceof CType.Named type
            && type.name().equals(dialect.display().orElse(null));
    Signature.Use pointer = isDisplay ? Signature.Use.DISPLAY : Signature.Use.KEEPS;
    return new Signature.Parameter(
        parameter.name(),
        parameter.direct() instanceof Scalar ? Signature.Use.VALUE : pointer,
        kind(parameter));
  }

  /** An int with a group, such as an internal format, is an enum too. */
  private static Signature.Kind kind(Variable parameter) {
    Signature.Kind kind = kind(parameter.declared().type());
    boolean grouped =
        parameter.direct() == Scalar.INT && parameter.declared().usage().group().isPresent();
    return kind == Signature.Kind.PLAIN && grouped ? Signature.Kind.ENUM : kind;
  }

  private static Signature.Kind kind(CType type) {
    return switch (type instanceof CType.Named named ? named.name() : "") {
      case "GLenum", "EGLenum" -> Signature.Kind.ENUM;
      case "GLbitfield" -> Signature.Kind.BITS;
      default -> Signature.Kind.PLAIN;
    };
  }

  private static Signature.Kind elements(Variable memory) {
    if (memory.role() instanceof Role.Text || Bindings.isTextOut(memory)) {
      return Signature.Kind.TEXT;
    }
    if (memory.role() instanceof Role.Texts) {
      return Signature.Kind.TEXTS;
    }
    return switch (memory.isWide() ? Scalar.VOID : memory.element().word()) {
      case VOID -> Signature.Kind.PLAIN;
      case BOOLEAN, BYTE -> Signature.Kind.BYTES;
      case SHORT -> Signature.Kind.SHORTS;
      case INT -> Signature.Kind.INTS;
      case LONG -> Signature.Kind.LONGS;
      case FLOAT -> Signature.Kind.FLOATS;
      case DOUBLE -> Signature.Kind.DOUBLES;
    };
  }

  /** Returns the parameters from which the driver computes the size of some memory. */
  static List<String> computedFrom(Variable parameter) {
    return parameter.extent() instanceof Extent.Computed computed
        ? computed.parameters()
        : List.of();
  }
}
