package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.model.type.TypeRef;
import java.util.List;
import java.util.Optional;

/**
 * Emits a union that cannot become overloads, as in a result, as a holder of one of its members.
 */
final class UnionEmitter {
  private UnionEmitter() {}

  static TypeSpec emit(ClassName name, List<TypeRef> members, JavaTypes types) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(PUBLIC, FINAL)
            .addJavadoc(
                Javadoc.of(
                        "A value of the type %s.", Html.code(new TypeRef.Union(members).spelling()))
                    .build());
    JavaNames labels = JavaNames.forVariables();
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(PRIVATE);
    for (TypeRef member : members.stream().filter(m -> m != TypeRef.Builtin.UNDEFINED).toList()) {
      String label = labels.claim(JavaTypes.label(member));
      TypeName javaType = types.of(member);
      FieldSpec field =
          FieldSpec.builder(types.nullable(javaType.box()), "as" + label, PRIVATE).build();
      Html spelling = Html.code(member.spelling());
      type.addField(field)
          .addMethod(
              Specs.publicMethod(
                      "of" + label,
                      name,
                      Javadoc.of("Wraps a %s.", spelling)
                          .param("value", "what {@link #as%s} will give", label)
                          .returns("a new holder"))
                  .addModifiers(STATIC)
                  .addParameter(javaType, "value")
                  .addStatement("$1T union = new $1T()", name)
                  .addStatement("union.$N = value", field)
                  .addStatement("return union")
                  .build())
          .addMethod(
              Specs.publicMethod(
                      "as" + label,
                      Specs.generic(Optional.class, javaType.box()),
                      Javadoc.of("Unwraps a %s.", spelling)
                          .returns("empty if the value is of another type"))
                  .addStatement("return $T.ofNullable($N)", Optional.class, field)
                  .build());
    }
    return type.addMethod(constructor.build()).build();
  }
}
