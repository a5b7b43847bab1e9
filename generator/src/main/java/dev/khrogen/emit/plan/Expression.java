package dev.khrogen.emit.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a method gets a value that it passes or returns. Each kind has a macro of its name in
 * expressions.ftl. Where a kind has a {@code function}, that is for the message of a failed check.
 */
public sealed interface Expression {
  /**
   * Returns whether it is a bare name, as most are. Templates save the call of a macro for those.
   */
  default boolean isGiven() {
    return this instanceof Given;
  }

  /** Returns whether it takes memory that lasts for the call. */
  default boolean usesScratch() {
    return this instanceof InScratch;
  }

  /** What takes such memory. */
  sealed interface InScratch extends Expression {}

  /** A parameter or a local variable, as it is. */
  record Given(String name) implements Expression {}

  /** A number. */
  record Whole(int value) implements Expression {}

  /** NULL, as a segment. */
  record NoMemory() implements Expression {}

  /** A number as an address. */
  record Offset(String name) implements Expression {}

  /** Another method of the same class. */
  record Call(String method, List<Expression> arguments) implements Expression {}

  /** True or false. */
  record Truth(boolean value) implements Expression {}

  /** A constant of the registry. */
  record Constant(String owner, String name) implements Expression {}

  /**
   * A method of a shipped class.
   *
   * @param labels its last arguments, which are names for its messages
   */
  record Invoke(String method, boolean ofScratch, List<Expression> arguments, List<String> labels)
      implements Expression {
    /** Returns this with labels. */
    public Invoke naming(String... names) {
      return new Invoke(method, ofScratch, arguments, List.of(names));
    }

    /** Returns this with more arguments. */
    public Invoke with(Expression... more) {
      return new Invoke(
          method, ofScratch, Stream.concat(arguments.stream(), Stream.of(more)).toList(), labels);
    }

    @Override
    public boolean usesScratch() {
      return ofScratch || arguments.stream().anyMatch(Expression::usesScratch);
    }
  }

  /** An array of some ints. */
  record Ints(List<Expression> values) implements Expression {}

  /** The constructor of a handle, as a function. */
  record Maker(JavaType type) implements Expression {}

  /** What makes the structs of a class. */
  record StructType(JavaType type) implements Expression {}

  /** A function that throws if a code of some command is an error. */
  record Checker(String command) implements Expression {}

  /**
   * The one function pointer for all callbacks of a type, which finds each by its last argument.
   *
   * @param others its other parameters
   */
  record Relayed(JavaType type, List<String> others) implements Expression {}

  /** The driver's function at an index of the table. */
  record Downcall(Shape shape, int index, List<Expression> arguments) implements Expression {}

  /** A call after whose error some handles are passed to the command that destroys them. */
  record Undoing(
      Expression call,
      String handles,
      Expression count,
      JavaType type,
      String destroy,
      String owner)
      implements Expression {}

  /** A primitive of C as the value that it stands for. */
  record FromWord(ValueType type, Expression word) implements Expression {}

  /** The number of a constant of an enum, or of a set of its bits. */
  record NumberOf(String name, boolean mask, boolean wide) implements Expression {}

  /** The numbers of a list of such. */
  record NumbersOf(String name, JavaType type, boolean mask, boolean wide) implements Expression {}

  /** The number of all bits in an array. */
  record Joined(String name, JavaType type) implements Expression {}

  /** A value as the primitive in which C takes it. */
  record Word(ValueType type, String function, String name) implements Expression {}

  /** An unsigned number in a wider type, as some compilers expect it. */
  record Unsigned(String name, JavaType.Scalar from) implements Expression {}

  /**
   * A size: a count, divided, times the bytes of a unit, and if it is wide times those of a handle.
   */
  record Bytes(Expression count, int divisor, int unit, boolean wide) implements Expression {
    /** Returns whether the count has an operator that binds less than multiplying. */
    public boolean isMasked() {
      return count instanceof Unsigned;
    }

    /** Returns whether the count is divided. */
    public boolean isDivided() {
      return divisor != 1;
    }

    /** Returns whether the count is multiplied. */
    public boolean isMultiplied() {
      return unit != 1;
    }
  }

  /** A member of a struct. */
  record MemberOf(Expression struct, String getter) implements Expression {}

  /** How many units a segment holds, which must be a whole number. */
  record Count(String local, int unit, boolean wide, String function, String name)
      implements Expression {}

  /** The bytes of a segment. */
  record ByteSize(String local) implements Expression {}

  /** The bytes of a string without its final zero. */
  record TextLength(String local) implements Expression {}

  /** The elements of a Java array. */
  record ArrayLength(String name) implements Expression {}

  /** What remains of a buffer of java.nio. */
  record Buffer(String function, String name) implements Expression {}

  /** A function pointer to a callback, which is never freed. */
  record Upcall(JavaType type, String name) implements Expression {}

  /** A struct for the driver to fill. If it has a base type, it is a view of a larger one. */
  record NewStruct(JavaType type, Optional<JavaType> larger) implements Expression {}

  /** A copy of an array or a string. */
  record Copy(String name, boolean wide) implements InScratch {}

  /** A copy that goes back into the array after the call. */
  record CopyBack(String name, boolean wide) implements InScratch {}

  /** Pointers to copies of rows, whose lengths are a member of the structs in another list. */
  record Rows(ValueType element, String name, String structs, String getter, String function)
      implements InScratch {}

  /** An int as an array of one. */
  record OneInt(String name) implements InScratch {}

  /** A string as an array of one. */
  record OneText(String name) implements InScratch {}

  /** Room for one value. */
  record RoomForOne(int bytes) implements InScratch {}

  /** Room that is filled with zeros. */
  record Room(Expression bytes) implements InScratch {}

  /** The one value that the driver has written. */
  record WrittenValue(ValueType type, String local) implements Expression {}

  /** The one value that it has written to an address. */
  record ValueAt(ValueType type, String address) implements Expression {}

  /** The handles that it has written there. */
  record HandlesAt(JavaType type, String address, Expression count) implements Expression {}

  /** The string that it has written. */
  record WrittenText(String local) implements Expression {}

  /** The string at an address. */
  record TextAt(Expression address) implements Expression {}

  /** The string of another form, which is asked with ever more room until it has all. */
  record WholeText(String size, Call call) implements Expression {}

  /** Returns the bytes of some elements. */
  static Expression bytesOf(Expression count, ValueType element) {
    return new Bytes(count, 1, element.bytes(), false);
  }
}
