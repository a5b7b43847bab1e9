package dev.khrogen.emit.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;

/** The shapes that several emitters build with JavaPoet. */
public final class Specs {
  private static final int PER_METHOD = 1000;

  private Specs() {}

  /** Starts a public class that only has static members. */
  public static TypeSpec.Builder staticClass(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC, FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
  }

  /**
   * Runs statements when a class is initialized, in methods that stay below the JVM's limit of 64
   * KB.
   */
  public static TypeSpec.Builder initializeInParts(
      TypeSpec.Builder type, List<CodeBlock> statements) {
    CodeBlock.Builder init = CodeBlock.builder();
    for (int from = 0; from < statements.size(); from += PER_METHOD) {
      MethodSpec.Builder part =
          MethodSpec.methodBuilder("addPart" + (from / PER_METHOD + 1))
              .addModifiers(PRIVATE, STATIC);
      statements
          .subList(from, Math.min(statements.size(), from + PER_METHOD))
          .forEach(part::addStatement);
      MethodSpec method = part.build();
      type.addMethod(method);
      init.addStatement("$N()", method);
    }
    return type.addStaticBlock(init.build());
  }

  /** Starts a public method with its comment. */
  public static MethodSpec.Builder publicMethod(String name, TypeName result, Javadoc doc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(doc.build())
        .addModifiers(PUBLIC)
        .returns(result);
  }

  /** Returns a type such as {@code List<String>}. */
  public static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }
}
