package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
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
        .component(ClassName.get(String.class), "value", "the string that JavaScript uses")
        .finish()
        .build();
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
