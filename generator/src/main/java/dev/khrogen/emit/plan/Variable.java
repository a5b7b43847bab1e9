package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import dev.khrogen.model.c.Declaration;
import java.util.List;

/**
 * A parameter or a member with its role.
 *
 * @param name in Java
 */
public record Variable(Declaration declared, String name, Role role) {
  /** Returns the one of some siblings that has a name in C. */
  public static Variable named(String name, List<Variable> siblings) {
    return siblings.stream().filter(sibling -> sibling.isNamed(name)).findFirst().orElseThrow();
  }

  /** Returns whether it has a name in C. */
  public boolean isNamed(String inC) {
    return declared.name().equals(inC);
  }

  /** Returns whether an array or a buffer can stand for it. */
  public boolean isMemory() {
    return role instanceof Role.Memory;
  }

  /** Returns the type of its elements, or of itself if it has none. */
  public ValueType element() {
    if (role instanceof Role.Memory memory) {
      return memory.element();
    }
    if (role instanceof Role.OneStruct struct) {
      return struct.type();
    }
    return role instanceof Role.Value value ? value.type() : new ValueType.Opaque();
  }

  /** Returns the number of its elements. */
  public Extent extent() {
    return role instanceof Role.Memory memory ? memory.extent() : new Extent.Unstated();
  }

  /** Returns what the driver does with what it points to. */
  public Role.Access access() {
    if (role instanceof Role.OneStruct struct) {
      return new Role.Access(struct.writes(), false, false);
    }
    return role instanceof Role.Memory memory ? memory.access() : Role.Access.READS;
  }

  /** Returns whether it, or what it points to, is a pointer on macOS. */
  public boolean isWide() {
    return element() instanceof ValueType.Numeric number && number.wide();
  }

  /** Returns its type in the function as C has it. */
  public JavaType direct() {
    return role instanceof Role.Value || role instanceof Role.OneStruct
        ? element().java()
        : SEGMENT;
  }

  /** Returns the local variable that holds its memory. No parameter has a dollar. */
  public String local() {
    return name + "$";
  }
}
