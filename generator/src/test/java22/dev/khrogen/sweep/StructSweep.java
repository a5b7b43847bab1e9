package dev.khrogen.sweep;

import static dev.khrogen.sweep.Sweep.call;
import static dev.khrogen.sweep.Sweep.children;
import static dev.khrogen.sweep.Sweep.generated;
import static dev.khrogen.sweep.Sweep.same;
import static dev.khrogen.sweep.Sweep.text;
import static dev.khrogen.sweep.Sweep.throwsWith;

import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Tries every array, chain and enum of every struct. */
record StructSweep(Sweep sweep) {
  private static final MemorySegment BARE = MemorySegment.ofAddress(64);

  void run() {
    for (Element type : sweep.all("types", "type")) {
      List<Element> members =
          children(type, "member").stream()
              .filter(member -> !text(member, "name").isEmpty())
              .toList();
      generated(type.getAttribute("name"))
          .filter(struct -> !members.isEmpty() && !Arguments.isHeader(struct))
          .ifPresent(struct -> struct(struct, members));
    }
  }

  private void struct(Class<?> type, List<Element> members) {
    List<String> names = members.stream().map(member -> text(member, "name")).toList();
    sweep.check(
        "texts of structs",
        type.getName(),
        () -> {
          String shown = type.getConstructor().newInstance().toString();
          same(List.of(), names.stream().filter(name -> !shown.contains(name + "=")).toList());
        });
    for (Element member : members) {
      String name = text(member, "name");
      String label = type.getSimpleName() + "." + name;
      String counter = member.getAttribute("len").split(",", -1)[0];
      if (names.contains(counter) && member.getTextContent().contains("*")) {
        array(new Subject(type, members, name, counter), member, label);
      } else if (names.contains(counter)) {
        sweep.check(
            "arrays in place",
            label,
            () -> {
              Subject subject = new Subject(type, members, name, counter);
              Object got = call(subject.count(subject.fresh(), 2), name);
              same(2, got instanceof List<?> list ? list.size() : Array.getLength(got));
              same(1, call(subject.fill(subject.fresh(), 1), counter));
            });
      } else if (name.matches("pNext|next") && members.getFirst().hasAttribute("values")) {
        sweep.check(
            "foreign links",
            label,
            () -> {
              Object struct = new Subject(type, members, name, "").fresh();
              same(
                  BARE.address(),
                  send(set(struct, name, MemorySegment.class, BARE)).get(ValueLayout.JAVA_LONG, 8));
            });
      } else if (!member.hasAttribute("values")
          && !member.getTextContent().matches("(?s).*[*\\[].*")) {
        generated(text(member, "type").replace("Flags", "FlagBits"))
            .filter(values -> values.isEnum() && values.getEnumConstants().length > 0)
            .ifPresent(
                values -> sweep.check("enum members", label, () -> typed(type, name, values)));
      }
    }
  }

