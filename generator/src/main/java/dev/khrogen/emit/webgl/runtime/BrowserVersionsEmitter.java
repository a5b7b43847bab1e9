package dev.khrogen.emit.webgl.runtime;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.registry.BrowserSupport;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Emits since when browsers have each extension. The table stands apart, so that only who asks
 * loads it.
 */
record BrowserVersionsEmitter(RuntimeNames names) {
  static TypeName result(RuntimeNames names) {
    return Specs.generic(Map.class, names.product(), ClassName.get(String.class));
  }

  TypeSpec products() {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(names.product())
            .addModifiers(PUBLIC)
            .addJavadoc("A browser on one kind of device.\n");
    for (BrowserSupport.Product product : BrowserSupport.Product.values()) {
      type.addEnumConstant(
          product.name(),
          TypeSpec.anonymousClassBuilder("").addJavadoc("$L.\n", product.title()).build());
    }
    return type.build();
  }

  TypeSpec table(List<NamedExtension> extensions) {
    MethodSpec.Builder of =
        MethodSpec.methodBuilder("of")
            .addModifiers(STATIC)
            .returns(result(names))
            .addParameter(String.class, "extension")
            .beginControlFlow("switch (extension)");
    for (NamedExtension named : extensions) {
      String name = named.extension().name();
      BrowserSupport.of(name)
          .ifPresent(
              support ->
                  of.addStatement(
                      "case $S: return row($L)",
                      name,
                      JavaLiterals.strings(
                          Stream.of(BrowserSupport.Product.values())
                              .map(one -> support.firstVersions().getOrDefault(one, ""))
                              .toList())));
    }
    return TypeSpec.classBuilder(names.browserVersions())
        .addModifiers(FINAL)
        .addJavadoc(
            "The first version of each browser with an extension, by MDN's compatibility data.\n")
        .addMethod(of.addStatement("default: return row()").endControlFlow().build())
        .addMethod(
            MethodSpec.methodBuilder("row")
                .addModifiers(STATIC)
                .returns(result(names))
                .addParameter(String[].class, "versions")
                .varargs()
                .addStatement(
                    "$T row = new $T<>($T.class)", result(names), EnumMap.class, names.product())
                .beginControlFlow("for (int i = 0; i < versions.length; i++)")
                .beginControlFlow("if (!versions[i].isEmpty())")
                .addStatement("row.put($T.values()[i], versions[i])", names.product())
                .endControlFlow()
                .endControlFlow()
                .addStatement("return row")
                .build())
        .build();
  }
}
