package dev.khrogen.emit.plan.structs;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;
import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.model.c.Definition;
import java.util.List;
import java.util.Optional;

/**
 * The class of a struct or a union.
 *
 * @param markers the interfaces by which it may stand in the chains of others
 * @param presets its type, and those of the structs that it holds
 */
public record StructPlan(
    Definition.Struct struct,
    JavaType type,
    List<JavaType> markers,
    List<Part> layout,
    List<Preset> presets,
    List<Member> members) {
  /** A part of the layout. Each kind has a macro in struct.ftl. */
  public sealed interface Part {}

  /** Bytes that no member has. */
  public record Padding(long bytes) implements Part {}

  /** A member, or the integer that some bit fields share. */
  public record Field(String name, ValueType type, List<Integer> dimensions) implements Part {}

  /** An int that every new struct has. */
  public record Preset(int offset, int value) {}

  /**
   * A member.
   *
   * @param name of its getter and its setters
   * @param label names it in messages
   */
  public record Member(
      String name, String label, String declaration, int offset, Accessors accessors) {}

  /** Which getter and setters a member has. Each kind has a macro in members.ftl. */
  public sealed interface Accessors {
    /** Returns the type of the getter. */
    default JavaType result() {
      return SEGMENT;
    }
  }

  /** Some bits of an int. */
  public record Bits(int shift, int width) implements Accessors {
    @Override
    public JavaType result() {
      return JavaType.Scalar.INT;
    }
  }

  /** A value that is no struct. One that is fixed has no setter. */
  public record Plain(ValueType type, boolean fixed) implements Accessors {
    @Override
    public JavaType result() {
      return type.java();
    }
  }

  /** A struct in place. */
  public record Held(JavaType type) implements Accessors {
    @Override
    public JavaType result() {
      return type;
    }
  }

  /** Characters in place. */
  public record HeldText(int bytes) implements Accessors {
    @Override
    public JavaType result() {
      return STRING;
    }
  }

  /** Numbers, handles or structs in place. */
  public record HeldElements(ValueType element, int bytes) implements Accessors {
    @Override
    public JavaType result() {
      return collection(element);
    }
  }

  /** Addresses in place. */
  public record HeldBytes(int bytes) implements Accessors {}

  /** The pointer to the chain, which has a setter if some struct may stand in that. */
  public record Next(Optional<JavaType> marker) implements Accessors {}

  /** A pointer to a string. */
  public record ToText() implements Accessors {
    @Override
    public JavaType result() {
      return STRING.orNull();
    }
  }

  /** A pointer to one struct. */
  public record ToStruct(JavaType type) implements Accessors {
    @Override
    public JavaType result() {
      return type.orNull();
    }
  }

  /** The member that counts an array, in units of which an element has {@code scale}. */
  public record Counter(String name, int offset, JavaType word, int scale) {
    /** Returns whether it counts something other than elements. */
    public boolean isScaled() {
      return scale != 1;
    }

    /** Returns whether it is narrower than a long. */
    public boolean isNarrow() {
      return word != JavaType.Scalar.LONG;
    }
  }

  /** A pointer to strings, with its count. */
  public record ToTexts(Counter counter) implements Accessors {
    @Override
    public JavaType result() {
      return JavaType.listOf(STRING);
    }
  }

  /** A pointer to elements, with its count. If that counts bytes, an array of bytes serves too. */
  public record ToElements(ValueType element, Counter counter, boolean takesBytes)
      implements Accessors {
    @Override
    public JavaType result() {
      return collection(element);
    }
  }

  /** Any other pointer. If the driver only reads numbers there, a setter copies them. */
  public record ToMemory(Optional<JavaType> number) implements Accessors {}

  private static JavaType collection(ValueType element) {
    if (element instanceof ValueType.Struct) {
      return new JavaType.Generic("StructArray", element.java());
    }
    if (element instanceof ValueType.Handle) {
      return JavaType.listOf(element.java());
    }
    return element.isNumber() ? new JavaType.ArrayOf(element.word()) : SEGMENT;
  }
}
