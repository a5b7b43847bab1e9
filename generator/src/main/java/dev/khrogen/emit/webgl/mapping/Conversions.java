package dev.khrogen.emit.webgl.mapping;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Converts the values that a compiler to JavaScript would pass on wrongly. A member that has such a
 * value is a Java method, which reaches the real one through the interface RawCalls.
 */
public final class Conversions {
  private final JavaTypes types;
  private final JsBinding binding;
  private final ClassName raw;
  private final ClassName arrays;
  private final Map<TypeName, MethodSpec> copiers = new LinkedHashMap<>();
  private final JavaNames copierNames = JavaNames.forVariables();
  private final Map<String, MethodSpec> methods = new TreeMap<>();

  /** Claims the names of its two types. */
  public Conversions(JavaTypes types, JsBinding binding, JavaPackage out) {
    this.types = types;
    this.binding = binding;
    raw = out.claim("RawCalls");
    arrays = out.claim("ResultArrays");
  }

  /** Returns how the types are bound. */
  public JsBinding binding() {
    return binding;
  }

  /** Returns whether a result of a type needs converting. */
  public boolean isNeededFor(TypeRef result) {
    TypeRef resolved = types.table().resolve(result);
    if (binding.convertsValues() && !types.of(result).isPrimitive()) {
      return canBeCast(result);
    }
    return resolved instanceof TypeRef.Sequence
        || (!types.table().isNullable(result)
            && (resolved == TypeRef.Builtin.UNSIGNED_LONG
                || resolved == TypeRef.Builtin.UNSIGNED_SHORT
                || resolved == TypeRef.Builtin.OCTET));
  }

  /**
   * TeaVM keeps undefined unless a result is converted. It must itself unwrap a function, and would
   * look for the constructor of a class that is not generated, which a browser may lack.
   */
  private boolean canBeCast(TypeRef result) {
    TypeRef resolved = types.table().resolve(result);
    TypeName type = types.of(result);
    if (resolved instanceof TypeRef.Sequence sequence) {
      return type instanceof ArrayTypeName array
          && (array.componentType().isPrimitive() || canBeCast(sequence.element()));
    }
    if (resolved instanceof TypeRef.Named named && !type.equals(ClassName.get(String.class))) {
      return types.isExtensible(named.name())
          && !(types.table().definitions().get(named.name()) instanceof TypeDefinition.Callback);
    }
    return type instanceof ClassName;
  }

  /** Returns whether the result or an argument of a function needs converting. */
  public boolean isNeededFor(Overload overload) {
    return isNeededFor(overload.function().result())
        || IntStream.range(0, overload.types().size())
            .anyMatch(i -> argument(overload, i).isPresent());
  }

  /** Returns whether a value for a setter needs converting. */
  public boolean isNeededForSetting(Accessors accessors) {
    return !unboxer(accessors.field().type(), accessors.type()).isEmpty();
  }

  /** Returns the statement that calls a function on an object, and returns its converted result. */
  public CodeBlock call(Overload overload, String receiver) {
    TypeRef idl = overload.function().result();
    TypeName type = overload.result();
    if (type.equals(TypeName.VOID)) {
      return rawCall(overload, receiver, types.any());
    }
    if (binding.convertsValues() && !type.isPrimitive() && !canBeCast(idl)) {
      return CodeBlock.of("return $L", rawCall(overload, receiver, type));
    }
    return CodeBlock.of(
        "return $L", result(idl, type, defined(rawCall(overload, receiver, types.any()))));
  }

  /** Returns the same for one form of a query. */
  public CodeBlock query(Overload overload, QueryForm form, String receiver) {
    CodeBlock checked =
        CodeBlock.of(
            "$T.expect($L,$W$S, $S, $S)",
            binding.values(),
            defined(rawCall(overload, receiver, types.any())),
            form.kind(),
            form.detail(),
            form.method(overload.function().name()));
    return form.converter().isEmpty()
        ? CodeBlock.of("return ($T) $L", form.type(), checked)
        : CodeBlock.of("return $T.$L($L)", binding.values(), form.converter(), checked);
  }

