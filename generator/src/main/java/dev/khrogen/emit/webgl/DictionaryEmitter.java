package dev.khrogen.emit.webgl;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaLiterals;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.Accessors;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Emits a dictionary as a class with getters and setters, which starts with the IDL's defaults. */
final class DictionaryEmitter {
  private DictionaryEmitter() {}

  static TypeSpec emit(TypeDefinition.Dictionary dictionary, SpecDocs docs, JavaTypes types) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(types.name(dictionary.name()))
            .addJavadoc(docs.type(dictionary).build())
            .addModifiers(PUBLIC)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc(Javadoc.of("Creates a dictionary with the default values.").build())
                    .addModifiers(PUBLIC)
                    .build());
    parent(dictionary, types).ifPresent(parent -> type.superclass(types.name(parent.name())));
    List<Accessors> members = accessors(dictionary, types);
    // A field must not hide a class that an initializer names.
    JavaNames names =
        JavaNames.forVariables(
            Stream.concat(
                    Stream.of("Float", "Double"),
                    members.stream()
                        .flatMap(
                            member ->
                                member.type() instanceof ClassName name
                                    ? Stream.of(name.simpleName())
                                    : Stream.empty()))
                .toArray(String[]::new));
    for (Accessors accessors : members) {
      Field member = accessors.field();
      FieldSpec.Builder field =
          FieldSpec.builder(
              member.defaultValue().isEmpty()
                  ? types.nullable(accessors.type())
                  : types.declared(member.type(), accessors.type()),
              names.claim(member.name()),
              PRIVATE);
      member
          .defaultValue()
          .flatMap(value -> initializer(value, member, accessors.type(), types))
          .ifPresent(field::initializer);
      FieldSpec built = field.build();
      type.addField(built)
          .addMethod(
              accessors.getter(docs.getter(member), types).addStatement("return $N", built).build())
          .addMethod(
              accessors
                  .setter(docs.setter(member), types)
                  .addStatement("this.$N = value", built)
                  .build());
    }
    return type.build();
  }

  static Optional<TypeDefinition.Dictionary> parent(
      TypeDefinition.Dictionary dictionary, JavaTypes types) {
    return types.parents(dictionary.parents()).stream()
        .filter(TypeDefinition.Dictionary.class::isInstance)
        .map(TypeDefinition.Dictionary.class::cast)
        .findFirst();
  }

  /** Returns the accessors of the members that the dictionary does not inherit. */
  static List<Accessors> accessors(TypeDefinition.Dictionary dictionary, JavaTypes types) {
    Set<String> taken = new HashSet<>();
    for (var ancestor = parent(dictionary, types);
        ancestor.isPresent();
        ancestor = parent(ancestor.get(), types)) {
      ancestor
          .get()
          .fields()
          .forEach(field -> taken.add(new Accessors(field, TypeName.VOID).getterErasure()));
    }
    return dictionary.fields().stream()
        .map(field -> new Accessors(field, types.of(field.type())))
        .filter(accessors -> taken.add(accessors.getterErasure()))
        .toList();
  }

  static Optional<CodeBlock> initializer(
      Literal value, Field member, TypeName type, JavaTypes types) {
    if (value instanceof Literal.Text text
        && types.table().definition(types.table().resolve(member.type())).orElse(null)
            instanceof TypeDefinition.Enumeration enumeration
        && types.generated().contains(enumeration)) {
      return Optional.ofNullable(EnumEmitter.constants(enumeration).get(text.value()))
          .map(constant -> CodeBlock.of("$T.$N", type, constant));
    }
    if (value == Literal.Keyword.EMPTY_SEQUENCE
        && type instanceof ArrayTypeName
        && !type.toString().contains("<")) {
      return Optional.of(CodeBlock.of("{}"));
    }
    if (value == Literal.Keyword.NULL) {
      return Optional.empty();
    }
    return JavaLiterals.of(value, type.isBoxedPrimitive() ? type.unbox() : type);
  }
}
