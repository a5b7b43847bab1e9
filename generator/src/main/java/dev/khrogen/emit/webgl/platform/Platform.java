package dev.khrogen.emit.webgl.platform;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.model.type.TypeRef;
import java.util.Map;
import java.util.Optional;

/** What differs between the WebGL targets. The emitters are the same for all. */
public interface Platform {

  /** Claims the names of the platform's own classes, before any from the registry. */
  default void start(JavaPackage out, Map<String, ClassName> mappings) {}

  /** Adds the platform's own files, after all types have been mapped. */
  default void finish(JavaPackage out) {}

  /** Returns whether every generated interface inherits such a method from the platform. */
  default boolean inherits(String method, int parameters) {
    return false;
  }

  /** Returns the type of 64-bit integers. */
  TypeName wideInteger();

  /** Returns the type of a buffer, of {@code any}, or of another built-in that is no scalar. */
  Optional<TypeName> object(TypeRef.Builtin type);

  /** Returns the type that a nullable primitive has. */
  TypeName boxed(TypeName primitive);

  /** Returns the form in which a type is a type argument. */
  default TypeName argument(TypeName type) {
    return type.isPrimitive() || type.equals(TypeName.VOID) ? boxed(type) : type;
  }

  /** Returns the generic class of promises. */
  ClassName promise();

  /** Returns the type of a record with some values. */
  TypeName mapping(TypeName value);

  /** Returns the platform's own class for an IDL type, which is then not generated. */
  default Optional<ClassName> provided(String idlName) {
    return Optional.empty();
  }

  /**
   * Returns whether a class that is {@link #provided} is an interface that any other can extend.
   */
  default boolean isInterface(String idlName) {
    return false;
  }

  /** Returns a type that takes any buffer or view, if {@link #object} has only a looser one. */
  default Optional<TypeName> bufferSource() {
    return Optional.empty();
  }

  /** Returns how Java types are bound to JavaScript objects, if they are. */
  Optional<JsBinding> binding();
}
