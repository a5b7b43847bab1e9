package dev.khrogen.emit.gl;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.model.type.Function;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A Java method that calls the plain form of a native function. It is built up argument by
 * argument.
 */
final class Form {
  /** A parameter of the method. */
  record Taken(TypeName type, Argument argument) {}

  private static final ClassName LAYOUT = Shape.SEGMENT.peerClass("ValueLayout");

  final Function function;
  final List<Argument> arguments;
  final List<Taken> parameters = new ArrayList<>();
  String name;
  TypeName result;
  String remark = "";
  boolean varargs;

  /** Whether only strings and callbacks differ from the plain form. */
  boolean basic;

  /** The argument whose content is the result. */
  Optional<Argument> returned = Optional.empty();

  /** If present, the method only calls another form of its own, with this expression. */
  Optional<String> delegation = Optional.empty();

  private final String callee;
  private final List<String> locals = new ArrayList<>();
  private final String[] passed;
  private boolean scratch;

  Form(Function function, List<Argument> arguments, String callee, TypeName result) {
    this.function = function;
    this.arguments = arguments;
    this.callee = callee;
    this.result = result;
    name = callee;
    passed = new String[arguments.size()];
  }

  /** Returns the local variable that holds the memory of an argument. No parameter has a dollar. */
  static String local(Argument argument) {
    return argument.name() + "$";
  }

  /** Takes a parameter. */
  void take(Argument argument, TypeName type) {
    parameters.add(new Taken(type, argument));
  }

  /** Passes an expression for an argument. */
  void pass(int index, String expression) {
    passed[index] = expression;
    scratch |= expression.startsWith("scratch.");
  }

  /** Passes memory through a local variable, from which others can take its size. */
  void passLocal(int index, String expression) {
    pass(index, expression);
    locals.add("MemorySegment " + local(arguments.get(index)) + " = " + expression + ";");
    passed[index] = local(arguments.get(index));
  }

  /** Returns what Java tells methods apart by. */
  String erasure() {
    return erasure(name, parameters.stream().map(Taken::type).toList());
  }

  static String erasure(String name, List<TypeName> types) {
    StringBuilder erasure = new StringBuilder(name);
    types.forEach(type -> erasure.append(' ').append(type));
    return erasure.toString();
  }

  void writeBody(JavaText text) {
    if (delegation.isPresent()) {
      text.line("return " + delegation.get() + ";");
      return;
    }
    if (scratch) {
      text.line("Scratch scratch = Scratch.open();").open("try");
    }
    locals.forEach(text::line);
    String call = "this." + callee + "(" + String.join(", ", passed) + ")";
    if (returned.isPresent()) {
      text.line(call + ";").line("return " + read(returned.get(), text) + ";");
    } else {
      text.line(
          (result.equals(TypeName.VOID)
                  ? call
                  : result.equals(NativeTypes.STRING)
                      ? "return CStrings.read(" + call + ")"
                      : "return " + call)
              + ";");
    }
    if (scratch) {
      // It costs javac less than a resource in the head of the try.
      text.next("finally").line("scratch.close();").close();
    }
  }

  private String read(Argument argument, JavaText text) {
    if (argument.kind() == Argument.Kind.TEXT_OUT) {
      return "CStrings.written(" + local(argument) + ")";
    }
    return local(argument)
        + ".get("
        + text.type(LAYOUT)
        + (result.isPrimitive()
            ? ".JAVA_" + result.toString().toUpperCase(Locale.ROOT)
            : ".ADDRESS")
        + ", 0)";
  }
}
