package dev.khrogen.sweep;

import static dev.khrogen.sweep.Sweep.generated;

import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes up the arguments of a generated method. */
final class Arguments {
  private Arguments() {}

  static Object[] arguments(Method form, boolean filled) throws ReflectiveOperationException {
    Object[] all = new Object[form.getParameterCount()];
    boolean counted = List.of(form.getParameterTypes()).contains(List.class);
    for (int i = 0; i < all.length; i++) {
      Class<?> type = form.getParameterTypes()[i];
      boolean none = !filled && (type == List.class || (type.isArray() && !form.isVarArgs()));
      int length =
          counted && !form.getName().matches("write.*|(enqueue|command).*(Image|Rect|Mipmap).*")
              ? 2
              : 512;
      all[i] = none ? null : value(form.getGenericParameterTypes()[i], length);
    }
    return all;
  }

  /** Each number is 16, which suits a stride, and each struct has no array. */
  private static Object value(Type generic, int length) throws ReflectiveOperationException {
    if (generic instanceof WildcardType any) {
      return value(any.getUpperBounds()[0], length);
    }
    if (generic instanceof ParameterizedType of) {
      Object element = value(of.getActualTypeArguments()[0], length);
      if (of.getRawType() == Consumer.class) {
        return (Consumer<Object>) Objects::requireNonNull;
      }
      return of.getRawType() == List.class ? List.of(element, element) : element;
    }
    Class<?> type = (Class<?>) generic;
    if (type.isArray()) {
      Class<?> element = type.componentType();
      int enough = element == byte.class || element == short.class ? 512 : length;
      return Array.newInstance(element, element.isEnum() ? 0 : enough);
    }
    if (type.isPrimitive()) {
      return type == boolean.class ? (Object) true : (Object) (byte) 16;
    }
    if (type == MemorySegment.class || type == String.class) {
      return type == String.class ? "text" : Arena.ofAuto().allocate(4096, 8);
    }
    if (type.isRecord() || type.isEnum()) {
      return type.isEnum()
          ? type.getEnumConstants()[0]
          : type.getConstructor(long.class).newInstance(1);
    }
    if (type.isInterface()) {
      return type.isSealed()
          ? value(type.getPermittedSubclasses()[0], length)
          : Proxy.newProxyInstance(
              type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> null);
    }
    Object struct = struct(type);
    for (Method setter : type.getMethods()) {
      if (setter.getName().equals("pVersionData")
          && List.of(setter.getParameterTypes()).contains(byte[].class)) {
        setter.invoke(struct, (Object) new byte[32]);
      }
    }
    return struct;
  }

  /** Returns a new struct, which for a header is one of its first subtype. */
  static Object struct(Class<?> type) throws ReflectiveOperationException {
    if (!isHeader(type)) {
      return type.getConstructor().newInstance();
    }
    return struct(
        Stream.of(new File(System.getProperty("java.class.path"), "api").list())
            .sorted()
            .flatMap(file -> generated(file.replace(".class", "")).stream())
            .filter(other -> other.getSuperclass() == type)
            .findFirst()
            .orElseThrow());
  }

  static boolean isHeader(Class<?> type) {
    return Stream.of(type.getConstructors()).noneMatch(one -> one.getParameterCount() == 0);
  }

  /** Returns the commands of a handle. */
  static Object inner(Object outer, String handle) throws ReflectiveOperationException {
    Class<?> type = generated(handle).orElseThrow();
    return outer.getClass().getMethod("commands", type).invoke(outer, value(type, 0));
  }
}
