package dev.khrogen.emit.plan.structs;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Given;
import dev.khrogen.emit.plan.Expression.Whole;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Binds the parameters that a caller gives in Java's own values: arrays bring their counts, and the
 * allocator is the default one.
 */
final class Inputs {
  private final StructCommand function;
  private final Context context;
  private final Effects effects;
  private final Reach reach;
  private final List<Variable> outputs;

  /** An array of pointers that Java has as a list. */
  private record Table(JavaType element, Routine copy) {}

  /**
   * @param outputs the parameters that the form returns
   */
  Inputs(StructCommand function, Context context, Reach reach, List<Variable> outputs) {
    this.function = function;
    this.context = context;
    effects = new Effects(function, context);
    this.reach = reach;
    this.outputs = outputs;
  }

  Binding bind(Variable parameter) {
    Optional<Binding> count = count(parameter);
    if (count.isPresent()) {
      return count.get();
    }
    if (context.dialect().names().allocator().filter(parameter::isNamed).isPresent()
        && parameter.role() instanceof Role.OneStruct) {
      return Binding.supplying(parameter, new Whole(0));
    }
    if (effects.isPairs(parameter)) {
      return Binding.taking(
          parameter,
          collection(parameter.element()).orNull(),
          Routine.PAIRS.of(new Given(parameter.name())));
    }
    Optional<Variable> blobs = blobsOf(parameter);
    if (blobs.isPresent()) {
      return Binding.supplying(
          parameter, Routine.LENGTHS.of(new Given(blobs.get().name())).naming(blobs.get().name()));
    }
    if (parameter.role() instanceof Role.Text) {
      JavaType type = parameter.declared().usage().optional() ? STRING.orNull() : STRING;
      return Binding.taking(
          parameter,
          type,
          function.required(parameter, Routine.COPY.of(new Given(parameter.name()))));
    }
    return isTaken(parameter) ? array(parameter) : function.asGiven(parameter);
  }

  /** Returns what refuses the arrays that are too short. */
  List<Expression> checks() {
    List<Expression> checks = new ArrayList<>();
    for (Variable array : function.parameters().stream().filter(this::isTaken).toList()) {
      Optional<Variable> counter = counter(array);
      if (counter.isEmpty() && array.element() instanceof ValueType.Untyped) {
        // Its size is checked with the command's effects, and here only that it has one.
        checks.add(length(array));
      } else if (counter.isEmpty()) {
        Expression count = function.elements(array).orElse(new Whole(1));
        checks.add(atLeast(array, Expression.bytesOf(count, array.element())));
      } else if (arrays(counter.get()).size() > 1) {
        checks.add(
            Routine.AS_LONG
                .of(
                    length(array),
                    new Given(counter.get().name()),
                    new Whole(array.element().bytes()))
                .naming(function.name(), array.name()));
      }
    }
    return checks;
  }

  static boolean fitsCollection(ValueType element) {
    return element.isElement() || element instanceof ValueType.Untyped;
  }

  static JavaType collection(ValueType element) {
    return element instanceof ValueType.Struct || element instanceof ValueType.Handle
        ? JavaType.listOf(element.java())
        : new JavaType.ArrayOf(element.word().inArray());
  }

  private Expression atLeast(Variable array, Expression bytes) {
    return Routine.AT_LEAST
        .of(new Expression.ByteSize(array.local()), bytes)
        .naming(function.name(), array.name());
  }

  private boolean isTaken(Variable parameter) {
    ValueType element = parameter.element();
    boolean writes = parameter.access().writes();
    if (parameter.role() instanceof Role.FixedArray) {
      return !writes && element.isNumber();
    }
    if (function.omits(parameter)
        || outputs.contains(parameter)
        || effects.isPairs(parameter)
        || blobsOf(parameter).isPresent()) {
      return false;
    }
    if (table(parameter).isPresent()) {
      return reach == Reach.ALL && counter(parameter).isPresent();
    }
    if (!(parameter.role() instanceof Role.Array)) {
      return false;
    }
    if (effects.needed(parameter).isPresent()) {
      return true;
    }
    if (parameter.extent() instanceof Extent.Counted counted && counted.isPlain()) {
      return writes
          ? reach == Reach.ALL && fitsCollection(element) && !(element instanceof ValueType.Handle)
          : fitsCollection(element) || rows(parameter).isPresent();
    }
    return reach == Reach.ALL
        && element.isNumber()
        && !(parameter.extent() instanceof Extent.Pointed)
        && (parameter.extent() instanceof Extent.Unstated
            || function.elements(parameter).isPresent())
        && function.parameters().stream()
            .noneMatch(
                other -> other.extent().equals(new Extent.Pointed(parameter.declared().name())));
  }

  private Optional<Table> table(Variable array) {
    if (array.role() instanceof Role.Texts) {
      return Optional.of(new Table(STRING, Routine.TEXTS));
    }
    if (isBlobs(array)) {
      return Optional.of(new Table(new JavaType.ArrayOf(Scalar.BYTE), Routine.BLOBS));
    }
    return array.element() instanceof ValueType.Pointer
            && context.has(Hints.Kind.ADDRESSES, function, array)
        ? Optional.of(new Table(SEGMENT, Routine.ADDRESSES))
        : Optional.empty();
  }

