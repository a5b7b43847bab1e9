package dev.khrogen.emit.texture;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One call of a validator, by the method's name and its arguments. */
record Upload(String validator, String method, List<Long> arguments) {
  static Upload of(String validator, String method, long... arguments) {
    return new Upload(validator, method, LongStream.of(arguments).boxed().toList());
  }

  /** Calls the check or, with the prefix "explain", its twin. */
  Object call(Object instance, String prefix) {
    String name = prefix.isEmpty() ? method : prefix + "T" + method.substring(1);
    Method target =
        Stream.of(instance.getClass().getMethods())
            .filter(m -> m.getName().equals(name))
            .findFirst()
            .orElseThrow();
    Object[] values =
        IntStream.range(0, arguments.size())
            .mapToObj(
                i ->
                    target.getParameterTypes()[i] == int.class
                        ? (Object) arguments.get(i).intValue()
                        : (Object) arguments.get(i))
            .toArray();
    try {
      return target.invoke(instance, values);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(toString(), e);
    }
  }
}
