package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.Expression.Whole;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Command;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A command with the roles of its parameters. As C has it, a pointer to one struct is that struct,
 * and any other a segment.
 *
 * @param index its place in the table of its class
 * @param owner the type of the one object that its class may be used with
 * @param omitted the names in C of the parameters for which a form passes NULL or 0
 * @param takesStructs whether its callers build structs, and so have much else to inline. It stays
 *     when a role changes, since all forms of a command must have one shape
 */
record StructCommand(
    Command command,
    int index,
    List<Variable> parameters,
    ValueType result,
    Optional<JavaType> owner,
    Set<String> omitted,
    boolean takesStructs) {
  private static final Pattern PREFIX = Pattern.compile("^[a-z]+(?=[A-Z])");
  private static final Pattern FIRST_WORD = Pattern.compile("^[A-Z]+(?=[A-Z][a-z])|^[A-Z]");

  static StructCommand of(Command command, int index, Roles roles, Optional<JavaType> owner) {
    List<Variable> parameters =
        roles.parameters(command, JavaNames.forVariables("scratch", "result", "prepare"));
    return new StructCommand(
        command,
        index,
        parameters,
        roles.values().of(command.result()),
        owner,
        Set.of(),
        parameters.stream().map(Variable::role).anyMatch(StructCommand::pointsToStructs));
  }

  private static boolean pointsToStructs(Role role) {
    return role instanceof Role.OneStruct
        || (role instanceof Role.Array array && array.element() instanceof ValueType.Struct);
  }

  String name() {
    return command.name();
  }

  String method() {
    return JavaNames.method(command.name());
  }

  /** Returns createFence for vkCreateFence, and svmAlloc for clSVMAlloc. */
  static String javaName(Command command) {
    String bare = PREFIX.matcher(command.name()).replaceFirst("");
    return JavaNames.method(
        FIRST_WORD.matcher(bare).replaceFirst(word -> word.group().toLowerCase(Locale.ROOT)));
  }

  Shape shape() {
    Shape shape =
        new Shape(
            result.word(),
            parameters.stream().map(StructCommand::word).toList(),
            IntStream.range(0, parameters.size())
                .filter(i -> isByValue(parameters.get(i)))
                .mapToObj(i -> new Shape.ByValue(i, parameters.get(i).element().java()))
                .toList(),
            false);
    return takesStructs ? shape.outline() : shape;
  }

  Optional<Variable> find(String inC) {
    return parameters.stream().filter(parameter -> parameter.isNamed(inC)).findFirst();
  }

  /** Returns this with another role for a parameter. */
  StructCommand with(Variable parameter, Role role) {
    Variable changed = new Variable(parameter.declared(), parameter.name(), role);
    return new StructCommand(
        command,
        index,
        parameters.stream().map(one -> one.equals(parameter) ? changed : one).toList(),
        result,
        owner,
        omitted,
        takesStructs);
  }

  /** Returns this without some parameters. */
  StructCommand omitting(List<Variable> more) {
    Set<String> all = new HashSet<>(omitted);
    more.forEach(parameter -> all.add(parameter.declared().name()));
    return new StructCommand(command, index, parameters, result, owner, all, takesStructs);
  }

  boolean omits(Variable parameter) {
    return omitted.contains(parameter.declared().name());
  }

  /** Returns the parameters that are not omitted. */
  Stream<Variable> present() {
    return parameters.stream().filter(parameter -> !omits(parameter));
  }

  /** Takes a parameter as C has it. */
  Binding asGiven(Variable parameter) {
    boolean optional = parameter.declared().usage().optional();
    return Binding.taking(
        parameter,
        optional ? parameter.direct().orNull() : parameter.direct(),
        argument(parameter));
  }

  /** Returns the number of elements, where the other arguments give it. */
  Optional<Expression> elements(Variable parameter) {
    Extent extent = parameter.extent();
    if (extent instanceof Extent.Fixed fixed) {
      return Optional.of(new Whole(fixed.count()));
    }
    if (extent instanceof Extent.Counted counted && counted.factor() == 1) {
      Expression count = DirectCall.count(Variable.named(counted.counter(), parameters));
      return Optional.of(
          counted.isPlain()
              ? count
              : Routine.QUOTIENT.of(
                  count, new Whole(counted.addend()), new Whole(counted.divisor())));
    }
    if (extent instanceof Extent.Pointed pointed) {
      Variable counter = Variable.named(pointed.counter(), parameters);
      return Optional.of(
          Routine.COUNT_IN.of(new Given(counter.name()), new Whole(counter.element().bytes())));
    }
    return extent instanceof Extent.InStruct path
        ? Optional.of(
            Routine.NATURAL
                .of(member(Variable.named(path.parameter(), parameters), path.member()))
                .naming(name(), path.member()))
        : Optional.empty();
  }

  /** Returns a member of a struct that must be there. */
  Expression member(Variable struct, String member) {
    return new Expression.MemberOf(
        Routine.REQUIRED.of(new Given(struct.name())).naming(name(), struct.name()),
        StructPlanner.accessor(member));
  }

  /** Returns the bytes from one element of an array to the next, if a parameter gives them. */
  Optional<Variable> stride(Variable array) {
    return array
        .declared()
        .usage()
        .stride()
        .flatMap(this::find)
        .filter(stride -> stride.direct() == Scalar.INT);
  }

  /**
   * Returns an address after checking that it is not NULL, if the registry says that it cannot be.
   */
  Expression required(Variable parameter, Expression address) {
    Optional<Expression> elements = elements(parameter);
    boolean hasLength = parameter.declared().usage().length().isPresent();
    if (parameter.declared().usage().optional() || (hasLength && elements.isEmpty())) {
      return address;
    }
    return (hasLength
            ? Routine.REQUIRED.of(address, elements.orElseThrow())
            : Routine.REQUIRED.of(address))
        .naming(name(), parameter.name());
  }

  private static boolean isByValue(Variable parameter) {
    return parameter.role() instanceof Role.Value value && value.type() instanceof ValueType.Struct;
  }

  private static JavaType word(Variable parameter) {
    if (isByValue(parameter)) {
      return JavaType.Named.SEGMENT;
    }
    if (!(parameter.role() instanceof Role.Value value)) {
      return Scalar.LONG;
    }
    return value.type().bytes() < Integer.BYTES ? Scalar.INT : value.type().word();
  }

  private Expression argument(Variable parameter) {
    String name = parameter.name();
    if (parameter.role() instanceof Role.OneStruct struct) {
      return required(
          parameter, Routine.STRUCT.of(new Given(name), new Expression.Truth(struct.writes())));
    }
    if (!(parameter.role() instanceof Role.Value value)) {
      return required(parameter, Routine.ADDRESS.of(memory(parameter)).naming(name(), name));
    }
    if (isByValue(parameter)) {
      return Routine.BY_VALUE.of(Routine.REQUIRED.of(new Given(name)).naming(name(), name));
    }
    if (DirectCall.needsWidening(parameter)) {
      return new Expression.Unsigned(name, parameter.element().word());
    }
    if (owner.equals(Optional.of(value.type().java()))) {
      return (parameter.declared().usage().optional() ? Routine.OWN_OR_NONE : Routine.OWN)
          .of(new Given(name))
          .naming(name(), name);
    }
    Expression word = new Expression.Word(value.type(), name(), name);
    return value.type() instanceof ValueType.Handle ? required(parameter, word) : word;
  }

  private Expression memory(Variable parameter) {
    Expression given = new Given(parameter.name());
    Expression memory =
        parameter.access().writes()
            ? Routine.WRITABLE.of(given).naming(name(), parameter.name())
            : given;
    Expression one = new Whole(parameter.isMemory() ? parameter.element().bytes() : 1);
    Optional<Expression> bytes =
        parameter.extent() instanceof Extent.Unstated
            ? Optional.of(one)
            : elements(parameter)
                .map(
                    count ->
                        stride(parameter)
                            .<Expression>map(
                                stride ->
                                    Routine.SPAN
                                        .of(count, DirectCall.count(stride), one)
                                        .naming(parameter.name()))
                            .orElseGet(() -> Expression.bytesOf(count, parameter.element())));
    return bytes
        .<Expression>map(least -> Routine.NEED.of(memory, least).naming(name(), parameter.name()))
        .orElse(memory);
  }
}
