package dev.khrogen.shipped.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** A loader whose few functions are Java methods that C can call. */
final class MockDriver implements Function<String, MemorySegment> {
  private interface Text {
    MemorySegment call(int name, int index);

    static MemorySegment upcall(Text text, int name) {
      return text.call(name, -1);
    }

    static MemorySegment upcall(Text text, int name, int index) {
      return text.call(name, index);
    }

    static MemorySegment pointer(Text text, String shape) {
      return Linkage.upcall(MethodHandles.lookup(), text, shape, Arena.global());
    }
  }

  private interface Count {
    int call();

    static int upcall(Count count) {
      return count.call();
    }

    @SuppressWarnings("restricted")
    static void upcall(Count count, int name, MemorySegment result) {
      result.reinterpret(Integer.BYTES).set(ValueLayout.JAVA_INT, 0, count.call());
    }

    static MemorySegment pointer(Count count, String shape) {
      return Linkage.upcall(MethodHandles.lookup(), count, shape, Arena.global());
    }
  }

  final Deque<Integer> errors = new ArrayDeque<>();
  final Map<String, MemorySegment> functions = new HashMap<>();

  MockDriver(String version, String... extensions) {
    Text text =
        (name, index) ->
            Arena.global()
                .allocateFrom(
                    name == 0x1F02
                        ? version
                        : index < 0 ? String.join(" ", extensions) : extensions[index]);
    functions.put("glGetString", Text.pointer(text, "P_I"));
    functions.put("glGetStringi", Text.pointer(text, "P_II"));
    functions.put("glGetIntegerv", Count.pointer(() -> extensions.length, "V_IP"));
    functions.put("glGetError", Count.pointer(() -> errors.isEmpty() ? 0 : errors.pop(), "I_"));
  }

  @Override
  public MemorySegment apply(String name) {
    return functions.getOrDefault(name, MemorySegment.NULL);
  }
}
