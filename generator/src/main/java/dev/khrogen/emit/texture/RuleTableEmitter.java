package dev.khrogen.emit.texture;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Registry;
import dev.khrogen.model.Version;
import dev.khrogen.model.texture.TextureRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Emits the rules of every format three times: as specified, and as each WebGL version has them.
 */
final class RuleTableEmitter {
  private record Group(String extension, List<TextureRule> rules) {}

  private final ClassName name;
  private final ClassName formats;
  private final ClassName rulesType;
  private final Registry registry;

  RuleTableEmitter(ClassName name, ClassName formats, Registry registry) {
    this.name = name;
    this.formats = formats;
    this.registry = registry;
    rulesType = name.peerClass("TextureRules");
  }

  TypeSpec emit(List<TextureEmitter.Entry> entries) {
    Javadoc doc =
        Javadoc.of("The rules behind {@link TextureValidator}.")
            .list(
                "The WebGL tables have these errata applied:",
                registry.errata().stream()
                    .map(e -> Html.of("%s: %s", Html.code(e.id()), e.reason()))
                    .toList());
    return TypeSpec.classBuilder(name)
        .addModifiers(FINAL)
        .addJavadoc(doc.build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(table("asSpecified", entries, Optional.empty()))
        .addMethod(table("webgl1", entries, Optional.of(new Version(1, 0))))
        .addMethod(table("webgl2", entries, Optional.of(new Version(2, 0))))
        .build();
  }

  private MethodSpec table(
      String method, List<TextureEmitter.Entry> entries, Optional<Version> context) {
    Map<Group, List<CodeBlock>> groups = new LinkedHashMap<>();
    for (TextureEmitter.Entry entry : entries) {
      String extension = entry.extension().name();
      registry
          .rulesOf(entry.extension(), entry.format(), context)
          .ifPresent(
              rules ->
                  groups
                      .computeIfAbsent(new Group(extension, rules), key -> new ArrayList<>())
                      .add(CodeBlock.of("$T.$N", formats, entry.constant())));
    }
    TypeName list = Specs.generic(List.class, rulesType);
    MethodSpec.Builder table =
        MethodSpec.methodBuilder(method)
            .addModifiers(STATIC)
            .returns(list)
            .addStatement("$T table = new $T<>()", list, ArrayList.class);
    groups.forEach(
        (group, members) -> {
          CodeBlock.Builder row =
              CodeBlock.builder().add("new $T.Builder($S)", rulesType, group.extension);
          group.rules.forEach(rule -> row.add(rule(rule)));
          table.addStatement(
              row.add("\n.addTo(table,$W$L)", CodeBlock.join(members, ",$W")).build());
        });
    return table.addStatement("return table").build();
  }

  private CodeBlock rule(TextureRule rule) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "\n.rule($T.$L, $T.$L, $L, $L)",
                name.peerClass("TextureCheck"),
                rule.kind(),
                rulesType,
                rule.error(),
                rule.x(),
                rule.y());
    rule.except().forEach(size -> code.add(".except($L)", size));
    rule.unlessProfile().ifPresent(profile -> code.add(".unlessProfile($S)", profile));
    return code.build();
  }
}
