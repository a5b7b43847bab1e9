package dev.khrogen.generated;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a driver the functions by which an OpenGL context describes itself. */
final class FakeContext {
  static final int UNPACK_ALIGNMENT = 0x0CF5;
  static final int CONTEXT_PROFILE_MASK = 0x9126;
  private static final int VERSION = 0x1F02;
  private static final int NUM_EXTENSIONS = 0x821D;

  final List<String> extensions =
      new ArrayList<>(List.of("GL_ACME_fog", "GL_ACME_mood", "GL_ACME_parts"));
  final Map<Integer, Integer> state = new HashMap<>();
  final Deque<Integer> errors = new ArrayDeque<>();

  /** How often glGetIntegerv was called. */
  int queries;

  /** Null while no context is current. */
  String version = "2.0 Acme";

  FakeContext(FakeDriver driver) {
    driver
        .on("char* glGetString(int name)")
        .quietly()
        .answers(call -> call.get("name") == VERSION ? version : String.join(" ", extensions));
    driver
        .on("char* glGetStringi(int name, int index)")
        .quietly()
        .answers(call -> extensions.get((int) call.get("index")));
    driver.on("int glGetError()").quietly().answers(call -> errors.poll());
    driver
        .on("void glGetIntegerv(int pname, memory data)")
        .quietly()
        .does(call -> call.write("data", new int[] {integer((int) call.get("pname"))}));
  }

  private int integer(int name) {
    queries++;
    return name == NUM_EXTENSIONS ? extensions.size() : state.getOrDefault(name, 0);
  }
}
