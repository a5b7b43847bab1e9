package dev.khrogen.emit.plan;

import java.util.List;
import java.util.Optional;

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

  /** What takes memory that lasts for the call. */
  sealed interface InScratch extends Expression {}

  /** A parameter or a local variable, as it is. */
  record Given(String name) implements Expression {}

  /** A number. */
  record Whole(int value) implements Expression {}

  /** NULL, as a segment. */
  record NoMemory() implements Expression {}

  /** NULL, as a struct. */
  record NoStruct() implements Expression {}

  /** A number as an address. */
  record Offset(String name) implements Expression {}

  /** The function as C has it. If it is checked, an error throws. */
  record Call(String function, String method, List<Expression> arguments, boolean checked)
      implements Expression {}

  /** A value as the primitive in which C takes it. */
  record Word(ValueType type, String function, String name) implements Expression {}

  /** An unsigned number in a wider type, as some compilers expect it. */
  record Unsigned(String name, JavaType.Scalar from) implements Expression {}

  /** The address of a struct, or 0. */
  record StructAddress(String name) implements Expression {}

  /** The address of a segment, which must be native. */
  record NativeAddress(Expression memory, String function, String name) implements Expression {}

  /** An address that must not be 0, unless it has no elements. */
  record Required(Expression address, Optional<Expression> elements, String function, String name)
      implements Expression {}

  /** A segment that must have some bytes. */
  record Sized(Expression bytes, String function, String name) implements Expression {}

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

  /** The integer that a segment holds. */
  record CountIn(String name, int bytes) implements Expression {}

  /** A member of a struct. */
  record MemberOf(String name, String getter) implements Expression {}

  /** How many units a segment holds, which must be a whole number. */
  record Count(String local, int unit, boolean wide, String function, String name)
      implements Expression {}

  /** The greater of two counts. */
  record Greater(Expression first, Expression second) implements Expression {}

  /** The bytes of a segment. */
  record ByteSize(String local) implements Expression {}

  /** The bytes of a string without its final zero. */
  record TextLength(String local) implements Expression {}

  /** The elements of a Java array. */
  record ArrayLength(String name) implements Expression {}

  /** An array that shares its count: NULL if it is empty, and else just as long. */
  record AsCounted(String local, Expression bytes, String function, String name)
      implements Expression {}

  /** What remains of a buffer of java.nio. */
  record Buffer(String function, String name) implements Expression {}

  /** A function pointer to a callback, which is never freed. */
  record Upcall(JavaType type, String name) implements Expression {}

  /** A struct for the driver to fill. */
  record NewStruct(JavaType type) implements Expression {}

  /** A copy of an array or a string. */
  record Copy(String name, boolean wide) implements InScratch {}

  /** A copy that goes back into the array after the call. */
  record CopyBack(String name, boolean wide) implements InScratch {}

  /** A list of structs, side by side. */
  record CopyOfStructs(JavaType type, String name) implements InScratch {}

  /** A list of handles, side by side. */
  record CopyOfHandles(String name) implements InScratch {}

  /** A segment, which is copied if it is on the heap. */
  record NativeBytes(String name) implements InScratch {}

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

  /** The elements that it has written, as an array or a list. */
  record WrittenElements(ValueType element, String local) implements Expression {}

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
