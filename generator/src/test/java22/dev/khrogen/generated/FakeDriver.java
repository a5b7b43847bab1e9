package dev.khrogen.generated;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static java.util.stream.Collectors.joining;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A driver made of upcalls, which writes down what each call brings. It shares no code with
 * khrogen. A test declares a function much as C does, and the types say what is written down:
 *
 * <pre>
 * int n        a number; also byte, short, long, float and double     3
 * void* p      an address                                             0x40
 * char* s      a string                                               'abc'
 * int v[n]     as many elements as a number or a parameter says       [1, 2, 3]
 * memory p     a pointer whose address and content do not matter      memory
 * </pre>
 *
 * <p>A pointer that is 0 is written down as NULL.
 */
@SuppressWarnings("restricted")
final class FakeDriver implements AutoCloseable {
  private static final Pattern DECLARATION = Pattern.compile("([\\w*]+) (\\w+)(?:\\[(\\w+)])?");
  private static final Map<String, ValueLayout> TYPES =
      Map.of(
          "byte", JAVA_BYTE,
          "short", JAVA_SHORT,
          "int", JAVA_INT,
          "long", JAVA_LONG,
          "float", JAVA_FLOAT,
          "double", JAVA_DOUBLE,
          "void*", JAVA_LONG,
          "char*", JAVA_LONG,
          "memory", JAVA_LONG);
  private static final Map<Class<?>, ValueLayout> BOXES =
      Map.of(Integer.class, JAVA_INT, Long.class, JAVA_LONG, Float.class, JAVA_FLOAT);

  /** Memory that lives as long as the driver. */
  final Arena arena = Arena.ofConfined();

  private final Map<String, MemorySegment> functions = new HashMap<>();
  private final List<String> calls = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();

  /** Adds a function, or replaces the one of its name. It returns 0 unless told otherwise. */
  FakeFunction on(String prototype) {
    List<Declaration> all =
        DECLARATION
            .matcher(prototype)
            .results()
            .map(m -> new Declaration(m.group(1), m.group(2), m.group(3)))
            .toList();
    FakeFunction function = new FakeFunction(all.get(0), all.subList(1, all.size()));
    functions.put(all.get(0).name, function.upcall());
    return function;
  }

  /** Returns the address of a function, or NULL. */
  MemorySegment find(String name) {
    return functions.getOrDefault(name, MemorySegment.NULL);
  }

  /** Returns the calls since the last time that this was asked. */
  List<String> calls() {
    List<String> since = List.copyOf(calls);
    calls.clear();
    return since;
  }