  /** Returns the body of a getter. */
  public CodeBlock get(Accessors accessors) {
    MethodSpec getter =
        property(accessors.field(), "get").returns(types.nullable(types.any())).build();
    methods.put(getter.name(), getter);
    return CodeBlock.of(
        "return $L",
        result(
            accessors.field().type(),
            accessors.type(),
            defined(CodeBlock.of("(($T) this).$N()", raw, getter))));
  }

  /** Returns the body of a setter. */
  public CodeBlock set(Accessors accessors) {
    MethodSpec setter =
        property(accessors.field(), "set")
            .addParameter(types.nullable(types.any()), "value")
            .build();
    methods.put(setter.name(), setter);
    return CodeBlock.of(
        "(($T) this).$N($T.$L(value))",
        raw,
        setter,
        binding.values(),
        unboxer(accessors.field().type(), accessors.type()));
  }

  /** Returns the types behind the conversions that were asked for. */
  public List<TypeSpec> emit() {
    TypeSpec.Builder calls =
        TypeSpec.interfaceBuilder(raw)
            .addJavadoc(
                Javadoc.of("The members whose values need converting, as JavaScript has them.")
                    .build())
            .addMethods(methods.values());
    binding.markType(calls, false);
    TypeSpec copies =
        TypeSpec.classBuilder(arrays)
            .addModifiers(FINAL)
            .addJavadoc(
                Javadoc.of("Copies arrays of objects, as JavaScript's cannot be cast to Java's.")
                    .build())
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "{$S, $S}", "unchecked", "rawtypes")
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
            .addMethods(copiers.values())
            .build();
    return copiers.isEmpty() ? List.of(calls.build()) : List.of(calls.build(), copies);
  }

  /** Returns the parameters of a method that JavaScript implements. */
  public List<ParameterSpec> parameters(Overload overload) {
    List<ParameterSpec> declared = overload.declared(types);
    return IntStream.range(0, declared.size())
        .mapToObj(
            i ->
                !isWhole(overload.function().parameters().get(i))
                    ? declared.get(i)
                    : declared.get(i).toBuilder()
                        .addAnnotations(binding.parameter(overload.types().get(i)))
                        .build())
        .toList();
  }

  /** TeaVM can pass an array as it is, but not null in its place, nor spread over arguments. */
  private boolean isWhole(Parameter parameter) {
    return parameter.arity() != Parameter.Arity.VARIADIC
        && !types.table().isNullable(parameter.type());
  }

  private CodeBlock defined(CodeBlock value) {
    return binding.convertsValues()
        ? CodeBlock.of("$T.defined($L)", binding.values(), value)
        : value;
  }

  private MethodSpec.Builder property(Field field, String verb) {
    return MethodSpec.methodBuilder(JavaNames.method(verb + "_" + field.name()))
        .addModifiers(PUBLIC, ABSTRACT)
        .addAnnotation(binding.property(field.name()));
  }

  private CodeBlock rawCall(Overload overload, String receiver, TypeName result) {
    String name =
        overload.javaName()
            + (result.equals(types.any())
                ? ""
                : "_" + JavaTypes.label(overload.function().result()))
            + (overload.isVarargs() ? "_" : "");
    Overload converted =
        new Overload(
            overload.function(),
            name,
            result,
            IntStream.range(0, overload.types().size())
                .mapToObj(
                    i ->
                        Uploads.of(types, overload, i).isPresent()
                            ? types.any()
                            : overload.types().get(i))
                .toList());
    methods.computeIfAbsent(
        converted.erasure(),
        key ->
            MethodSpec.methodBuilder(name)
                .addModifiers(PUBLIC, ABSTRACT)
                .addAnnotations(
                    binding.call(name, overload.function().name(), overload.types().size()).stream()
                        .toList())
                .returns(types.nullable(result))
                .addParameters(parameters(converted))
                .varargs(overload.isVarargs())
                .build());
    List<CodeBlock> arguments = new ArrayList<>();
    for (ParameterSpec parameter : overload.parameters()) {
      arguments.add(argument(overload, arguments.size()).orElse(CodeBlock.of("$N", parameter)));
    }
    return CodeBlock.of("(($T) $L).$N($L)", raw, receiver, name, CodeBlock.join(arguments, ",$W"));
  }

  /** Returns an argument as JavaScript needs it, if that is not as it comes. */
  private Optional<CodeBlock> argument(Overload overload, int index) {
    String unboxer =
        unboxer(overload.function().parameters().get(index).type(), overload.types().get(index));
    return Uploads.of(types, overload, index)
        .map(Uploads.Upload::converted)
        .or(
            () ->
                unboxer.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                        CodeBlock.of(
                            "$T.$L($N)",
                            binding.values(),
                            unboxer,
                            overload.parameters().get(index))));
  }

  /** Returns the method of JsValues for an argument that may hold a Java box, or "". */
  private String unboxer(TypeRef idl, TypeName type) {
    if (binding.convertsValues()) {
      return "";
    }
    if (type instanceof ArrayTypeName array) {
      return array.componentType().equals(ClassName.OBJECT) ? "fromAnys" : "";
    }
    boolean scalar =
        types.table().alternatives(idl).stream()
            .anyMatch(one -> one == TypeRef.Builtin.ANY || types.of(one).isPrimitive());
    return type.equals(ClassName.OBJECT) && scalar ? "fromAny" : "";
  }

  private CodeBlock result(TypeRef idl, TypeName type, CodeBlock value) {
    if (type.equals(TypeName.BYTE) || type.equals(TypeName.SHORT)) {
      return CodeBlock.of("($T) $T.toInt($L)", type, binding.values(), value);
    }
    if (type.isPrimitive() || type.equals(ClassName.get(String.class))) {
      return CodeBlock.of(
          "$T.to$L($L)",
          binding.values(),
          type.isPrimitive() ? JavaNames.capitalize(type.toString()) : "Text",
          value);
    }
    if (!(type instanceof ArrayTypeName array
        && types.table().resolve(idl) instanceof TypeRef.Sequence sequence)) {
      return type.equals(types.any()) ? value : CodeBlock.of("($T) $L", type, value);
    }
    TypeName element = array.componentType();
    if (element.isPrimitive()) {
      return CodeBlock.of(
          "$T.to$Ls($L)", binding.values(), JavaNames.capitalize(element.toString()), value);
    }
    if (!copiers.containsKey(type)) {
      CodeBlock item = result(sequence.element(), element, CodeBlock.of("item"));
      copiers.put(
          type,
          MethodSpec.methodBuilder(
                  copierNames.claim("to" + JavaTypes.label(sequence.element()) + "Array"))
              .addModifiers(STATIC)
              .returns(types.nullable(type))
              .addParameter(types.nullable(types.any()), "list")
              .beginControlFlow("if (list == null)")
              .addStatement("return null")
              .endControlFlow()
              .addStatement(
                  "$T values = $L",
                  type,
                  create(array, CodeBlock.of("[$T.length(list)]", binding.values())))
              .beginControlFlow("for (int i = 0; i < values.length; i++)")
              .addStatement("$T item = $T.item(list, i)", types.any(), binding.values())
              .addStatement("values[i] = $L", item)
              .endControlFlow()
              .addStatement("return values")
              .build());
    }
    return CodeBlock.of("$T.$N($L)", arrays, copiers.get(type), value);
  }

  private static CodeBlock create(ArrayTypeName array, CodeBlock dimensions) {
    TypeName element = array.componentType();
    if (element instanceof ArrayTypeName inner) {
      return create(inner, CodeBlock.of("$L[]", dimensions));
    }
    return CodeBlock.of(
        "new $T$L",
        element instanceof ParameterizedTypeName generic ? generic.rawType() : element,
        dimensions);
  }
}
