package dev.khrogen.emit.gl;

import static java.util.Objects.requireNonNullElse;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Extension;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Emits the interface and the constant fields of a version or an extension. */
final class NativeInterfaceEmitter {
  private static final ClassName BUFFER = ClassName.get(Buffer.class);
  private static final String STRINGS =
      "This form copies strings as UTF-8 for the length of the call, and a length counts bytes. ";
  private static final String CALLBACKS =
      "This form never frees the callback; to free it, pass the result of its allocate method.";

  private final NativeTypes types;
  private final NativeDocs docs;

  /** The first declaration of each function. Many belong to several interfaces. */
  private final Map<String, Function> signatures = new LinkedHashMap<>();

  NativeInterfaceEmitter(NativeTypes types, NativeDocs docs) {
    this.types = types;
    this.docs = docs;
  }

  List<Function> signatures() {
    return List.copyOf(signatures.values());
  }

  List<FieldSpec> constants(Extension extension, List<ConstantField> fields) {
    return fields.stream()
        .map(field -> field.declare(docs.constant(field.constant(), extension)).build())
        .toList();
  }

  TypeSpec emit(Extension extension, ClassName name) {
    Javadoc doc = docs.type(extension);
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(PUBLIC)
            .addJavadoc(doc.build())
            .addField(
                FieldSpec.builder(String.class, "NAME", PUBLIC, STATIC, FINAL)
                    .addJavadoc(Javadoc.of("The name in the registry.").build())
                    .initializer("$S", extension.name())
                    .build());
    for (Function declared : extension.members().functions()) {
      Function first = signatures.putIfAbsent(declared.name(), declared);
      Function function = requireNonNullElse(first, declared);
      List<TypeName> parameters =
          function.parameters().stream().map(p -> types.parameter(p.type())).toList();
      type.addMethod(method(function, extension, parameters, "").addModifiers(ABSTRACT).build());
      List<TypeName> offsets =
          parameters.stream().map(p -> p.equals(BUFFER) ? TypeName.LONG : p).toList();
      // Untyped data may also be an offset into a bound buffer.
      if (!offsets.equals(parameters)) {
        type.addMethod(
            method(
                    function,
                    extension,
                    offsets,
                    "This form takes an offset into the bound buffer for the data.")
                .addModifiers(ABSTRACT)
                .build());
      }
      // Two interfaces with the same default method could not be implemented together.
      if (types.isForeign() && first == null) {
        convenience(function, extension).ifPresent(type::addMethod);
      }
    }
    return type.build();
  }

  /**
   * Starts one form of a function. A null type leaves the parameter out.
   *
   * @param remark what sets this form apart; may be empty
   */
  private MethodSpec.Builder method(
      Function function,
      Extension extension,
      List<? extends @Nullable TypeName> parameters,
      String remark) {
    Javadoc doc = docs.function(function, extension).paragraph("%s", remark);
    List<String> names = NativeTypes.parameterNames(function);
    List<ParameterSpec> specs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      TypeName type = parameters.get(i);
      if (type != null) {
        Parameter parameter = function.parameters().get(i);
        doc.param(names.get(i), "%s", docs.parameter(function, parameter, extension));
        specs.add(ParameterSpec.builder(types.declared(type), names.get(i)).build());
      }
    }
    TypeName result = types.result(function.result());
    if (!result.equals(TypeName.VOID)) {
      doc.returns(
          "%s",
          result.equals(NativeTypes.STRING) ? "a text, or null" : docs.words(function.result()));
    }
    return Specs.publicMethod(types.method(function), types.declared(result), doc)
        .addParameters(specs);
  }

  /** The same function with Java strings and callbacks. */
  private Optional<MethodSpec> convenience(Function function, Extension extension) {
    List<Parameter> declared = function.parameters();
    List<String> names = NativeTypes.parameterNames(function);
    List<@Nullable TypeName> parameters = new ArrayList<>();
    List<CodeBlock> arguments = new ArrayList<>();
    boolean allocates = false;
    boolean callsBack = false;
    for (int i = 0; i < declared.size(); i++) {
      TypeRef type = declared.get(i).type();
      Optional<ClassName> callback = types.callback(type);
      boolean text = types.isText(type, 1) || types.isText(type, 2);
      parameters.add(
          callback.isPresent()
              ? callback.get()
              : !text
                  ? types.raw(type)
                  : types.isText(type, 1)
                      ? NativeTypes.STRING
                      : ArrayTypeName.of(NativeTypes.STRING));
      arguments.add(
          callback.isPresent()
              ? CodeBlock.of(
                  "$T.allocate($N, $T.global())",
                  callback.get(),
                  names.get(i),
                  CallbackEmitter.ARENA)
              : text
                  ? CodeBlock.of("$T.allocate($N, arena)", types.support(), names.get(i))
                  : CodeBlock.of("$N", names.get(i)));
      allocates |= text;
      callsBack |= callback.isPresent();
    }
    // As in glShaderSource: a count, the strings, and their lengths, which terminators make
    // needless.
    int last = declared.size() - 1;
    boolean counted =
        last >= 2
            && types.isText(declared.get(last - 1).type(), 2)
            && declared.get(last).name().startsWith("length")
            && TypeName.INT.equals(parameters.get(last - 2))
            && Shape.SEGMENT.equals(parameters.get(last));
    if (counted) {
      parameters.set(last - 2, null);
      parameters.set(last, null);
      arguments.set(last - 2, CodeBlock.of("$N.length", names.get(last - 1)));
      arguments.set(last, CodeBlock.of("$T.NULL", Shape.SEGMENT));
    }
    if (!allocates && !callsBack) {
      return Optional.empty();
    }
    String remark = (allocates ? STRINGS : "") + (callsBack ? CALLBACKS : "");
    MethodSpec.Builder method =
        method(function, extension, parameters, remark).addModifiers(DEFAULT).varargs(counted);
    if (allocates) {
      method.beginControlFlow("try ($1T arena = $1T.ofConfined())", CallbackEmitter.ARENA);
    }
    method.addStatement(
        "$Lthis.$N($L)",
        types.raw(function.result()).equals(TypeName.VOID) ? "" : "return ",
        types.method(function),
        CodeBlock.join(arguments, ",$W"));
    return Optional.of((allocates ? method.endControlFlow() : method).build());
  }
}
