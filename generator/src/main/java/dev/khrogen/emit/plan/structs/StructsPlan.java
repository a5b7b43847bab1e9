package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.model.c.Dialect;
import java.util.List;
import java.util.Optional;

/** All that is generated for an API of structs. */
public record StructsPlan(
    Constants constants,
    List<Commands> commands,
    List<Shape> shapes,
    List<StructPlan> structs,
    List<Alias> aliases,
    List<Marker> markers,
    List<Handle> handles,
    List<EnumPlan> enumerations,
    List<CallbackPlan> callbacks) {
  /** The class of all constants. */
  public record Constants(String name, List<PackedVersion> versions, List<Constant> fields) {}

  /** The constant that gives a version as commands take it. */
  public record PackedVersion(String name, int major, int minor) {}

  /** A constant, with the class of its enumeration. */
  public record Constant(ConstantPlan field, Optional<JavaType> enumeration) {}

  /**
   * A command as C has it, and as Java would.
   *
   * @param signature by which its table finds it
   */
  public record Entry(String signature, Shape shape, Form direct, List<Form> forms) {}

  /**
   * The class of the commands of one level.
   *
   * @param codes the class that names the results
   * @param inner the next level, if its handle is selected
   */
  public record Commands(
      Dialect.Level level,
      String name,
      List<Entry> entries,
      Optional<JavaType> codes,
      Optional<Inner> inner) {
    /** Returns whether these commands need no object. */
    public boolean isGlobal() {
      return level.owner().isEmpty();
    }
  }

  /**
   * How the commands of an object are had.
   *
   * @param lookUp the signature of the function that finds them, unless it is the outer level's
   */
  public record Inner(
      String commands,
      JavaType handle,
      String handleName,
      Dialect.Finding finding,
      Optional<String> lookUp) {}

  /** Java has no typedef, so another name of a struct is a subclass. */
  public record Alias(JavaType type, JavaType target) {}

  /**
   * The interface of the structs that may stand in the chain of another.
   *
   * @param wider those of the subtypes of that head
   */
  public record Marker(JavaType type, JavaType head, List<JavaType> wider) {}

  /** The record of a handle. */
  public record Handle(JavaType type, String name) {}
}
