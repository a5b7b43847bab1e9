package dev.khrogen.emit.webgl.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One Java signature of a function.
 *
 * @param types one per parameter, from the first on; optional parameters at the end may be left out
 */
public record Overload(Function function, String javaName, TypeName result, List<TypeName> types) {
  /** Returns what Java tells methods apart by. */
  public String erasure() {
    return erasure(javaName, types);
  }

  /** Returns the same for any method. */
  public static String erasure(String name, List<TypeName> types) {
    return name + types.stream().map(Overload::erasure).toList();
  }

  /** This is called often, and JavaPoet's toString is slow. */
  private static String erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return erasure(array.componentType()) + "[]";
    }
    if (type instanceof ParameterizedTypeName generic) {
      return generic.rawType().canonicalName();
    }
    return type instanceof ClassName name ? name.canonicalName() : type.toString();
  }

  /** Returns whether the last parameter is written with three dots. */
  public boolean isVarargs() {
    return !types.isEmpty()
        && types.size() == function.parameters().size()
        && function.parameters().get(types.size() - 1).arity() == Parameter.Arity.VARIADIC
        && !types.get(types.size() - 1).toString().contains("<");
  }

  /** Returns the parameters under their Java names. */
  public List<ParameterSpec> parameters() {
    // A parameter must not hide a class that a default method calls.
    JavaNames names =
        JavaNames.forVariables(
            "java",
            "JsValues",
            "JsBuffers",
            "JsUploads",
            "RawCalls",
            "ResultArrays",
            "ByteBuffer",
            "ShortBuffer",
            "IntBuffer",
            "LongBuffer",
            "FloatBuffer",
            "DoubleBuffer",
            "Float",
            "Double");
    return IntStream.range(0, types.size())
        .mapToObj(
            i ->
                ParameterSpec.builder(
                        types.get(i), names.claim(function.parameters().get(i).name()))
                    .build())
        .toList();
  }

  /** Returns the parameters as a public method declares them, with any annotations for null. */
  public List<ParameterSpec> declared(JavaTypes mapping) {
    List<ParameterSpec> declared = new ArrayList<>();
    for (ParameterSpec plain : parameters()) {
      Parameter parameter = function.parameters().get(declared.size());
      TypeRef idl =
          parameter.arity() == Parameter.Arity.VARIADIC
              ? new TypeRef.Sequence(parameter.type())
              : parameter.type();
      declared.add(
          ParameterSpec.builder(mapping.declared(idl, plain.type()), plain.name()).build());
    }
    return declared;
  }
}
