package dev.khrogen.emit.webgl.platform;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Optional;

/** The annotations and calls by which a compiler to JavaScript ties an interface to an object. */
public interface JsBinding {
  /** Marks an interface as that of a JavaScript object, or of a function. */
  void markType(TypeSpec.Builder type, boolean isFunction);

  /** Returns the annotation that a method needs to reach its JavaScript function, if any. */
  Optional<AnnotationSpec> call(String javaName, String jsName, int parameters);

  /** Returns the annotation for a getter or a setter. */
  AnnotationSpec property(String jsName);

  /** Returns the annotations for a member that exists only in Java. */
  List<AnnotationSpec> overlay();

  /** Returns the annotations of a parameter of a JavaScript function. */
  List<AnnotationSpec> parameter(TypeName type);

  /** Returns whether the compiler itself converts arrays, and needs no help with boxes. */
  boolean convertsValues();

  /** Returns a primitive value as the type that it has where it may be null. */
  CodeBlock box(CodeBlock value, TypeName primitive);

  /** Returns the shipped class that converts values. */
  ClassName values();

  /** Returns the shipped class that makes typed arrays of Java's, if the compiler has none. */
  default Optional<ClassName> uploads() {
    return Optional.empty();
  }

  /** Returns the shipped class that views the buffers of java.nio, if the compiler has those. */
  default Optional<ClassName> buffers() {
    return Optional.empty();
  }

  /** Returns the type of a rendering context. */
  TypeName context();

  /** Returns the type of a context's events, if the compiler's library has one. */
  default Optional<TypeName> event() {
    return Optional.empty();
  }

  /** Returns an expression for a new, empty object. */
  CodeBlock newObject();

  /** Returns the class whose {@code find(context, names...)} tries names and vendor prefixes. */
  ClassName lookup();
}
