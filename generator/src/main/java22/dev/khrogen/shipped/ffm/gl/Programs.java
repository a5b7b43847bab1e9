package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;

/** Asks the driver about the variables of a program. */
final class Programs {
  private static final int ACTIVE_UNIFORMS = 0x8B86;
  private static final int ACTIVE_ATTRIBUTES = 0x8B89;
  private static final int CURRENT_PROGRAM = 0x8B8D;
  private static final int ARRAY_ENABLED = 0x8622;
  private static final int ARRAY_POINTER = 0x8645;
  private static final int ARRAY_BUFFER_BINDING = 0x889F;
  private static final int LONGEST_NAME = 1024;
  private static final MethodHandle DESCRIBE = Linkage.downcall("V_IIIJJJJ");

  private Programs() {}

  private record Variable(String name, int size, int type) {}

  /** Returns 0 if no uniform is there. */
  static int typeOfUniform(Driver driver, int program, int location) {
    for (Variable uniform : variables(driver, program, ACTIVE_UNIFORMS, "glGetActiveUniform")) {
      String stem = uniform.name.replaceFirst("\\[0]$", "");
      for (int i = 0; i < uniform.size; i++) {
        if (locate(
                driver,
                "glGetUniformLocation",
                program,
                i == 0 ? uniform.name : stem + "[" + i + "]")
            == location) {
          return uniform.type;
        }
      }
    }
    return 0;
  }

  /** Refuses a draw for which the current program would read an enabled array at no address. */
  static void checkAttributes(Driver driver, String draw) {
    int program = driver.integer(CURRENT_PROGRAM);
    for (Variable attribute : variables(driver, program, ACTIVE_ATTRIBUTES, "glGetActiveAttrib")) {
      int index = locate(driver, "glGetAttribLocation", program, attribute.name);
      if (index >= 0
          && driver.ask("glGetVertexAttribiv", index, ARRAY_ENABLED) != 0
          && driver.ask("glGetVertexAttribiv", index, ARRAY_BUFFER_BINDING) == 0
          && driver.askLong("glGetVertexAttribPointerv", index, ARRAY_POINTER)
              < Guards.LOWEST_ADDRESS) {
        throw new IllegalStateException(
            draw
                + " would read the attribute "
                + attribute.name
                + ", whose array is enabled but has no buffer");
      }
    }
  }

  private static int locate(Driver driver, String function, int program, String name) {
    try (Scratch scratch = Scratch.open()) {
      return (int) driver.call(function, program, scratch.in(name).address());
    }
  }

  private static List<Variable> variables(
      Driver driver, int program, int counter, String describer) {
    List<Variable> all = new ArrayList<>();
    MemorySegment describe = driver.find(describer);
    int count =
        program == 0 || describe == null ? 0 : driver.ask("glGetProgramiv", program, counter);
    for (int i = 0; i < count; i++) {
      try (Scratch scratch = Scratch.open()) {
        MemorySegment numbers = scratch.room(2 * Integer.BYTES);
        MemorySegment name = scratch.room(LONGEST_NAME);
        DESCRIBE.invokeExact(
            describe,
            program,
            i,
            LONGEST_NAME,
            0L,
            numbers.address(),
            numbers.address() + Integer.BYTES,
            name.address());
        all.add(
            new Variable(
                CStrings.written(name),
                numbers.getAtIndex(ValueLayout.JAVA_INT, 0),
                numbers.getAtIndex(ValueLayout.JAVA_INT, 1)));
      } catch (Throwable thrown) {
        throw Linkage.unchecked(thrown);
      }
    }
    return all;
  }
}