  private boolean isBlobs(Variable array) {
    return array.element() instanceof ValueType.Pointer
        && context.has(Hints.Kind.BLOBS, function, array);
  }

  /** Returns the arrays of bytes whose lengths a parameter has. */
  private Optional<Variable> blobsOf(Variable lengths) {
    return function.parameters().stream()
        .filter(one -> isBlobs(one) && counter(one).isPresent())
        .filter(
            one ->
                lengths.isNamed(context.name(Hints.Kind.BLOBS, function, one).orElseThrow().name()))
        .findFirst();
  }

  private Optional<Variable> counter(Variable array) {
    return array.extent() instanceof Extent.Counted counted && counted.isPlain()
        ? function.find(counted.counter())
        : Optional.empty();
  }

  private List<Variable> arrays(Variable counter) {
    return function.parameters().stream()
        .filter(array -> counter(array).equals(Optional.of(counter)) && isTaken(array))
        .toList();
  }

  /** A count comes from the longest array that is read, or else from those that are written. */
  private Optional<Binding> count(Variable counter) {
    List<Variable> all = arrays(counter);
    List<Variable> read = all.stream().filter(array -> !array.access().writes()).toList();
    boolean wide = all.stream().anyMatch(array -> array.element() instanceof ValueType.Untyped);
    JavaType type = wide ? counter.direct() : Scalar.INT;
    return (read.isEmpty() ? all : read)
        .stream()
            .map(this::length)
            .reduce((first, second) -> Routine.MAX.of(first, second))
            .map(count -> wide && type == Scalar.INT ? Routine.TO_INT.of(count) : count)
            .map(count -> Binding.supplying(counter, count).inLocal(type, counter.name()));
  }

  private Expression length(Variable array) {
    if (isList(array)) {
      return Routine.LENGTH.of(new Given(array.name()));
    }
    Expression memory = new Given(array.local());
    return (array.element() instanceof ValueType.Untyped
            ? Routine.LENGTH.of(memory)
            : Routine.UNITS.of(memory, new Whole(array.element().bytes())))
        .naming(function.name(), array.name());
  }

  private static boolean isList(Variable array) {
    return !array.element().isNumber() && !(array.element() instanceof ValueType.Untyped);
  }

  private Binding array(Variable array) {
    ValueType element = array.element();
    Expression given = new Given(array.name());
    boolean writes = array.access().writes();
    Optional<Table> table = table(array);
    if (table.isPresent()) {
      return Binding.taking(
          array,
          JavaType.listOf(table.get().element).orNull(),
          function.required(array, table.get().copy.of(given).naming(array.name())));
    }
    Optional<Expression.Rows> rows = rows(array);
    if (rows.isPresent()) {
      return Binding.taking(
          array,
          JavaType.listOf(collection(rows.get().element())).orNull(),
          function.required(array, rows.get()));
    }
    JavaType type = element instanceof ValueType.Untyped ? SEGMENT : collection(element).orNull();
    if (element instanceof ValueType.Struct) {
      Expression stride =
          function
              .stride(array)
              .<Expression>map(one -> new Given(one.name()))
              .orElse(new Whole(element.bytes()));
      return Binding.taking(
          array,
          type,
          function.required(
              array,
              Routine.STRUCTS
                  .of(given, stride, new Expression.Truth(writes))
                  .naming(array.name())));
    }
    if (element instanceof ValueType.Handle) {
      return Binding.taking(array, type, function.required(array, Routine.COPY.of(given)));
    }
    Expression memory = new Given(array.local());
    Expression copy =
        writes
            ? Routine.COPY_BACK.of(memory).naming(function.name(), array.name())
            : Routine.COPY.of(memory);
    return Binding.taking(array, type, Routine.VIEW.of(given))
        .inLocal()
        .passing(function.required(array, copy));
  }

  /** Returns an array of pointers to rows, if the structs of another array give their lengths. */
  private Optional<Expression.Rows> rows(Variable array) {
    if (reach != Reach.ALL
        || !(array.declared().type() instanceof CType.Pointer outer)
        || !(outer.target() instanceof CType.Pointer inner)) {
      return Optional.empty();
    }
    ValueType element = context.roles().values().of(inner.target());
    return context
        .name(Hints.Kind.ROWS, function, array)
        .filter(path -> element.isNumber() || element instanceof ValueType.Struct)
        .flatMap(
            path ->
                function
                    .find(path.name())
                    .filter(
                        structs ->
                            structs.extent().equals(array.extent()) && !structs.access().writes())
                    .filter(
                        structs ->
                            context
                                .typeOf(structs, path.member().orElseThrow())
                                .equals(Optional.of(Scalar.INT)))
                    .map(
                        structs ->
                            new Expression.Rows(
                                element,
                                array.name(),
                                structs.name(),
                                StructPlanner.accessor(path.member().orElseThrow()),
                                function.name())));
  }
}
