package dev.khrogen.emit.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;

/** Builds what a record would be, for Java 8: final fields, a constructor and accessors. */
public final class ValueClass {
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder constructor = MethodSpec.constructorBuilder();

  /** Adds to a class or an enum. */
  public ValueClass(TypeSpec.Builder type) {
    this.type = type;
  }

  /**
   * Adds a field, and an accessor whose comment says that it returns {@code meaning}.
   *
   * @param detail what the return tag adds to that, such as a unit or an example
   */
  public ValueClass component(TypeName componentType, String name, String meaning, String detail) {
    type.addMethod(
        Specs.publicMethod(
                name, componentType, Javadoc.of("Returns %s.", meaning).returns("%s", detail))
            .addStatement("return $N", name)
            .build());
    return field(componentType, name);
  }

  /** Adds a field without an accessor. */
  public ValueClass field(TypeName fieldType, String name) {
    type.addField(fieldType, name, PRIVATE, FINAL);
    constructor.addParameter(fieldType, name).addStatement("this.$N = $N", name, name);
    return this;
  }

  /** Adds a toString that returns an expression. */
  public ValueClass describedBy(CodeBlock expression) {
    type.addMethod(
        MethodSpec.methodBuilder("toString")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(String.class)
            .addStatement("return $L", expression)
            .build());
    return this;
  }

  /** Adds the constructor, which is not public, and returns the type for more members. */
  public TypeSpec.Builder finish() {
    return type.addMethod(constructor.build());
  }
}
