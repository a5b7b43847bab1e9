package dev.khrogen.emit.plan.gl;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ways in which an overload can take each parameter of one function. */
record Bindings(GlFunction function) {
  /** What stands for memory in an overload. */
  enum Carrier {
    ARRAY,
    BUFFER,
    OFFSET
  }

  static final JavaType STRINGS = new JavaType.ArrayOf(STRING);

  /** Returns whether a parameter points to numbers, or to pointers that are passed as numbers. */
  static boolean isNumbers(Variable parameter) {
    return parameter.role() instanceof Role.Array
        && !isTextOut(parameter)
        && (parameter.element().isNumber() || parameter.element() instanceof ValueType.Pointer);
  }

  /** Returns whether a parameter is room for a string. */
  static boolean isTextOut(Variable parameter) {
    return parameter.role() instanceof Role.Array array
        && array.element() instanceof ValueType.Numeric number
        && number.primitive() == Primitive.CHAR;
  }

  /** Returns whether a parameter is memory without a type. */
  static boolean isData(Variable parameter) {
    return parameter.isMemory() && parameter.element() instanceof ValueType.Untyped;
  }

  static boolean isHandles(Variable parameter) {
    return parameter.isMemory() && parameter.element() instanceof ValueType.Address;
  }

  static boolean fitsBuffer(Variable parameter) {
    return parameter.role() instanceof Role.Array && !parameter.isWide() && !isHandles(parameter);
  }

  /** The content of a buffer object, whose size has 64 bits, cannot itself lie in one. */
  boolean mayBeOffset(Variable parameter) {
    return parameter.access().mayBeOffset()
        || (parameter.role() instanceof Role.Address address && address.untyped())
        || (isData(parameter) && !isBufferContent(parameter));
  }

  boolean isBufferContent(Variable parameter) {
    return isData(parameter)
        && counter(parameter).filter(count -> count.direct() == Scalar.LONG).isPresent();
  }

  /**
   * As in glBufferData: the content of a new buffer, in which there is no offset. It may be left
   * out.
   */
  boolean isFirstContent(Variable parameter) {
    return isBufferContent(parameter)
        && !parameter.access().writes()
        && function.parameters().stream().noneMatch(one -> one.isNamed("offset"));
  }

  /** Returns the parameter that gives the size of some memory. */
  Optional<Variable> counter(Variable memory) {
    if (memory.extent() instanceof Extent.Counted counted) {
      return Optional.of(Variable.named(counted.counter(), function.parameters()));
    }
    return memory.role() instanceof Role.Text && GlFunction.computedFrom(memory).contains("length")
        ? function.parameters().stream()
            .filter(other -> other.isNamed("length") && other.direct() instanceof Scalar)
            .findFirst()
        : Optional.empty();
  }

  /** As in glShaderSource: the lengths of some strings, which their terminators make needless. */
  boolean isLengths(int index) {
    Variable parameter = function.parameters().get(index);
    return index > 0
        && function.parameters().get(index - 1).role() instanceof Role.Texts
        && parameter.declared().name().startsWith("length")
        && parameter.isMemory();
  }

  /** Takes a parameter as C has it, or a callback as its interface. */
  static Binding plain(Variable parameter) {
    return parameter.role() instanceof Role.Value value
            && value.type() instanceof ValueType.Callback callback
        ? Binding.taking(
            parameter,
            callback.type().orNull(),
            new Expression.Upcall(callback.type(), parameter.name()))
        : Binding.asGiven(parameter, parameter.direct());
  }

  /** Takes memory as an array or a string; that without a type as an array of {@code data}. */
  static Binding array(Variable parameter, Scalar data) {
    JavaType type;
    if (parameter.role() instanceof Role.Array) {
      Scalar number = isData(parameter) ? data : parameter.element().word();
      type = new JavaType.ArrayOf(isHandles(parameter) ? SEGMENT : number.inArray());
    } else {
      type = parameter.role() instanceof Role.Text ? STRING : STRINGS;
    }
    return Binding.taking(
        parameter,
        type.orNull(),
        parameter.access().writes()
            ? new Expression.CopyBack(parameter.name(), parameter.isWide())
            : new Expression.Copy(parameter.name(), parameter.isWide()));
  }

