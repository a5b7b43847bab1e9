package dev.khrogen.emit.webgl;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;

/** The annotations and calls by which a compiler to JavaScript ties an interface to an object. */
public interface JsBinding {
  /** Marks an interface as that of a JavaScript object, or of a function. */
  void markType(TypeSpec.Builder type, boolean isFunction);

  /** Returns the annotation for a method whose JavaScript name is not its Java name. */
  AnnotationSpec renamed(String jsName);

  /** Returns the annotation for a getter or a setter. */
  AnnotationSpec property(String jsName);

  /** Returns the annotations for a member that exists only in Java. */
  List<AnnotationSpec> overlay();

  /** Returns the type of a rendering context. */
  TypeName context();

  /** Returns an expression for a new, empty object. */
  CodeBlock newObject();

  /** Returns the class whose {@code find(context, names...)} tries names and vendor prefixes. */
  ClassName lookup();
}
