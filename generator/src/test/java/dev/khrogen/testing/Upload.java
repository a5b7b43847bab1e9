package dev.khrogen.testing;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One call of a validator, by the method's name and its arguments. */
public record Upload(String validator, String method, List<Long> arguments) {
  /** The GL error codes by name. */
  public static final Map<String, Integer> CODES =
      Map.of(
          "NO_ERROR", 0, "INVALID_ENUM", 0x500, "INVALID_VALUE", 0x501, "INVALID_OPERATION", 0x502);

  /** Returns a call. */
  public static Upload of(String validator, String method, long... arguments) {
    return new Upload(validator, method, LongStream.of(arguments).boxed().toList());
  }

  /** Returns the call in a row of recorded uploads or storage. */
  public static Upload of(Map<String, String> row) {
    String[] call =
        (switch (row.get("call")) {
              case "image2D" -> "texImage2D value level width height byteLength";
              case "image2DBuffer" ->
                  "texImage2DFromBuffer value level width height byteLength offset bufferSize";
              case "image3DArray" -> "texImage3D 0x8C1A value level width height depth byteLength";
              case "storage2D" -> "texStorage2D target levels value width height";
              case "storage3D" -> "texStorage3D target levels value width height depth";
              default ->
                  "texSubImage2D value level xoffset yoffset width height levelWidth levelHeight"
                      + " byteLength";
            })
            .split(" ");
    return new Upload(
        row.getOrDefault("context", "webgl2"),
        call[0],
        Stream.of(call)
            .skip(1)
            .map(column -> Long.decode(row.getOrDefault(column, column)))
            .toList());
  }

  /** Returns the error code. */
  public int check(Object instance) {
    return (Integer) call(instance, method);
  }

  /** Returns the explanation. */
  public String explain(Object instance) {
    return (String) call(instance, "explainT" + method.substring(1));
  }

  /** Returns whether the check and its twin both give an error. */
  public boolean gives(Object instance, String error) {
    return check(instance) == CODES.get(error)
        && explain(instance).replaceFirst(":.*", "").equals(error.replace("NO_ERROR", ""));
  }

  private Object call(Object instance, String name) {
    Method target =
        Stream.of(instance.getClass().getMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.size())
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
