package dev.khrogen.emit.gl;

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
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Emits the table of which enums each parameter accepts, as strings, since code would outgrow the
 * JVM's limits.
 */
final class AcceptedEnumsEmitter {

  private static final int PER_STRING = 200;
  private static final int LINE = 84;

  private final ClassName name;
  private final TypeName values;

  AcceptedEnumsEmitter(JavaPackage out) {
    name = out.claim("AcceptedEnums");
    values = Specs.generic(Map.class, NativeTypes.STRING, out.nullable(TypeName.LONG.box()));
  }

  TypeSpec emit(NativeApi api, List<Extension> all) {
    Map<String, Token> tokens = new HashMap<>();
    all.forEach(
        extension ->
            extension
                .members()
                .constants()
                .forEach(
                    constant ->
                        constant
                            .token()
                            .ifPresent(token -> tokens.putIfAbsent(token.name(), token))));
    List<CodeBlock> rows = new ArrayList<>();
    Map<String, List<String>> users =
        api.groupedParameters().stream()
            .collect(
                Collectors.groupingBy(
                    NativeApi.GroupedParameter::group,
                    Collectors.mapping(
                        p -> p.function() + "." + p.parameter(), Collectors.toList())));
    api.groups()
        .forEach(
            (group, members) ->
                addRows(
                    rows,
                    users.getOrDefault(group, List.of()),
                    members.stream()
                        .map(tokens::get)
                        .filter(Objects::nonNull)
                        .map(AcceptedEnumsEmitter::entry)
                        .toList()));
    all.stream()
        .flatMap(extension -> extension.behavior().tokenUses().stream())
        .forEach(
            use ->
                addRows(
                    rows,
                    List.of(use.function() + "." + use.parameter()),
                    Stream.concat(
                            use.tokens().stream().map(AcceptedEnumsEmitter::entry),
                            use.unvalued().stream())
                        .toList()));
    return Specs.initializeInParts(lookupClass(), rows).build();
  }

  private TypeSpec.Builder lookupClass() {
    return Specs.staticClass(name)
        .addJavadoc(
            Javadoc.of(
                    "Which of the generated enums each parameter accepts, by the registry's"
                        + " groups and the specifications' text.")
                .build())
        .addField(
            FieldSpec.builder(
                    Specs.generic(
                        Map.class,
                        NativeTypes.STRING,
                        ParameterizedTypeName.get(List.class, String.class)),
                    "ROWS",
                    PRIVATE,
                    STATIC,
                    FINAL)
                .initializer("new $T<>()", HashMap.class)
                .build())
        .addMethod(
            Specs.publicMethod(
                    "of",
                    values,
                    Javadoc.of("Returns the enums of a parameter.")
                        .param("function", "such as glEnable")
                        .param("parameter", "such as cap")
                        .returns(
                            "a new map of values by name, empty if nothing is known; a value is"
                                + " null if no input file gave it"))
                .addModifiers(STATIC)
                .addParameter(String.class, "function")
                .addParameter(String.class, "parameter")
                .addCode(
                    """
                    $T enums = new $T<>();
                    for (String row : ROWS.getOrDefault(function + "." + parameter, $T.emptyList())) {
                      for (String entry : row.split("\\\\s")) {
                        String[] parts = entry.split("=");
                        enums.put(parts[0], parts.length > 1 ? Long.decode(parts[1]) : null);
                      }
                    }
                    return enums;
                    """,
                    values,
                    LinkedHashMap.class,
                    Collections.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("add")
                .addModifiers(PRIVATE, STATIC)
                .addParameter(String.class, "parameters")
                .addParameter(String.class, "enums")
                .beginControlFlow("for (String parameter : parameters.split($S))", "\\s")
                .addStatement(
                    "ROWS.computeIfAbsent(parameter, key -> new $T<>()).add(enums)",
                    ArrayList.class)
                .endControlFlow()
                .build());
  }

  private static String entry(Token token) {
    return token.name() + "=" + token.hex();
  }

  private static void addRows(List<CodeBlock> rows, List<String> parameters, List<String> enums) {
    for (int p = 0; p < parameters.size(); p += PER_STRING) {
      for (int e = 0; e < enums.size(); e += PER_STRING) {
        rows.add(CodeBlock.of("add($S,\n$S)", part(parameters, p), part(enums, e)));
      }
    }
  }

  private static String part(List<String> items, int from) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String item : items.subList(from, Math.min(items.size(), from + PER_STRING))) {
      if (text.length() > lineStart) {
        // JavaPoet starts a new line of source after each line feed in a string.
        boolean full = text.length() - lineStart + item.length() > LINE;
        text.append(full ? '\n' : ' ');
        lineStart = full ? text.length() : lineStart;
      }
      text.append(item);
    }
    return text.toString();
  }
}
