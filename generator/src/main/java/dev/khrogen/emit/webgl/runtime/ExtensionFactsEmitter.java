package dev.khrogen.emit.webgl.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.model.Core;
import dev.khrogen.model.Dependencies;
import dev.khrogen.model.Extension;
import dev.khrogen.model.Version;
import dev.khrogen.model.behavior.ErrorCondition;
import dev.khrogen.model.behavior.TokenUse;
import dev.khrogen.model.type.Token;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Emits the tables behind the extension enum. They stand apart from it so that a program that never
 * asks does not load them, and in a method per extension so that none outgrows the JVM's limit.
 */
final class ExtensionFactsEmitter {
  private static final TypeName STRINGS = ParameterizedTypeName.get(List.class, String.class);

  private final RuntimeNames names;
  private final List<Version> versions;

  ExtensionFactsEmitter(RuntimeNames names, List<Core> cores) {
    this.names = names;
    versions = cores.stream().map(Core::version).toList();
  }

  TypeSpec emit(List<NamedExtension> extensions) {
    MethodSpec.Builder of =
        MethodSpec.methodBuilder("of")
            .addModifiers(STATIC)
            .returns(names.facts())
            .addParameter(names.extension(), "extension")
            .beginControlFlow("switch (extension)");
    extensions.forEach(
        named ->
            of.addStatement(
                "case $N: return of$L()", named.enumConstant(), named.type().simpleName()));
    of.addStatement("default: throw new $T(extension)", AssertionError.class).endControlFlow();
    return TypeSpec.classBuilder(names.facts())
        .addModifiers(FINAL)
        .addJavadoc(Javadoc.of("The tables behind %s.", Html.link(names.extension())).build())
        .addField(
            FieldSpec.builder(Specs.generic(Set.class, names.version()), "versions", FINAL)
                .initializer("$T.noneOf($T.class)", EnumSet.class, names.version())
                .build())
        .addField(list(STRINGS, "dependencies"))
        .addField(list(STRINGS, "revisionDates"))
        .addField(list(Specs.generic(List.class, names.acceptedTokens()), "acceptedTokens"))
        .addField(list(Specs.generic(List.class, names.addedError()), "errors"))
        .addField(
            FieldSpec.builder(
                    Specs.generic(Map.class, names.version(), STRINGS), "required", PRIVATE, FINAL)
                .initializer("new $T<>()", HashMap.class)
                .build())
        .addMethod(of.build())
        .addMethod(
            MethodSpec.methodBuilder("requires")
                .returns(STRINGS)
                .addParameter(names.version(), "version")
                .addStatement(
                    "return required.computeIfAbsent(version, key -> new $T<>())", ArrayList.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("accepts")
                .addModifiers(PRIVATE)
                .returns(names.acceptedTokens())
                .addParameter(String.class, "function")
                .addParameter(String.class, "parameter")
                .addStatement(
                    "$1T use = new $1T(function, parameter, new $2T<>(), new $2T<>())",
                    names.acceptedTokens(),
                    LinkedHashMap.class)
                .addStatement("acceptedTokens.add(use)")
                .addStatement("return use")
                .build())
        .addMethods(extensions.stream().map(this::facts).toList())
        .build();
  }

  private static FieldSpec list(TypeName type, String name) {
    return FieldSpec.builder(type, name, FINAL).initializer("new $T<>()", ArrayList.class).build();
  }

  private MethodSpec facts(NamedExtension named) {
    Extension extension = named.extension();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("of" + named.type().simpleName())
            .addModifiers(PRIVATE, STATIC)
            .returns(names.facts())
            .addStatement("$1T facts = new $1T()", names.facts());
    for (Version version : versions) {
      CodeBlock constant =
          CodeBlock.of("$T.$N", names.version(), RuntimeNames.versionConstant(version));
      if (extension.dependencies().availableIn(version)) {
        method.addStatement("facts.versions.add($L)", constant);
      }
      extension.dependencies().required().stream()
          .filter(other -> other.onlyIn().map(version::equals).orElse(true))
          .forEach(
              other -> method.addStatement("facts.requires($L).add($S)", constant, other.name()));
    }
    addAll(
        method,
        "dependencies",
        extension.dependencies().extensions().stream()
            .map(Dependencies.OnExtension::name)
            .toList());
    addAll(
        method,
        "revisionDates",
        extension.revisions().stream()
            .flatMap(revision -> revision.date().stream())
            .map(LocalDate::toString)
            .toList());
    if (!extension.behavior().tokenUses().isEmpty()) {
      method.addStatement("$T use", names.acceptedTokens());
    }
    for (TokenUse use : extension.behavior().tokenUses()) {
      method.addStatement("use = facts.accepts($S, $S)", use.function(), use.parameter());
      for (Token token : use.tokens()) {
        method.addStatement("use.tokens().put($S, $L)", token.name(), JavaLiterals.intOf(token));
        use.result(token.name())
            .ifPresent(
                type ->
                    method.addStatement(
                        "use.resultTypes().put($S, $S)", token.name(), type.spelling()));
      }
    }
    for (ErrorCondition error : ErrorCondition.byCode(extension.behavior().errors())) {
      method.addStatement(
          "facts.errors.add(new $T($S, $L,$W$T.asList($L)))",
          names.addedError(),
          error.code().name(),
          JavaLiterals.intOf(error.code()),
          Arrays.class,
          JavaLiterals.strings(error.functions()));
    }
    return method.addStatement("return facts").build();
  }

  private static void addAll(MethodSpec.Builder method, String list, List<String> values) {
    if (!values.isEmpty()) {
      method.addStatement(
          "$T.addAll(facts.$N, $L)", Collections.class, list, JavaLiterals.strings(values));
    }
  }
}
