package dev.khrogen.sweep;

import static dev.khrogen.sweep.Sweep.children;
import static dev.khrogen.sweep.Sweep.generated;
import static dev.khrogen.sweep.Sweep.same;
import static dev.khrogen.sweep.Sweep.text;
import static dev.khrogen.sweep.Sweep.throwsWith;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Calls every Java form of OpenXR or OpenCL twice, with an error, and with too little memory. */
public final class FormSweep {
  private static final int WORDS = 20;

  /** What the driver writes to each count. */
  private static final int COUNT = 8;

  private final Sweep sweep;
  private final Map<String, MemorySegment> functions = new HashMap<>();
  private final List<Element> calls = new ArrayList<>();
  private int code;

  private FormSweep(Sweep sweep) {
    this.sweep = sweep;
    for (Element command : sweep.all("commands", "command")) {
      children(command, "proto")
          .forEach(
              head ->
                  functions.put(
                      text(head, "name"), Sweep.upcall(WORDS, words -> receive(command, words))));
    }
  }

  /** Takes the path of the registry. */
  public static void main(String[] args) throws Exception {
    Sweep sweep = new Sweep(args[0]);
    new StructSweep(sweep).run();
    new FormSweep(sweep).run();
    sweep.report();
  }

  private void run() throws ReflectiveOperationException {
    Optional<Class<?>> openXr = generated("OpenXR");
    SymbolLookup symbols = name -> Optional.ofNullable(functions.get(name));
    Object loader =
        openXr.isPresent()
            ? openXr
                .get()
                .getConstructor(MemorySegment.class)
                .newInstance(functions.get("xrGetInstanceProcAddr"))
            : generated("OpenCL")
                .orElseThrow()
                .getConstructor(SymbolLookup.class)
                .newInstance(symbols);
    for (Object owner :
        List.of(
            loader,
            Arguments.inner(loader, openXr.isPresent() ? "XrInstance" : "cl_platform_id"))) {
      List<Method> forms =
          Stream.of(owner.getClass().getMethods())
              .filter(form -> form.getDeclaringClass() != Object.class)
              .filter(
                  form ->
                      !form.getName()
                          .matches(
                              "(xr|cl)[A-Z].*|commands|isAvailable|.*(ProcAddr|FunctionAddress.*)"))
              .toList();
      forms.forEach(form -> form(owner, form));
    }
  }

  private void form(Object owner, Method form) {
    String label = form.toString();
    // A typed query refuses the made-up constant or the made-up answer.
    if (!form.getName().matches("get.*Info[A-Z]*[A-Z][a-z]+")) {
      sweep.check("valid calls", label, () -> twice(owner, form));
      Element command = calls.isEmpty() ? null : calls.getLast();
      if (command != null && canFail(command)) {
        code = -1;
        sweep.check(
            "errors",
            label,
            () -> throwsWith(" failed with ", () -> form.invoke(owner, arguments(form))));
        code = 0;
      }
    }
    Class<?>[] types = form.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      int index = i;
      if (!types[i].isPrimitive()
          && !types[i].isEnum()
          && !types[i].getName().equals("api.Flags")
          && !(form.isVarArgs() && i == types.length - 1)) {
        sweep.check("lesser arguments", label + " " + i, () -> withLess(owner, form, index));
      }
    }
  }

  private void twice(Object owner, Method form) throws ReflectiveOperationException {
    calls.clear();
    Object[] arguments = arguments(form);
    form.invoke(owner, arguments);
    int first = calls.size();
    Object result = form.invoke(owner, arguments);
    same(true, first > 0 && calls.size() <= 2 * first && calls.size() > first);
    if (!form.getName().endsWith("s") && !form.getName().startsWith("enumerate")
        || form.getName().contains("Info")) {
      return;
    }
    if (result instanceof List<?> list) {
      same(COUNT, list.size());
    } else if (form.getReturnType().isArray()) {
      same(COUNT, Array.getLength(result));
    }
  }

  /** Whatever is refused must be so by name, and not by an accident in the generated code. */
  private static void withLess(Object owner, Method form, int index)
      throws ReflectiveOperationException {
    Class<?> type = form.getParameterTypes()[index];
    List<Object> lesser = new ArrayList<>();
    if (type == MemorySegment.class) {
      lesser.addAll(
          List.of(
              Arena.ofAuto().allocate(1), MemorySegment.NULL, MemorySegment.ofArray(new byte[1])));
    } else if (!type.getName().startsWith("java.util.function")) {
      lesser.add(null);
    }
    if (type.isArray()) {
      lesser.addAll(
          List.of(
              Array.newInstance(type.componentType(), 0),
              Array.newInstance(type.componentType(), 1)));
    } else if (type == List.class) {
      lesser.add(List.of());
    }
    for (Object less : lesser) {
      Object[] arguments = arguments(form);
      arguments[index] = less;
      try {
        form.invoke(owner, arguments);
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof IllegalArgumentException refusal)
            || !refusal.getMessage().matches("(?s)(cl|xr|Xr|get)[A-Z_].*")) {
          throw e;
        }
      }
    }
  }

  /** Each number is small, so that a box of three of them fits in any array. */
  private static Object[] arguments(Method form) throws ReflectiveOperationException {
    Object[] all = Arguments.arguments(form, true);
    for (int i = 0; i < all.length; i++) {
      all[i] = all[i] instanceof Byte ? (Object) (byte) 1 : all[i];
    }
    return all;
  }

  private static boolean canFail(Element command) {
    return text(children(command, "proto").getFirst(), "type").matches("XrResult|cl_int")
        || children(command, "param").stream()
            .anyMatch(one -> text(one, "name").equals("errcode_ret"));
  }

  private long receive(Element command, long[] words) {
    Element head = children(command, "proto").getFirst();
    if (text(head, "name")
        .matches("xrGetInstanceProcAddr|clGetExtensionFunctionAddressForPlatform")) {
      long address =
          functions
              .getOrDefault(
                  Sweep.at(words[1], Integer.MAX_VALUE).getString(0),
                  functions.get("xrDestroySpace"))
              .address();
      if (text(head, "name").startsWith("cl")) {
        return address;
      }
      Sweep.at(words[2], Long.BYTES).set(ValueLayout.JAVA_LONG, 0, address);
      return 0;
    }
    calls.add(command);
    int word = 0;
    for (Element parameter : children(command, "param")) {
      String name = text(parameter, "name");
      boolean pointer = parameter.getTextContent().contains("*");
      if (pointer
          && words[word] != 0
          && name.matches("errcode_ret|.*[cC]ountOutput|num_.*|.*_size_ret")) {
        Sweep.at(words[word], Integer.BYTES)
            .set(ValueLayout.JAVA_INT, 0, name.equals("errcode_ret") ? code : COUNT);
      }
      // A float is in another register, and a struct of 16 bytes in two.
      word +=
          switch (pointer ? "" : text(parameter, "type")) {
            case "float" -> 0;
            case "XrUuidMSFT", "XrUuid", "XrUuidEXT" -> 2;
            default -> 1;
          };
    }
    return text(head, "type").matches("XrResult|cl_int") ? code : code + 1;
  }
}
