package dev.khrogen.emit.plan.gl;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Definition;
import java.util.List;
import java.util.Optional;

/** Maps functions to Java 8, with buffers for memory and longs for addresses. */
final class PlainHeads {
  private static final JavaType ANY_BUFFER = Scalar.VOID.buffer().orNull();

  private PlainHeads() {}

  /**
   * Returns one method, and a second where memory without a type may be an offset into a bound
   * buffer.
   */
  static List<Head> of(GlFunction function) {
    JavaType result = function.returnsText() ? STRING.orNull() : scalar(function.result());
    List<Head.Parameter> parameters =
        function.parameters().stream()
            .map(parameter -> new Head.Parameter(type(parameter).orNull(), parameter))
            .toList();
    List<Head.Parameter> offsets =
        parameters.stream()
            .map(
                one ->
                    one.type().equals(ANY_BUFFER)
                        ? new Head.Parameter(Scalar.LONG, one.variable())
                        : one)
            .toList();
    Head head = new Head(function.method(), result, parameters);
    return parameters.stream().anyMatch(one -> one.type().equals(ANY_BUFFER))
        ? List.of(head, new Head(function.method(), result, offsets))
        : List.of(head);
  }

  static CallbackPlan callback(Definition.Callback callback, Roles roles) {
    CallbackPlan foreign = CallbackPlan.foreign(callback, roles, "call", false);
    List<Head.Parameter> parameters =
        foreign.head().parameters().stream()
            .map(one -> new Head.Parameter(withoutSegment(one.type()), one.variable()))
            .toList();
    Head head =
        new Head(foreign.head().name(), withoutSegment(foreign.head().result()), parameters);
    return new CallbackPlan(callback, foreign.type(), head, Optional.empty());
  }

  private static JavaType type(Variable parameter) {
    Role role = parameter.role();
    if (role instanceof Role.Text) {
      return STRING;
    }
    if (role instanceof Role.Texts) {
      return new JavaType.ArrayOf(STRING);
    }
    if (role instanceof Role.Address address && address.untyped()) {
      return Scalar.VOID.buffer();
    }
    if (parameter.isMemory()) {
      return parameter.element().word().buffer();
    }
    return parameter.element() instanceof ValueType.Callback callback
        ? callback.type()
        : scalar(parameter.element());
  }

  private static JavaType scalar(ValueType type) {
    return withoutSegment(type.java());
  }

  private static JavaType withoutSegment(JavaType type) {
    return type.equals(SEGMENT) ? Scalar.LONG : type;
  }
}
