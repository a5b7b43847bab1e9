package dev.khrogen.sweep;

import static dev.khrogen.sweep.Sweep.children;
import static dev.khrogen.sweep.Sweep.same;
import static dev.khrogen.sweep.Sweep.text;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/**
 * Calls every function of the package gl that takes memory with enough, too little, none, NULL and
 * read-only memory. Its driver writes as much as gl.xml, or else the specification, says.
 */
public final class GlSweep {
  private static final int MARGIN = 64;
  private static final byte UNTOUCHED = 0x11;

  /** The enums that it passes: a viewport, RGB in bytes, and a colour buffer. */
  private static final Map<String, Integer> ENUMS =
      Map.of(
          "pname", 0x0BA2, "format", 0x1907, "type", 0x1401, "buffer", 0x1800, "target", 0x0BA2,
          "stride", 32);

  private final Sweep sweep;
  private final Random random = new Random(2026);
  private final Map<String, MemorySegment> functions = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<String> mayBeNull = new TreeSet<>();
  private final Object gl;
  private Method method;
  private List<Element> parameters = List.of();
  private boolean reached;

  private GlSweep(Sweep sweep, String type, String version) throws ReflectiveOperationException {
    this.sweep = sweep;
    MemorySegment text = Arena.global().allocateFrom(version);
    functions.put("glGetString", Sweep.upcall(1, words -> text.address()));
    Function<String, MemorySegment> loader =
        name ->
            functions.computeIfAbsent(name, key -> Sweep.upcall(12, words -> receive(key, words)));
    gl = Class.forName(type).getConstructor(Function.class).newInstance(loader);
  }

  /** Takes the path of gl.xml, the class to call, and the version that the driver gives. */
  public static void main(String[] args) throws Exception {
    Sweep sweep = new Sweep(args[0]);
    GlSweep driver = new GlSweep(sweep, args[1], args[2]);
    for (Element command : sweep.all("commands", "command")) {
      driver.function(
          text(children(command, "proto").getFirst(), "name"), children(command, "param"));
    }
    sweep.report();
    System.out.println("may be null: " + String.join(" ", driver.mayBeNull));
  }

  private void function(String name, List<Element> declared) {
    parameters = declared;
    method =
        Stream.of(gl.getClass().getMethods())
            .filter(
                one ->
                    one.getName().equals(name)
                        && !one.isDefault()
                        && one.getParameterCount() == declared.size())
            .findFirst()
            .orElse(null);
    numbers.clear();
    declared.forEach(
        one ->
            numbers.put(
                text(one, "name"),
                ENUMS.getOrDefault(
                    text(one, "name"),
                    8 * (1 + random.nextInt(3)) + (text(one, "name").equals("width") ? 1 : 0))));
    for (int i = 0; method != null && i < declared.size(); i++) {
      if (declared.get(i).getTextContent().contains("*") && bytes(i) > 0) {
        parameter(i, name + "." + text(declared.get(i), "name"));
      }
    }
  }

  private void parameter(int index, String label) {
    long bytes = bytes(index);
    MemorySegment block = Arena.ofAuto().allocate(bytes + 2 * MARGIN, 8).fill(UNTOUCHED);
    MemorySegment exact = block.asSlice(MARGIN, bytes).fill((byte) 0);
    sweep.check(
        "with enough",
        label,
        () -> {
          same(
              true,
              passes(index, exact)
                  && passes(index, exact)
                  && passes(index, MemorySegment.ofArray(new byte[(int) bytes])));
          same(
              UNTOUCHED + " " + UNTOUCHED,
              block.get(ValueLayout.JAVA_BYTE, MARGIN - 1)
                  + " "
                  + block.get(ValueLayout.JAVA_BYTE, MARGIN + bytes));
        });
    sweep.check(
        "with too little",
        label,
        () ->
            same(
                false,
                passes(index, exact.asSlice(0, bytes - 1)) || passes(index, exact.asSlice(0, 0))));
    sweep.check(
        "with NULL",
        label,
        () -> {
          if (passes(index, MemorySegment.NULL)) {
            mayBeNull.add(
                label.endsWith(".length") ? "length" : label.substring(0, label.indexOf('.')));
          }
        });
    sweep.check("read-only", label, () -> same(!writes(index), passes(index, exact.asReadOnly())));
  }