  private static void typed(Class<?> type, String name, Class<?> values)
      throws ReflectiveOperationException {
    Object constant = values.getEnumConstants()[0];
    Method setter =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getName().equals(name)
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInstance(constant))
            .findFirst()
            .orElseThrow();
    same(
        call(constant, "value"),
        call(setter.invoke(type.getConstructor().newInstance(), constant), name));
  }

  private void array(Subject subject, Element member, String label) {
    if (member.getAttribute("optional").startsWith("true")
        || member.hasAttribute("noautovalidity")) {
      sweep.check(
          "optional arrays",
          label,
          () -> {
            same(4, call(subject.fill(subject.count(subject.fresh(), 4), 0), subject.counter));
            send(subject.fill(subject.count(subject.fresh(), 4), 0));
          });
    } else {
      sweep.check(
          "required arrays",
          label,
          () ->
              throwsWith(
                  label + " is missing",
                  () -> send(subject.count(subject.fill(subject.fresh(), 0), 1))));
    }
    if (label.equals("VkLayerSettingEXT.pValues")) {
      // It counts values of a type, which has a test of its own.
      return;
    }
    sweep.check(
        "counts",
        label,
        () -> {
          Object struct = subject.fill(subject.type.getConstructor().newInstance(), 3);
          long three = ((Number) call(struct, subject.counter)).longValue();
          same(
              three == 0 ? "a count" : three / 3 * 2,
              call(subject.fill(struct, 2), subject.counter));
          same(text(member, "type").equals("void") ? three : 3, three);
          throwsWith(
              label + " has 2 elements",
              () -> send(subject.count(subject.fill(subject.fresh(), 2), 3)));
        });
    sweep.check(
        "sized segments",
        label,
        () -> {
          Object struct = subject.type.getConstructor().newInstance();
          MemorySegment two = Arena.ofAuto().allocate(2 * subject.elementBytes());
          same(
              2,
              call(
                  set(subject.fill(struct, 3), subject.array, MemorySegment.class, two),
                  subject.counter));
        });
  }

  /**
   * Lays a struct out as a command would. No command takes every struct, so this goes behind the
   * scenes.
   */
  @SuppressWarnings("restricted")
  private static MemorySegment send(Object struct) throws ReflectiveOperationException {
    Class<?> type = generated("Scratch").orElseThrow();
    Object scratch = open(type.getDeclaredMethod("open")).invoke(null);
    try {
      Object sender = open(type.getDeclaredField("structs")).get(scratch);
      Method one =
          open(
              sender
                  .getClass()
                  .getDeclaredMethod("one", generated("Struct").orElseThrow(), boolean.class));
      return MemorySegment.ofAddress((long) one.invoke(sender, struct, false)).reinterpret(16);
    } finally {
      open(type.getMethod("close")).invoke(scratch);
    }
  }

  private static <T extends AccessibleObject> T open(T member) {
    member.setAccessible(true);
    return member;
  }

  private static Object set(Object struct, String member, Class<?> type, Object value)
      throws ReflectiveOperationException {
    return struct.getClass().getMethod(member, type).invoke(struct, value);
  }

  /** An array of a struct, with its count. */
  private record Subject(Class<?> type, List<Element> members, String array, String counter) {
    /** Returns a struct whose other arrays are bare addresses, which suit any count. */
    Object fresh() throws ReflectiveOperationException {
      Object struct = type.getConstructor().newInstance();
      for (Element other : members) {
        if (other.hasAttribute("len")
            && other.getTextContent().contains("*")
            && !text(other, "name").equals(array)) {
          set(struct, text(other, "name"), MemorySegment.class, BARE);
        }
      }
      return struct;
    }

    Object count(Object struct, int count) throws ReflectiveOperationException {
      Class<?> word = type.getMethod(counter).getReturnType();
      return set(
          struct,
          counter,
          word,
          word == short.class ? (Object) (short) count : (Object) (byte) count);
    }

    Object fill(Object struct, int count) throws ReflectiveOperationException {
      Class<?> element = element();
      if (element == MemorySegment.class) {
        return set(struct, array, element, Arena.ofAuto().allocate(count * elementBytes()));
      }
      Object values = Array.newInstance(element, count);
      for (int i = 0;
          i < count && element.getName().startsWith("api.") && !element.isRecord();
          i++) {
        Array.set(values, i, Arguments.struct(element));
      }
      if (element == String.class) {
        Arrays.fill((Object[]) values, "text");
      }
      return set(struct, array, values.getClass(), values);
    }

    long elementBytes() throws ReflectiveOperationException {
      Class<?> element = element();
      if (element.isPrimitive()) {
        return Map.of(byte.class, 1, short.class, 2, int.class, 4, float.class, 4)
            .getOrDefault(element, 8);
      }
      return element.getName().startsWith("api.")
              && !element.isRecord()
              && !Arguments.isHeader(element)
          ? ((MemoryLayout) element.getField("LAYOUT").get(null)).byteSize()
          : 8;
    }

    private Class<?> element() {
      return Stream.of(type.getMethods())
          .filter(method -> method.getName().equals(array) && method.getParameterCount() == 1)
          .<Class<?>>map(method -> method.getParameterTypes()[0].getComponentType())
          .filter(element -> element != null && !element.isEnum())
          .min(Comparator.comparing(Class::getName))
          .orElse(MemorySegment.class);
    }
  }
}
