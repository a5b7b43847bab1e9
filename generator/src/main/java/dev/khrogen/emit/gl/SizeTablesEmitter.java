package dev.khrogen.emit.gl;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.NativeHints;
import dev.khrogen.model.type.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Emits the numbers by which the debug class checks sizes, for the constants that are selected. */
final class SizeTablesEmitter {
  private SizeTablesEmitter() {}

  static void emit(ClassName name, NativeHints hints, List<ConstantField> fields, JavaPackage out) {
    Map<String, Token> tokens = new HashMap<>();
    fields.forEach(
        field ->
            field.constant().token().ifPresent(token -> tokens.putIfAbsent(token.name(), token)));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(FINAL)
            .addJavadoc(
                Javadoc.of(
                        "The numbers from which a driver computes sizes. Each is 0 where it is not"
                            + " known.")
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    hints
        .tables()
        .forEach(
            (table, numbers) -> {
              Map<String, CodeBlock> rows = new LinkedHashMap<>();
              numbers.forEach((constant, number) -> rows.put(constant, CodeBlock.of("$L", number)));
              type.addMethod(
                  table(
                      switch (table) {
                        case COMPONENTS -> "components";
                        case COMPONENT_BYTES -> "componentBytes";
                        case PIXEL_BYTES -> "pixelBytes";
                        case VALUES -> "values";
                      },
                      rows,
                      tokens));
            });
    Map<String, CodeBlock> counters = new LinkedHashMap<>();
    hints
        .counters()
        .forEach(
            (constant, counter) ->
                Optional.ofNullable(tokens.get(counter))
                    .ifPresent(token -> counters.put(constant, JavaLiterals.intOf(token))));
    out.add(type.addMethod(table("countedBy", counters, tokens)).build());
  }

  private static MethodSpec table(
      String name, Map<String, CodeBlock> rows, Map<String, Token> tokens) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(STATIC)
            .returns(int.class)
            .addParameter(int.class, "constant")
            .addCode("return switch (constant) {\n$>");
    Set<Integer> seen = new HashSet<>();
    rows.forEach(
        (constant, number) ->
            Optional.ofNullable(tokens.get(constant))
                .filter(token -> seen.add((int) token.value()))
                .ifPresent(
                    token ->
                        method.addCode(
                            "case $L -> $L; // $L\n",
                            JavaLiterals.intOf(token),
                            number,
                            constant)));
    return method.addCode("default -> 0;\n$<};\n").build();
  }
}
