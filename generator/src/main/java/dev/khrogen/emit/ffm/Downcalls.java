package dev.khrogen.emit.ffm;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Emits the class through which a package calls C, with one method per signature. */
public final class Downcalls {
  /** The shipped class that makes handles. */
  public static final String LINKAGE = "Linkage";

  private static final ClassName REFERENCE = ClassName.get("java.lang.ref", "Reference");

  private final ClassName name;
  private boolean dispatches;
  private final Map<String, Shape> shapes = new TreeMap<>();

  /** Claims the names, which must come before any from the registry. */
  public Downcalls(JavaPackage out) {
    name = out.claim("Downcalls");
    out.claim(REFERENCE.simpleName());
    out.claim(MethodHandle.class.getSimpleName());
  }

  /**
   * Returns the method that takes the table, a function's index and signature, and its arguments.
   */
  public String method(Shape shape) {
    String letters = shape.letters();
    shapes.putIfAbsent(letters, shape);
    dispatches = true;
    return name.simpleName() + "." + letters;
  }

  /**
   * Returns the method that takes a function's address and its arguments, for a caller that has its
   * own table.
   */
  public String direct(Shape shape) {
    shapes.putIfAbsent(shape.letters(), shape);
    return name.simpleName() + "." + caller(shape);
  }

  private static String caller(Shape shape) {
    return shape.fitsWords() ? "call" + shape.letters() : shape.letters() + ".call";
  }

  /** Adds the class, with the signatures that were asked for. */
  public void emit(JavaPackage out) {
    out.add(
        name,
        text -> {
          text.member(
                  Javadoc.of(
                      "The calls to C, by their signature. A handle stands in a class of its own,"
                          + " so that it is linked on first use."))
              .open("final class " + name.simpleName())
              .line("private " + name.simpleName() + "() {}");
          text.type(Shape.SEGMENT);
          shapes.forEach(
              (letters, shape) -> {
                if (dispatches) {
                  dispatcher(text, letters, shape);
                }
                if (shape.fitsWords()) {
                  wordCaller(text, letters, shape);
                } else {
                  handleCaller(text, letters, shape);
                }
              });
          text.close();
        });
  }

  private static void dispatcher(JavaText text, String letters, Shape shape) {
    boolean returns = !shape.result().equals(TypeName.VOID);
    String caller = caller(shape);
    String direct = caller + "(function" + each(shape, i -> ", a" + i) + ");";
    String careful =
        caller
            + "(call.address"
            + each(shape, i -> isPointer(shape, i) ? ", call.pointer(" + i + ")" : ", a" + i)
            + ")";
    text.member()
        .open(
            "static "
                + text.type(shape.result())
                + " "
                + letters
                + "(FunctionTable table, int index, String signature"
                + parameters(text, shape)
                + ")")
        .line(text.type(Shape.SEGMENT) + " function = table.direct[index];")
        .open(
            "if (function != null"
                + each(shape, i -> isPointer(shape, i) ? " && a" + i + ".isNative()" : "")
                + ")")
        .line(returns ? "return " + direct : direct);
    if (!returns) {
      text.line("return;");
    }
    text.close()
        .open("try (Call call = table.begin(index, signature" + each(shape, i -> ", a" + i) + "))");
    (returns
            ? text.line("return call.done(" + careful + ");")
            : text.line(careful + ";").line("call.done();"))
        .close()
        .close();
  }

  private static void wordCaller(JavaText text, String letters, Shape shape) {
    TypeName result = shape.result();
    String words =
        each(
            shape,
            i ->
                isPointer(shape, i)
                    ? ", Linkage.address(a" + i + ")"
                    : shape.parameters().get(i).equals(TypeName.BOOLEAN)
                        ? ", a" + i + " ? 1 : 0"
                        : ", a" + i);
    text.member()
        .open(
            "static "
                + text.type(result)
                + " call"
                + letters
                + "(MemorySegment function"
                + parameters(text, shape)
                + ")")
        .line(
            (result.equals(TypeName.VOID) ? "" : "long result = ")
                + "Linkage.call(function"
                + words
                + ", 0".repeat(Shape.WORDS - shape.parameters().size())
                + ");");
    IntStream.range(0, shape.parameters().size())
        .filter(i -> isPointer(shape, i))
        .forEach(i -> text.line(text.type(REFERENCE) + ".reachabilityFence(a" + i + ");"));
    if (!result.equals(TypeName.VOID)) {
      text.line(
          "return "
              + (result.equals(Shape.SEGMENT)
                  ? "MemorySegment.ofAddress(result)"
                  : result.equals(TypeName.BOOLEAN)
                      ? "(byte) result != 0"
                      : result.equals(TypeName.LONG) ? "result" : "(" + result + ") result")
              + ";");
    }
    text.close();
  }

  private static void handleCaller(JavaText text, String letters, Shape shape) {
    String result = text.type(shape.result());
    text.member()
        .open("static final class " + letters)
        .line(
            "static final "
                + text.type(ClassName.get(MethodHandle.class))
                + " HANDLE = Linkage.downcall("
                + JavaText.quote(letters)
                + ");")
        .member()
        .open("static " + result + " call(MemorySegment function" + parameters(text, shape) + ")")
        .open("try")
        .line(
            (shape.result().equals(TypeName.VOID) ? "" : "return (" + result + ") ")
                + "HANDLE.invokeExact(function"
                + each(shape, i -> ", a" + i)
                + ");")
        .next("catch (Throwable e)")
        .line("throw Linkage.unchecked(e);")
        .close()
        .close()
        .close();
  }

  private static boolean isPointer(Shape shape, int index) {
    return shape.parameters().get(index).equals(Shape.SEGMENT);
  }

  private static String parameters(JavaText text, Shape shape) {
    return each(shape, i -> ", " + text.type(shape.parameters().get(i)) + " a" + i);
  }

  private static String each(Shape shape, IntFunction<String> part) {
    return IntStream.range(0, shape.parameters().size()).mapToObj(part).collect(joining());
  }
}