  private boolean passes(int index, MemorySegment memory) throws ReflectiveOperationException {
    Object[] arguments = new Object[parameters.size()];
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = method.getParameterTypes()[i];
      if (type == MemorySegment.class) {
        arguments[i] = i == index ? memory : Arena.ofAuto().allocate(bytes(i) + 8, 8);
      } else {
        arguments[i] =
            type == boolean.class ? (Object) true : numbers.get(text(parameters.get(i), "name"));
      }
    }
    reached = false;
    try {
      method.invoke(gl, arguments);
    } catch (InvocationTargetException e) {
      if (reached || !(e.getCause() instanceof IllegalArgumentException)) {
        throw e;
      }
      return false;
    }
    return true;
  }

  /**
   * Each level has 3 by 3 by 3 texels or 3 bytes, rows are aligned to 4, and the one uniform is a
   * vec3.
   */
  private long receive(String name, long[] words) {
    if (name.equals("glGetIntegerv") && (int) words[0] != ENUMS.get("pname")) {
      Sweep.at(words[1], 4)
          .set(
              ValueLayout.JAVA_INT,
              0,
              (int) words[0] == 0x0CF5 || (int) words[0] == 0x0D05 ? 4 : 0);
    } else if (name.equals(method.getName())) {
      reached = true;
      for (int i = 0; i < parameters.size(); i++) {
        if (writes(i) && words[i] != 0) {
          Sweep.at(words[i], bytes(i)).fill((byte) 0x22);
        }
      }
    } else if (name.equals("glGetTexLevelParameteriv") || name.equals("glGetProgramiv")) {
      Sweep.at(words[name.contains("Level") ? 3 : 2], 4).set(ValueLayout.JAVA_INT, 0, 3);
    } else if (name.equals("glGetActiveUniform")) {
      Sweep.at(words[4], 4).set(ValueLayout.JAVA_INT, 0, 1);
      Sweep.at(words[5], 4).set(ValueLayout.JAVA_INT, 0, 0x8B51);
    }
    return name.equals("glGetUniformLocation") ? numbers.getOrDefault("location", 0) : 0;
  }

  private boolean writes(int index) {
    String text = parameters.get(index).getTextContent();
    return text.contains("*") && !text.contains("const");
  }

  /** Returns 0 for what the driver only keeps. */
  private long bytes(int index) {
    Element parameter = parameters.get(index);
    String name = text(parameter, "name");
    String declared = parameter.getTextContent();
    if (!declared.contains("*")
        || name.matches("userParam|ptr")
        || declared.equals("const void *pointer")) {
      return 0;
    }
    int unit = declared.matches(".*(\\*.*\\*|64|double|ptr).*") ? 8 : 4;
    if (!declared.matches(".*\\*.*\\*.*")) {
      unit = declared.contains("short") ? 2 : unit;
      unit = declared.matches(".*(void|char|byte|boolean).*") ? 1 : unit;
    }
    return unit * elements(name, parameter.getAttribute("len").replace(" ", ""));
  }

  private long elements(String name, String length) {
    Matcher plain = Pattern.compile("(\\w+)(?:([*/])(\\d+))?").matcher(length);
    if (numbers.containsKey("pname")
        && name.matches("params?|values?|data|val|pointer")
        && !length.equals("count")) {
      return 4L * numbers.getOrDefault("uniformCount", 1);
    }
    if (plain.matches()) {
      long count =
          numbers.containsKey(plain.group(1))
              ? numbers.get(plain.group(1))
              : Long.parseLong(plain.group(1));
      int factor = plain.group(2) == null ? 1 : Integer.parseInt(plain.group(3));
      return "/".equals(plain.group(2)) ? count / factor : count * factor;
    }
    boolean indexed = method.getName().contains("Elements");
    return switch (name) {
      case "pixels" ->
          image(
              numbers.getOrDefault("width", 3),
              numbers.getOrDefault("height", numbers.containsKey("width") ? 1 : 3)
                  * numbers.getOrDefault("depth", 1));
      case "data" -> numbers.containsKey("format") ? 3 : 4;
      case "img", "params" -> 3;
      case "value" -> 4;
      case "indices" -> numbers.get("count");
      case "v" -> numbers.get("count") * (method.getName().contains("Depth") ? 2L : 4L);
      case "uniformNames", "uniformIndices" -> numbers.get("uniformCount");
      case "indirect" ->
          (numbers.getOrDefault("maxdrawcount", numbers.getOrDefault("drawcount", 1)) - 1L)
                  * ENUMS.get("stride")
              + (indexed ? 20 : 16);
      default -> length.contains("length") ? numbers.get("length") : 1;
    };
  }

  private static long image(int width, int rows) {
    return (rows - 1L) * ((3 * width + 3) / 4 * 4) + 3L * width;
  }
}