  /**
   * Binds all parameters so that counts come from the memory.
   *
   * @param data the elements of the arrays that stand for memory without a type
   * @param text the string that is the result
   */
  List<Binding> carrying(Carrier carrier, Scalar data, Optional<Variable> text) {
    Map<String, Variable> counted = new HashMap<>();
    for (Variable parameter : function.parameters()) {
      if (!(carrier == Carrier.OFFSET && mayBeOffset(parameter)) && !is(parameter, text)) {
        counter(parameter).ifPresent(count -> counted.putIfAbsent(count.name(), parameter));
      }
    }
    List<Binding> bindings = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      Variable source = counted.get(parameter.name());
      if (source != null) {
        // The first array that is there gives the count.
        List<Variable> sources =
            optionalArrays(parameter).isEmpty() ? List.of(source) : optionalArrays(parameter);
        bindings.add(
            Binding.supplying(
                parameter,
                sources.stream()
                    .filter(
                        one -> !is(one, text) && !(carrier == Carrier.OFFSET && mayBeOffset(one)))
                    .map(one -> count(parameter, one))
                    .reduce(
                        (first, next) ->
                            new Expression.Invoke(
                                "Sizes.either", false, List.of(first, next), List.of()))
                    .orElseThrow()));
      } else if (isLengths(bindings.size()) || (text.isPresent() && isLengthOut(parameter))) {
        bindings.add(Binding.supplying(parameter, new Expression.NoMemory()));
      } else if (is(parameter, text)) {
        Expression size = new Expression.Given(counter(parameter).orElseThrow().name());
        bindings.add(Binding.supplying(parameter, new Expression.Room(size)).inLocal().asResult());
      } else {
        Binding binding = carried(parameter, carrier, data);
        boolean gives =
            counted.values().contains(parameter)
                || counter(parameter)
                    .filter(count -> optionalArrays(count).contains(parameter))
                    .isPresent();
        bindings.add(gives ? binding.inLocal() : binding);
      }
    }
    return bindings;
  }

  /** Returns the arrays of a count, if the first of them may be null. */
  List<Variable> optionalArrays(Variable count) {
    List<Variable> arrays =
        function.parameters().stream()
            .filter(
                one -> one.role() instanceof Role.Array && counter(one).equals(Optional.of(count)))
            .toList();
    boolean first =
        arrays.size() > 1
            && count.direct() == Scalar.INT
            && function.has(Hints.Kind.OPTIONAL, arrays.get(0))
            && function.parameters().stream().noneMatch(one -> one.role() instanceof Role.Texts);
    return first ? arrays : List.of();
  }

  private Binding carried(Variable parameter, Carrier carrier, Scalar data) {
    if (carrier == Carrier.OFFSET && mayBeOffset(parameter)) {
      return Binding.taking(parameter, Scalar.LONG, new Expression.Offset(parameter.name()));
    }
    if (carrier == Carrier.BUFFER && fitsBuffer(parameter)) {
      return Binding.taking(
          parameter,
          parameter.element().word().buffer().orNull(),
          new Expression.Buffer(function.command().name(), parameter.name()));
    }
    return parameter.isMemory() ? array(parameter, data) : plain(parameter);
  }

  /** As in glGetShaderInfoLog: where the driver says how long the string is. */
  private static boolean isLengthOut(Variable parameter) {
    return parameter.access().writes() && isNumbers(parameter) && parameter.isNamed("length");
  }

  private Expression count(Variable count, Variable source) {
    if (source.role() instanceof Role.Text || !(source.extent() instanceof Extent.Counted extent)) {
      return new Expression.TextLength(source.local());
    }
    int unit = Math.max(1, source.element().bytes() * extent.factor() / extent.divisor());
    return unit == 1 && count.direct() == Scalar.LONG
        ? new Expression.ByteSize(source.local())
        : new Expression.Count(
            source.local(), unit, source.isWide(), function.command().name(), source.name());
  }

  private static boolean is(Variable parameter, Optional<Variable> other) {
    return other.isPresent() && other.get().name().equals(parameter.name());
  }
}
