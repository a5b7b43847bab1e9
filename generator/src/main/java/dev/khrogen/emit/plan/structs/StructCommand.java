package dev.khrogen.emit.plan.structs;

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
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Source;
import dev.khrogen.shipped.signature.Signature;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A command with the roles of its parameters. As C has it, a pointer to one struct is that struct,
 * and any other a segment.
 */
record StructCommand(Command command, List<Variable> parameters, ValueType result) {
  private static final Pattern PREFIX = Pattern.compile("^[a-z]+(?=[A-Z])");

  static StructCommand of(Command command, Roles roles) {
    return new StructCommand(
        command,
        roles.parameters(command, JavaNames.forVariables("scratch", "result")),
        roles.values().of(command.result()));
  }

  String method() {
    return JavaNames.method(command.name());
  }

  /** Returns createFence for vkCreateFence. */
  String javaName() {
    String bare = PREFIX.matcher(command.name()).replaceFirst("");
    return JavaNames.method(Character.toLowerCase(bare.charAt(0)) + bare.substring(1));
  }

  static JavaType type(Variable parameter) {
    return parameter.declared().usage().optional()
        ? parameter.direct().orNull()
        : parameter.direct();
  }

  DirectCall directCall(int index, List<Source> sources) {
    return new DirectCall(
        command,
        new Head(
            method(),
            result.java(),
            parameters.stream().map(one -> new Head.Parameter(type(one), one)).toList()),
        index,
        new Signature(List.of(), DirectCall.sources(sources)),
        new Shape(result.word(), parameters.stream().map(StructCommand::word).toList()),
        result,
        parameters.stream().map(this::argument).toList());
  }

  /** Returns the number of elements, where the other arguments give it. */
  Optional<Expression> elements(Variable parameter) {
    Extent extent = parameter.extent();
    if (extent instanceof Extent.Fixed fixed) {
      return Optional.of(new Expression.Whole(fixed.count()));
    }
    if (extent instanceof Extent.Counted counted && counted.isPlain()) {
      return Optional.of(DirectCall.count(Variable.named(counted.counter(), parameters)));
    }
    if (extent instanceof Extent.Pointed pointed) {
      Variable counter = Variable.named(pointed.counter(), parameters);
      return Optional.of(new Expression.CountIn(counter.name(), counter.element().bytes()));
    }
    return extent instanceof Extent.InStruct path
        ? Optional.of(
            new Expression.MemberOf(
                Variable.named(path.parameter(), parameters).name(),
                StructPlanner.accessor(path.member())))
        : Optional.empty();
  }

  private static JavaType word(Variable parameter) {
    if (!(parameter.role() instanceof Role.Value value)) {
      return Scalar.LONG;
    }
    return value.type().bytes() < Integer.BYTES ? Scalar.INT : value.type().word();
  }

  private Expression argument(Variable parameter) {
    String name = parameter.name();
    if (DirectCall.needsWidening(parameter)) {
      return new Expression.Unsigned(name, parameter.element().word());
    }
    Expression word = unchecked(parameter);
    boolean mayBeNull =
        parameter.declared().usage().optional()
            || (parameter.role() instanceof Role.Value value
                && !(value.type() instanceof ValueType.Handle));
    Optional<Expression> elements = elements(parameter);
    boolean hasLength = parameter.declared().usage().length().isPresent();
    return mayBeNull || (hasLength && elements.isEmpty())
        ? word
        : new Expression.Required(word, elements.filter(count -> hasLength), command.name(), name);
  }

  private Expression unchecked(Variable parameter) {
    String name = parameter.name();
    if (parameter.role() instanceof Role.Value value) {
      return new Expression.Word(value.type(), command.name(), name);
    }
    if (parameter.role() instanceof Role.OneStruct) {
      return new Expression.StructAddress(name);
    }
    int one = parameter.isMemory() ? parameter.element().bytes() : 1;
    Optional<Expression> bytes =
        parameter.extent() instanceof Extent.Unstated
            ? Optional.of(new Expression.Whole(one))
            : elements(parameter).map(count -> Expression.bytesOf(count, parameter.element()));
    Expression memory =
        bytes
            .<Expression>map(least -> new Expression.Sized(least, command.name(), name))
            .orElse(new Expression.Given(name));
    return new Expression.NativeAddress(memory, command.name(), name);
  }
}
