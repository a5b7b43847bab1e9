package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A function pointer as a functional interface.
 *
 * @param head of its one method
 * @param upcall how C calls it; empty on a target that has no C
 */
public record CallbackPlan(
    Definition.Callback callback, JavaType type, Head head, Optional<Upcall> upcall) {
  /**
   * The function that stands between C and the interface.
   *
   * @param permanent whether there is a way to make it without an arena
   */
  public record Upcall(Shape shape, List<Received> arguments, ValueType result, boolean permanent) {
    /** Returns whether the callback gets structs, which are gone when it returns. */
    public boolean lends() {
      return arguments.stream().anyMatch(AsStruct.class::isInstance);
    }
  }

  /** How an argument comes to Java. Each kind has a macro in callback.ftl. */
  public sealed interface Received {}

  /** As a value, or as a bare address. */
  public record AsValue(ValueType type) implements Received {}

  /** As a view of a struct, or null. */
  public record AsStruct(JavaType type) implements Received {}

  /** As a string, or null. In GLDEBUGPROC, the parameter before it is its length. */
  public record AsText(boolean afterLength) implements Received {}

  /** Returns the interface as a parameter has it. */
  public JavaType orNull() {
    return type.orNull();
  }

  /** Plans a callback for java.lang.foreign. */
  public static CallbackPlan foreign(
      Definition.Callback callback, Roles roles, String method, boolean permanent) {
    Command signature = callback.signature();
    List<Head.Parameter> parameters = new ArrayList<>();
    List<Received> arguments = new ArrayList<>();
    List<JavaType> words = new ArrayList<>();
    boolean afterLength = false;
    for (Variable parameter : roles.parameters(signature, JavaNames.forVariables())) {
      ValueType value =
          parameter.role() instanceof Role.Value ? parameter.element() : new ValueType.Pointer();
      boolean text = parameter.role() instanceof Role.Text;
      parameters.add(new Head.Parameter(text ? STRING.orNull() : parameter.direct(), parameter));
      if (parameter.role() instanceof Role.OneStruct struct) {
        arguments.add(new AsStruct(struct.type().java()));
      } else {
        arguments.add(text ? new AsText(afterLength) : new AsValue(value));
      }
      words.add(value.word());
      afterLength =
          parameter.isNamed("length")
              && (value.java() == JavaType.Scalar.INT || value.java() == JavaType.Scalar.LONG);
    }
    ValueType result = roles.values().of(signature.result());
    return new CallbackPlan(
        callback,
        roles.values().classOf(callback.name()),
        new Head(method, result.java(), parameters),
        Optional.of(new Upcall(new Shape(result.word(), words), arguments, result, permanent)));
  }
}
