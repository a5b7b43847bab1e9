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
 * @param parent the header that it extends
 * @param children if it is a header, the structs that extend it
 * @param markers the interfaces by which it may stand in the chains of others
 * @param presets its type
 * @param inner the structs in place that have presets or pointers
 */
public record StructPlan(
    Definition.Struct struct,
    JavaType type,
    Optional<JavaType> parent,
    List<Child> children,
    List<JavaType> markers,
    List<Part> layout,
    List<Preset> presets,
    List<Inner> inner,
    List<Member> members) {
  /** A subtype, with the number by which it is known. */
  public record Child(int tag, JavaType type) {}

  /** A part of the layout. Each kind has a macro in struct.ftl. */
  public sealed interface Part {}

  /** Bytes that no member has. */
  public record Padding(long bytes) implements Part {}

  /** A member, or the integer that some bit fields share. */
  public record Field(String name, ValueType type, List<Integer> dimensions) implements Part {}

  /** An int that every new struct has. */
  public record Preset(int offset, int value) {}

  /** Some structs side by side in this one. */
  public record Inner(int offset, JavaType type, int count) {}

  /**
   * A member.
   *
   * @param name of its getter and its setters
   * @param label names it in messages
   * @param pointer for a pointer, or an array in place that has a count
   * @param choice the enum for its value, or for its elements
   * @param counts whether it is the count of an array
   * @param types the members whose values it gives the type of
   */
  public record Member(
      String name,
      String label,
      String declaration,
      int offset,
      Accessors accessors,
      Optional<Pointer> pointer,
      Optional<Choice> choice,
      boolean counts,
      List<String> types) {}

  /** What the driver does with a pointer, as the shipped Pointer.Use has it. */
  public enum Use {
    READS,
    WRITES,
    MAY_READ,
    MAY_WRITE,
    NEXT
  }

  /** How arrays set their count, as the shipped Count.Sharing has it. */
  public enum Sharing {
    NONE,
    LONGEST,
    LAST,
    NEVER_SET
  }

  /**
   * What a struct knows of a pointer when it is set, and when it is passed.
   *
   * @param size of an element, or of all if there is no counter; 0 if it is unknown
   * @param room the bytes of an array in place; 0 for a pointer
   */
  public record Pointer(
      int size, Use use, Optional<Counter> counter, Optional<Unit> unit, int room) {
    /** Returns whether the driver writes to it. */
    public boolean writes() {
      return use == Use.WRITES || use == Use.MAY_WRITE;
    }
  }

  /** The member that says how many elements an array has: (count + addend) / divisor. */
  public record Counter(
      String name, int offset, int bytes, int addend, int divisor, Sharing sharing) {}

  /** The member that names the type of some values. */
  public record Unit(int offset, List<UnitSize> sizes) {}

  /** The bytes of a value of one such type. */
  public record UnitSize(int type, int bytes) {}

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
  public record Held(JavaType type, int bytes) implements Accessors {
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

  /** The pointer to the chain, with a typed setter for this struct's links and for its header's. */
  public record Next(List<JavaType> markers) implements Accessors {}

  /** A pointer to a string. */
  public record ToText() implements Accessors {
    @Override
    public JavaType result() {
      return STRING.orNull();
    }
  }

  /** A pointer to pointers to the subtypes of a header, with its count. */
  public record ToSubtypes(JavaType header) implements Accessors {
    @Override
    public JavaType result() {
      return JavaType.listOf(header);
    }
  }

  /** A pointer to one struct, or to any subtype of a header. */
  public record ToStruct(JavaType type, boolean isHeader) implements Accessors {
    @Override
    public JavaType result() {
      return type.orNull();
    }
  }

  /** A pointer to strings, with its count. */
  public record ToTexts() implements Accessors {
    @Override
    public JavaType result() {
      return JavaType.listOf(STRING);
    }
  }

  /** A pointer to elements, with its count. If that counts bytes, an array of bytes serves too. */
  public record ToElements(ValueType element, boolean takesBytes) implements Accessors {
    @Override
    public JavaType result() {
      return collection(element);
    }
  }

  /**
   * Any other pointer. If the driver only reads numbers there, a setter copies them. A callback has
   * one too.
   */
  public record ToMemory(Optional<JavaType> number, Optional<JavaType> callback)
      implements Accessors {}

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
