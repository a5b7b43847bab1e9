package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.Linkage;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A loader whose functions are Java methods that C can call. Like GLX, it knows any name. */
final class MockDriver implements Function<String, MemorySegment> {
  /** A function of up to two integers or addresses. */
  interface Body {
    long call(long a, long b);

    static long upcall(Body body, long a, long b) {
      return body.call(a, b);
    }

    static MemorySegment pointer(Body body) {
      return Linkage.upcall(MethodHandles.lookup(), body, "J_JJ", Arena.global());
    }
  }

  private static final MemorySegment NOTHING = Body.pointer((a, b) -> 0);

  final Deque<Integer> errors = new ArrayDeque<>();
  final Map<String, MemorySegment> functions = new HashMap<>();
  final Map<Integer, Integer> state = new HashMap<>();
  final List<String> extensions = new ArrayList<>();

  /** Null while no context is current. */
  String version;

  @SuppressWarnings("restricted")
  MockDriver(String version, String... offered) {
    this.version = version;
    extensions.addAll(List.of(offered));
    define(
        "glGetString",
        (name, b) -> text(name == 0x1F02 ? this.version : String.join(" ", extensions)));
    define("glGetStringi", (name, index) -> text(extensions.get((int) index)));
    define("glGetError", (a, b) -> errors.isEmpty() ? 0 : errors.pop());
    define(
        "glGetIntegerv",
        (name, result) -> {
          int value = name == 0x821D ? extensions.size() : state.getOrDefault((int) name, 0);
          MemorySegment.ofAddress(result).reinterpret(4).set(ValueLayout.JAVA_INT, 0, value);
          return 0;
        });
  }

  static long text(String text) {
    return text == null ? 0 : Arena.global().allocateFrom(text).address();
  }

  /** Calls a function as generated code does on its careful way. */
  static long call(ContextFunctions table, int index, String signature, Object... arguments) {
    try (Call call = table.begin(index, signature, arguments)) {
      long[] words = new long[arguments.length];
      Arrays.setAll(
          words, i -> arguments[i] instanceof Integer number ? number : call.pointer(i).address());
      long[] first = Arrays.copyOf(words, 2);
      return call.done((int) Linkage.call(call.address, first[0], first[1]));
    }
  }

  void define(String name, Body body) {
    functions.put(name, Body.pointer(body));
  }

  ContextFunctions table() {
    return new ContextFunctions(this, 4, false, null);
  }

  @Override
  public MemorySegment apply(String name) {
    return functions.getOrDefault(name, NOTHING);
  }
}
