package dev.khrogen.emit.texture;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.Registry;
import dev.khrogen.model.RuleTable;
import dev.khrogen.model.Version;
import dev.khrogen.model.texture.CallOrder;
import dev.khrogen.model.texture.Engine;
import dev.khrogen.model.texture.TextureRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Emits the rules of every format three times: as specified, and as each WebGL version has them.
 */
final class RuleTableEmitter {
  private record Group(Optional<Engine> browser, String extension, List<TextureRule> rules) {}

  private final ClassName name;
  private final ClassName formats;
  private final ClassName rulesType;
  private final Map<RuleTable.Entry, String> constants = new HashMap<>();

  RuleTableEmitter(ClassName name, ClassName formats, List<TextureEmitter.Entry> entries) {
    this.name = name;
    this.formats = formats;
    rulesType = name.peerClass("TextureRules");
    entries.forEach(
        e -> constants.put(new RuleTable.Entry(e.extension().name(), e.format()), e.constant()));
  }

  TypeSpec emit(Registry registry) {
    Javadoc doc =
        Javadoc.of("The rules behind {@link TextureValidator}.")
            .list(
                "The WebGL tables have these errata applied:",
                registry.errata().stream()
                    .filter(e -> e.tokenFacts().isEmpty())
                    .map(e -> Html.of("%s: %s", Html.code(e.id()), e.reason()))
                    .toList());
    return TypeSpec.classBuilder(name)
        .addModifiers(FINAL)
        .addJavadoc(doc.build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(table("asSpecified", RuleTable.asSpecified(registry)))
        .addMethod(table("webgl1", RuleTable.of(registry, new Version(1, 0))))
        .addMethod(table("webgl2", RuleTable.of(registry, new Version(2, 0))))
        .build();
  }

  private MethodSpec table(String method, RuleTable model) {
    ClassName type = name.peerClass("TextureTable");
    MethodSpec.Builder table =
        MethodSpec.methodBuilder(method)
            .addModifiers(STATIC)
            .returns(type)
            .addStatement(
                "$1T table = new $1T($2L, $3T.values())", type, model.isWebGl2(), formats);
    Map<Group, List<CodeBlock>> groups = new LinkedHashMap<>();
    for (RuleTable.Row row : model.rows()) {
      groups
          .computeIfAbsent(
              new Group(row.browser(), row.entry().extension(), row.rules()),
              key -> new ArrayList<>())
          .add(CodeBlock.of("$T.$N", formats, constants.get(row.entry())));
    }
    groups.forEach(
        (group, members) ->
            table.addStatement(
                "table.add($L, $S, $L,\n$L)",
                browser(group.browser),
                group.extension,
                rules(group.rules),
                CodeBlock.join(members, ",$W")));
    model
        .anyFormat()
        .forEach(
            (browser, rules) ->
                table.addStatement(
                    "table.anyFormat.put($L, $L)", browser(Optional.of(browser)), rules(rules)));
    model.orders().forEach(order -> table.addStatement("table.orders.add($L)", order(order)));
    return table.addStatement("return table").build();
  }

  private CodeBlock order(RuleTable.Order row) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "new $T($L, $T.$L",
                name.peerClass("TextureOrder"),
                browser(row.browser()),
                name.peerClass("TextureCall"),
                row.order().call());
    row.order().first().forEach(check -> code.add(",$W$L", check(check)));
    code.add(")");
    row.order()
        .codes()
        .forEach(it -> code.add("\n.code($L, $T.$L)", check(it.check()), rulesType, it.error()));
    return code.build();
  }

  private CodeBlock rules(List<TextureRule> rules) {
    CodeBlock.Builder code = CodeBlock.builder().add("new $T()", rulesType);
    for (TextureRule rule : rules) {
      code.add(
          "\n.rule($L, $T.$L, $L, $L)",
          check(rule.kind()),
          rulesType,
          rule.error(),
          rule.x(),
          rule.y());
      rule.except().forEach(size -> code.add(".except($L)", size));
      rule.unlessProfile().ifPresent(profile -> code.add(".unlessProfile($S)", profile));
    }
    return code.build();
  }

  private CodeBlock check(CallOrder.Check check) {
    return CodeBlock.of("$T.$L", name.peerClass("TextureCheck"), check.name());
  }

  private CodeBlock browser(Optional<Engine> browser) {
    return browser
        .map(known -> CodeBlock.of("$T.$L", name.peerClass("WebGLBrowser"), known))
        .orElse(CodeBlock.of("null"));
  }
}
