package dev.khrogen.emit.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.List;

/**
 * A constant as a Java field.
 *
 * @param name the Java name, which is the registry's unless that is a keyword
 */
public record ConstantField(Constant constant, String name, TypeName type) {
  /** Returns the fields of one class. Integers are ints, or longs where 64 bits wide. */
  public static List<ConstantField> of(List<Constant> constants, TypeTable types) {
    JavaNames names = JavaNames.forVariables("Float", "Double");
    return constants.stream()
        .map(
            c ->
                new ConstantField(
                    c,
                    names.claim(c.name()),
                    types.resolve(c.type()) instanceof TypeRef.Builtin scalar
                        ? typeOf(scalar)
                        : TypeName.LONG))
        .toList();
  }

  private static TypeName typeOf(TypeRef.Builtin type) {
    return switch (type) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case FLOAT, UNRESTRICTED_FLOAT -> TypeName.FLOAT;
      case DOUBLE, UNRESTRICTED_DOUBLE -> TypeName.DOUBLE;
      case DOM_STRING, USV_STRING, BYTE_STRING -> ClassName.get(String.class);
      default -> type.integerBits() == Long.SIZE ? TypeName.LONG : TypeName.INT;
    };
  }

  /** Returns the value as a Java literal. */
  public CodeBlock literal() {
    return JavaLiterals.of(constant.value(), type).orElseThrow();
  }

  /** Starts the declaration of the field. */
  public FieldSpec.Builder declare(Javadoc doc) {
    return FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL)
        .addJavadoc(doc.build())
        .initializer(literal());
  }
}
