package dev.khrogen.sweep;

import static dev.khrogen.sweep.Arguments.arguments;
import static dev.khrogen.sweep.Arguments.inner;
import static dev.khrogen.sweep.Sweep.children;
import static dev.khrogen.sweep.Sweep.generated;
import static dev.khrogen.sweep.Sweep.same;
import static dev.khrogen.sweep.Sweep.text;
import static dev.khrogen.sweep.Sweep.throwsWith;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Calls every Java form of every command, on a driver that has one function for all. */
final class CommandSweep {
  private static final int WORDS = 8;
  private static final int DEFERRED = 1000268002;

  private final Sweep sweep;
  private final List<long[]> calls = new ArrayList<>();
  private final MemorySegment function = Sweep.upcall(WORDS, this::receive);
  private final MemorySegment lookUp = Sweep.upcall(2, this::find);
  private ToLongFunction<long[]> answer = words -> 0;

  CommandSweep(Sweep sweep) {
    this.sweep = sweep;
  }

  void run() throws ReflectiveOperationException {
    Object loader =
        generated("Vulkan").orElseThrow().getConstructor(MemorySegment.class).newInstance(lookUp);
    Object instance = inner(loader, "VkInstance");
    Object device = inner(instance, "VkDevice");
    for (Element command : sweep.all("commands", "command")) {
      List<Element> heads = children(command, "proto");
      String name = heads.isEmpty() ? "" : text(heads.getFirst(), "name");
      for (Object owner : List.of(loader, instance, device)) {
        List<Method> forms =
            Stream.of(owner.getClass().getMethods())
                .filter(form -> name.equalsIgnoreCase("vk" + form.getName()))
                .toList();
        forms.forEach(form -> form(owner, form, children(command, "param"), owner == device));
        if (!forms.isEmpty()
            && forms.stream()
                .allMatch(
                    form -> List.of(form.getParameterTypes()).contains(MemorySegment.class))) {
          sweep.check(
              "commands that need a segment",
              name,
              () ->
                  same(
                      true, children(command, "param").stream().anyMatch(CommandSweep::isForeign)));
        }
      }
    }
  }

  /** Returns whether a parameter is a platform's pointer, or points to bytes of an unknown size. */
  private static boolean isForeign(Element parameter) {
    String type = text(parameter, "type");
    return type.equals("void")
        ? !parameter.hasAttribute("len")
        : !type.matches("Vk.*|u?int\\d+_t|size_t|char|float");
  }

  private void form(Object owner, Method form, List<Element> parameters, boolean ofDevice) {
    String label = form.toString();
    List<String> types = Stream.of(form.getParameterTypes()).map(Class::getSimpleName).toList();
    answer = words -> 0;
    sweep.check(
        "valid calls",
        label,
        () -> {
          calls.clear();
          form.invoke(owner, arguments(form, true));
          same(false, calls.isEmpty() && !label.contains("ProcAddr"));
        });
    if (types.contains("List")
        && parameters.stream().noneMatch(one -> one.getTextContent().contains("["))) {
      sweep.check("null lists", label, () -> form.invoke(owner, arguments(form, false)));
    }
    if (ofDevice && types.getFirst().equals("VkDevice")) {
      sweep.check(
          "foreign devices",
          label,
          () -> {
            Object[] arguments = arguments(form, true);
            arguments[0] = form.getParameterTypes()[0].getConstructor(long.class).newInstance(2);
            throwsWith("these commands are those of 0x1", () -> form.invoke(owner, arguments));
          });
    }
    int last = parameters.size() - 1;
    if (parameters.get(last).hasAttribute("len")
        && form.getName().startsWith("create")
        && text(parameters.get(last), "type").matches("VkPipeline|VkShaderEXT")) {
      sweep.check(
          "partial failures",
          label,
          () -> {
            calls.clear();
            answer =
                words -> {
                  at(words[last]).set(ValueLayout.JAVA_LONG, 0, 0xABC);
                  answer = later -> 0;
                  return -1;
                };
            throwsWith("failed with", () -> form.invoke(owner, arguments(form, true)));
            same("2 " + 0xABC, calls.size() + " " + calls.getLast()[1]);
          });
    }
    if (types.contains("VkDeferredOperationKHR") && types.size() > 2) {
      sweep.check("deferred commands", label, () -> deferred(owner, form, parameters));
    }
  }

  /** The second call gets other memory than the first, which is still in use. */
  private void deferred(Object owner, Method form, List<Element> parameters)
      throws ReflectiveOperationException {
    int info =
        parameters.stream()
            .map(one -> text(one, "name").matches("p\\w*Infos?"))
            .toList()
            .indexOf(true);
    calls.clear();
    answer = words -> DEFERRED;
    form.invoke(owner, arguments(form, true));
    long[] first = calls.getFirst();
    int type = at(first[info]).get(ValueLayout.JAVA_INT, 0);
    Object[] direct = arguments(form, true);
    direct[1] = null;
    answer = words -> 0;
    System.gc();
    form.invoke(owner, direct);
    same(false, first[info] == calls.getLast()[info]);
    same(type, at(first[info]).get(ValueLayout.JAVA_INT, 0));
  }

  private static MemorySegment at(long address) {
    return Sweep.at(address, Long.BYTES);
  }

  private long find(long[] words) {
    return (Sweep.at(words[1], Integer.MAX_VALUE).getString(0).endsWith("ProcAddr")
            ? lookUp
            : function)
        .address();
  }

  private long receive(long[] words) {
    calls.add(words);
    return answer.applyAsLong(words);
  }
}
