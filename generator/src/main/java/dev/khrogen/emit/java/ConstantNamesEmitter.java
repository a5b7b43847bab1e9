package dev.khrogen.emit.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Emits the class that finds a constant's names by its value. */
public final class ConstantNamesEmitter {
  private static final TypeName NAMES = ParameterizedTypeName.get(List.class, String.class);

  private ConstantNamesEmitter() {}

  /** Returns the class for some constants, whose order decides the order of equal values' names. */
  public static TypeSpec emit(ClassName name, List<ConstantField> fields) {
    Set<String> added = new HashSet<>();
    List<CodeBlock> entries =
        fields.stream()
            .filter(
                field -> field.type().equals(TypeName.INT) || field.type().equals(TypeName.LONG))
            .filter(
                field ->
                    added.add(
                        field.constant().name()
                            + " "
                            + field.constant().value().spelling()
                            + " "
                            + field.type()))
            .map(field -> CodeBlock.of("add($L, $S)", field.literal(), field.constant().name()))
            .toList();
    TypeSpec.Builder type =
        Specs.staticClass(name)
            .addJavadoc(
                Javadoc.of("Finds the names of a constant by its value, for logs and debuggers.")
                    .build())
            .addField(
                FieldSpec.builder(
                        Specs.generic(Map.class, ClassName.get(Long.class), NAMES),
                        "NAMES",
                        PRIVATE,
                        STATIC,
                        FINAL)
                    .initializer("new $T<>()", HashMap.class)
                    .build())
            .addMethod(
                Specs.publicMethod(
                        "of",
                        NAMES,
                        Javadoc.of("Returns every name that a value has, those of the core first.")
                            .param("value", "a 32-bit value, signed or unsigned, or a 64-bit value")
                            .returns("the names; empty if the value has none"))
                    .addModifiers(STATIC)
                    .addParameter(long.class, "value")
                    .addStatement(
                        "$T names = NAMES.get(value >>> 32 == 0 ? (int) value : value)", NAMES)
                    .addStatement(
                        "return names == null ? $1T.emptyList() : $1T.unmodifiableList(names)",
                        Collections.class)
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("add")
                    .addModifiers(PRIVATE, STATIC)
                    .addParameter(long.class, "value")
                    .addParameter(String.class, "name")
                    .addStatement(
                        "NAMES.computeIfAbsent(value >>> 32 == 0 ? (int) value : value, key -> new"
                            + " $T<>()).add(name)",
                        ArrayList.class)
                    .build());
    return Specs.initializeInParts(type, entries).build();
  }
}
