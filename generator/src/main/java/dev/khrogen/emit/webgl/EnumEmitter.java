package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.java.ValueClass;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.model.type.TypeDefinition;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Emits an IDL enum as a Java enum whose constants know their strings. */
final class EnumEmitter {
  private EnumEmitter() {}

  static TypeSpec emit(TypeDefinition.Enumeration enumeration, SpecDocs docs, JavaTypes types) {
    TypeSpec.Builder type =
        TypeSpec.enumBuilder(types.name(enumeration.name()))
            .addJavadoc(docs.type(enumeration).build())
            .addModifiers(PUBLIC);
    constants(enumeration)
        .forEach(
            (value, name) ->
                type.addEnumConstant(
                    name,
                    TypeSpec.anonymousClassBuilder("$S", value)
                        .addJavadoc(
                            Javadoc.of("The string %s.", Html.code('"' + value + '"')).build())
                        .build()));
    return new ValueClass(type)
        .component(
            ClassName.get(String.class),
            "value",
            "the string that JavaScript uses",
            "as the IDL spells it, without the quotes")
        .finish()
        .build();
  }

  /** In a browser, the values of an enum are strings. */
  static TypeSpec strings(TypeDefinition.Enumeration enumeration, ClassName name, SpecDocs docs) {
    TypeSpec.Builder type = Specs.staticClass(name).addJavadoc(docs.type(enumeration).build());
    constants(enumeration)
        .forEach(
            (value, constant) ->
                type.addField(
                    FieldSpec.builder(String.class, constant, PUBLIC, STATIC, FINAL)
                        .addJavadoc(Javadoc.of("%s.", Html.code('"' + value + '"')).build())
                        .initializer("$S", value)
                        .build()));
    return type.build();
  }

  /** Returns the Java name of each string. */
  static Map<String, String> constants(TypeDefinition.Enumeration enumeration) {
    JavaNames names = JavaNames.forVariables();
    Map<String, String> constants = new LinkedHashMap<>();
    enumeration
        .values()
        .forEach(
            value ->
                constants.put(
                    value,
                    names.claim(value.isEmpty() ? "EMPTY" : value.toUpperCase(Locale.ROOT))));
    return constants;
  }
}
