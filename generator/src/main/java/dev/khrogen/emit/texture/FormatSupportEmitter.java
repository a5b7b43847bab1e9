package dev.khrogen.emit.texture;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.ShippedClass;
import dev.khrogen.model.FormatTable;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.PixelFormat;
import dev.khrogen.model.type.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Emits FormatSupport with its tables. */
public final class FormatSupportEmitter {
  private static final List<ShippedClass> SHIPPED =
      ShippedClass.of("texture", "FormatSupport", "FormatUse", "FormatFacts", "FormatExplanation");

  /** Keeps a method far below the limit of a class file. */
  private static final int PER_METHOD = 200;

  private final JavaPackage out;
  private final ClassName tables;
  private final ClassName facts;

  /** Claims the names, which must come before any from the registry. */
  public FormatSupportEmitter(JavaPackage out) {
    this.out = out;
    tables = out.claim("FormatTables");
    facts = tables.peerClass("FormatFacts");
    SHIPPED.forEach(shipped -> out.claim(shipped.name()));
  }

  /** Adds the files to the package, given the table of each version. */
  public void emit(List<FormatTable> versions) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(tables)
            .addModifiers(FINAL)
            .addJavadoc("The tables behind FormatSupport.\n")
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    for (FormatTable table : versions) {
      String name = "webgl" + table.version().major();
      MethodSpec.Builder whole =
          MethodSpec.methodBuilder(name)
              .addModifiers(STATIC)
              .returns(facts)
              .addStatement("$1T facts = new $1T($2L)", facts, table.version().major());
      List<CodeBlock> statements = statements(table);
      for (int from = 0; from < statements.size(); from += PER_METHOD) {
        MethodSpec.Builder part =
            MethodSpec.methodBuilder(name + "From" + from)
                .addModifiers(PRIVATE, STATIC)
                .addParameter(facts, "facts");
        statements
            .subList(from, Math.min(statements.size(), from + PER_METHOD))
            .forEach(part::addStatement);
        type.addMethod(part.build());
        whole.addStatement("$N(facts)", part.build());
      }
      type.addMethod(whole.addStatement("return facts").build());
    }
    out.add(type.build());
    SHIPPED.forEach(out::add);
  }

  private List<CodeBlock> statements(FormatTable table) {
    List<CodeBlock> statements = new ArrayList<>();
    table
        .names()
        .forEach(
            (value, name) -> statements.add(CodeBlock.of("facts.name($L, $S)", hex(value), name)));
    table
        .implied()
        .forEach(
            pair ->
                statements.add(
                    CodeBlock.of(
                        "facts.imply($L,$W$S,$W$S)",
                        browsers(pair.browsers()),
                        pair.by(),
                        pair.extension())));
    Map<FormatTable.Grant, Set<PixelFormat>> grouped = new LinkedHashMap<>();
    table
        .rules()
        .forEach(
            rule ->
                grouped
                    .computeIfAbsent(rule.grant(), key -> new LinkedHashSet<>())
                    .add(rule.format()));
    grouped.forEach(
        (grant, formats) ->
            statements.add(
                CodeBlock.of(
                    "facts.allow($T.$N,$Wnew $T($T.$N,$W$L,$W$L$L),$W$L)",
                    facts,
                    grant.call().name(),
                    facts.nestedClass("Grant"),
                    tables.peerClass("FormatUse"),
                    grant.use().name(),
                    browsers(grant.browsers()),
                    grant.promised(),
                    grant.needs().stream()
                        .map(name -> CodeBlock.of(",$W$S", name))
                        .collect(CodeBlock.joining("")),
                    formats.stream()
                        .map(
                            one ->
                                CodeBlock.of(
                                    "$L, $L, $L",
                                    hex(one.internal()),
                                    hex(one.format()),
                                    hex(one.type())))
                        .collect(CodeBlock.joining(",$W")))));
    return statements;
  }

  private CodeBlock browsers(Set<Engine> engines) {
    ClassName browser = tables.peerClass("WebGLBrowser");
    return engines.size() == Engine.values().length
        ? CodeBlock.of("$T.allOf($T.class)", EnumSet.class, browser)
        : CodeBlock.of(
            "$T.of($L)",
            EnumSet.class,
            engines.stream()
                .map(one -> CodeBlock.of("$T.$N", browser, one.name()))
                .collect(CodeBlock.joining(", ")));
  }

  private static String hex(int value) {
    return value == 0 ? "0" : new Token("", Integer.toUnsignedLong(value)).hex();
  }
}
