package dev.khrogen.emit.plan.gl;

import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.ConstantPlan;
import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.Shape;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Feature;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is generated for OpenGL or one of its kin.
 *
 * @param whole the interface of all versions together
 * @param implementation empty for the plain target
 */
public record GlPlan(
    CApi api,
    String whole,
    String wholeConstants,
    List<Interface> versions,
    List<Interface> extensions,
    List<CallbackPlan> callbacks,
    Optional<Implementation> implementation) {
  /** A version or an extension: an interface, and a class of constants. */
  public record Interface(
      Feature feature,
      String name,
      String constantsName,
      List<ConstantPlan> constants,
      List<Function> functions) {}

  /**
   * A function of an interface.
   *
   * @param heads what an implementation must have
   * @param defaults its overloads, in the one interface that gets them
   */
  public record Function(Command command, List<Head> heads, List<Form> defaults) {}

  /**
   * An overload that is a method of the implementation alone, with the interface of its function.
   */
  public record Extra(Form form, String owner) {}

  /**
   * A superclass of the implementation. For each method of a class, javac searches every interface
   * that the class has. So the methods stand in superclasses that have none, and the debug class
   * overrides nothing.
   */
  public record Part(
      String name, Optional<String> previous, List<DirectCall> calls, List<Extra> extras) {}

  /** The constants that are pointers, as segments. A segment never equals their long. */
  public record Handles(String name, List<ConstantPlan> constants) {}

  /** The classes that call a driver through java.lang.foreign. */
  public record Implementation(
      String name,
      String debugName,
      int functions,
      List<Part> parts,
      List<Shape> shapes,
      Optional<Handles> handles) {
    /** Returns the part that the class itself extends. */
    public Part lastPart() {
      return parts.get(parts.size() - 1);
    }
  }

  /** Returns the versions, and then the extensions. */
  public List<Interface> interfaces() {
    return Stream.concat(versions.stream(), extensions.stream()).toList();
  }
}