  /** Calls a function pointer as C would. A null layout stands for void. */
  static Object call(long function, ValueLayout result, Object... arguments) {
    MemoryLayout[] layouts =
        Stream.of(arguments)
            .map(argument -> BOXES.getOrDefault(argument.getClass(), ValueLayout.ADDRESS))
            .toArray(MemoryLayout[]::new);
    try {
      return Linker.nativeLinker()
          .downcallHandle(MemorySegment.ofAddress(function), descriptor(result, layouts))
          .invokeWithArguments(arguments);
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  /** Returns all memory from an address on, as C sees it. */
  static MemorySegment at(long address) {
    if (address == 0) {
      throw new AssertionError("a real driver would crash on this NULL");
    }
    return MemorySegment.ofAddress(address).reinterpret(Integer.MAX_VALUE);
  }

  /** Returns what the pointer at an offset points to. */
  static MemorySegment behind(MemorySegment struct, long offset) {
    return at(struct.get(JAVA_LONG, offset));
  }

  /** Fails if a function has thrown, which it could not do while C was on the stack. */
  @Override
  public void close() {
    arena.close();
    if (!failures.isEmpty()) {
      throw new AssertionError("a function of the driver failed", failures.get(0));
    }
  }

  private static FunctionDescriptor descriptor(ValueLayout result, MemoryLayout[] parameters) {
    return result == null
        ? FunctionDescriptor.ofVoid(parameters)
        : FunctionDescriptor.of(result, parameters);
  }

  /** The length is null for what is no array. */
  private record Declaration(String type, String name, String length) {
    ValueLayout layout() {
      return length == null ? TYPES.get(type) : JAVA_LONG;
    }
  }

  /** The arguments of one call, by their names. */
  record Arguments(Map<String, Number> values) {
    long get(String name) {
      return values.get(name).longValue();
    }

    MemorySegment memory(String name) {
      return at(get(name));
    }

    /** Copies a string with its zero, or an array of numbers, to where a parameter points. */
    void write(String name, Object data) {
      if (data instanceof String text) {
        memory(name).setString(0, text);
      } else {
        ValueLayout element = TYPES.get(data.getClass().componentType().getName());
        MemorySegment.copy(data, 0, memory(name), element, 0, Array.getLength(data));
      }
    }
  }

  /** What a function does after its call has been written down. */
  final class FakeFunction {
    private final Declaration head;
    private final List<Declaration> parameters;
    private Consumer<Arguments> effect = arguments -> {};
    private Function<Arguments, Object> result = arguments -> 0;
    private boolean quiet;

    private FakeFunction(Declaration head, List<Declaration> parameters) {
      this.head = head;
      this.parameters = parameters;
    }

    FakeFunction does(Consumer<Arguments> more) {
      effect = effect.andThen(more);
      return this;
    }

    FakeFunction writes(String parameter, Object data) {
      return does(arguments -> arguments.write(parameter, data));
    }

    /** Takes what works out a number, a string, a segment or null. */
    FakeFunction answers(Function<Arguments, Object> answer) {
      result = answer;
      return this;
    }

    FakeFunction returns(Object value) {
      return answers(arguments -> value);
    }

    /** Keeps the function out of {@link #calls}. */
    FakeFunction quietly() {
      quiet = true;
      return this;
    }

    private MemorySegment upcall() {
      FunctionDescriptor descriptor =
          descriptor(
              head.layout(),
              parameters.stream().map(Declaration::layout).toArray(MemoryLayout[]::new));
      try {
        MethodHandle target =
            MethodHandles.lookup()
                .bind(this, "receive", MethodType.methodType(Object.class, Number[].class))
                .asCollector(Number[].class, parameters.size());
        return Linker.nativeLinker()
            .upcallStub(
                MethodHandles.explicitCastArguments(target, descriptor.toMethodType()),
                descriptor,
                arena);
      } catch (ReflectiveOperationException e) {
        throw new AssertionError(e);
      }
    }

    Object receive(Number[] values) {
      try {
        Arguments arguments = new Arguments(new HashMap<>());
        for (int i = 0; i < values.length; i++) {
          arguments.values.put(parameters.get(i).name, values[i]);
        }
        if (!quiet) {
          calls.add(
              parameters.stream()
                  .map(parameter -> show(parameter, arguments))
                  .collect(joining(", ", head.name + "(", ")")));
        }
        effect.accept(arguments);
        return number(result.apply(arguments));
      } catch (Throwable e) {
        failures.add(e);
        return 0;
      }
    }
  }

  private Number number(Object answer) {
    if (answer instanceof String text) {
      return arena.allocateFrom(text).address();
    }
    if (answer instanceof MemorySegment memory) {
      return memory.address();
    }
    return answer == null ? 0 : (Number) answer;
  }

  private static String show(Declaration parameter, Arguments arguments) {
    if (parameter.length == null) {
      return show(parameter.type, arguments.values.get(parameter.name));
    }
    if (arguments.get(parameter.name) == 0) {
      return "NULL";
    }
    long length =
        parameter.length.matches("\\d+")
            ? Long.parseLong(parameter.length)
            : arguments.get(parameter.length);
    ValueLayout element = TYPES.get(parameter.type);
    MemorySegment memory = arguments.memory(parameter.name);
    return LongStream.range(0, length)
        .mapToObj(i -> (Number) element.varHandle().get(memory, i * element.byteSize()))
        .map(value -> show(parameter.type, value))
        .collect(joining(", ", "[", "]"));
  }

  private static String show(String type, Number value) {
    long address = value.longValue();
    return switch (type) {
      case "void*" -> address == 0 ? "NULL" : "0x" + Long.toHexString(address);
      case "char*" -> address == 0 ? "NULL" : "'" + at(address).getString(0) + "'";
      case "memory" -> address == 0 ? "NULL" : "memory";
      default -> value.toString();
    };
  }
}
