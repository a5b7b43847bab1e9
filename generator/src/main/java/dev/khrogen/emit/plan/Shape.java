package dev.khrogen.emit.plan;

import static dev.khrogen.emit.plan.JavaType.Named.SEGMENT;

import dev.khrogen.emit.plan.JavaType.Scalar;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The signature of a C function in Java's primitives and segments. Many functions share one.
 *
 * @param structs the segments that are passed by value
 * @param outlined whether the call stays out of its caller's compiled code
 */
public record Shape(
    JavaType result, List<JavaType> parameters, List<ByValue> structs, boolean outlined) {
  /** A parameter that is a struct. */
  public record ByValue(int index, JavaType type) {}

  /** The parameters of the one handle of Linkage that serves most functions. */
  private static final int WORDS = 6;

  /** Copies the lists. */
  public Shape {
    parameters = List.copyOf(parameters);
    structs = List.copyOf(structs);
  }

  /** Creates one that passes no struct by value. */
  public Shape(JavaType result, List<JavaType> parameters) {
    this(result, parameters, List.of(), false);
  }

  /** Returns this as one that is outlined, unless its call needs a handle of its own. */
  public Shape outline() {
    return new Shape(result, parameters, structs, fitsWords() && pointers().isEmpty());
  }

  /** Returns whether that handle, which passes integers alone, can make the call. */
  public boolean fitsWords() {
    return parameters.size() <= WORDS
        && structs.isEmpty()
        && !isReal(result)
        && parameters.stream().noneMatch(Shape::isReal);
  }

  /** Returns the zeros with which a call fills that handle's other parameters. */
  public List<Integer> padding() {
    return Collections.nCopies(WORDS - parameters.size(), 0);
  }

  /** Returns the positions of the segments. */
  public List<Integer> pointers() {
    return IntStream.range(0, parameters.size())
        .filter(i -> parameters.get(i).equals(SEGMENT))
        .boxed()
        .toList();
  }

  /** Returns the member of Downcalls that takes a function's address and its arguments. */
  public String caller() {
    String verb = outlined ? "send" : "call";
    return fitsWords() ? verb + letters() : name() + ".call";
  }

  /** Returns whether the function has a result. */
  public boolean returns() {
    return result != Scalar.VOID;
  }

  /** Returns the signature as Linkage reads it, such as V_IP. */
  public String letters() {
    StringBuilder letters = new StringBuilder().append(letter(result)).append('_');
    parameters.forEach(type -> letters.append(letter(type)));
    structs.forEach(struct -> letters.setCharAt(struct.index + 2, 'G'));
    return letters.toString();
  }

  /** Returns what tells it from every other. */
  public String name() {
    return structs.stream()
        .map(struct -> "_" + struct.type.spelling(false))
        .reduce(letters(), String::concat);
  }

  /** Returns each of some shapes once, in the order of their letters. */
  public static List<Shape> distinct(Stream<Shape> shapes) {
    Map<String, Shape> byLetters = new TreeMap<>();
    shapes.forEach(shape -> byLetters.putIfAbsent(shape.name() + " " + shape.outlined, shape));
    return List.copyOf(byLetters.values());
  }

  private static boolean isReal(JavaType type) {
    return type == Scalar.FLOAT || type == Scalar.DOUBLE;
  }

  private static char letter(JavaType type) {
    if (!(type instanceof Scalar)) {
      return 'P';
    }
    Scalar scalar = (Scalar) type;
    return switch (scalar) {
      case BOOLEAN -> 'Z';
      case LONG -> 'J';
      default -> scalar.name().charAt(0);
    };
  }
}
