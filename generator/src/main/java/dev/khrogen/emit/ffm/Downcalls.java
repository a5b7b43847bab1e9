package dev.khrogen.emit.ffm;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.TreeMap;

/** Emits the class through which a package calls C, with one method handle per signature. */
public final class Downcalls {
  /** The shipped class that makes handles. */
  public static final String LINKAGE = "Linkage";

  private final ClassName name;
  private final Map<String, TypeSpec> holders = new TreeMap<>();

  /** Claims the name, which must come before any from the registry. */
  public Downcalls(JavaPackage out) {
    name = out.claim("Downcalls");
  }

  /** Returns the method that takes a function's address and then its arguments. */
  public CodeBlock method(Shape shape) {
    String letters = shape.letters();
    holders.computeIfAbsent(letters, key -> holder(shape));
    return CodeBlock.of("$T.$L.call", name, letters);
  }

  /** Returns the class, with the signatures that were asked for. */
  public TypeSpec emit() {
    return TypeSpec.classBuilder(name)
        .addModifiers(FINAL)
        .addJavadoc(
            Javadoc.of(
                    "One method handle per signature, each in a class of its own so that it is"
                        + " linked on first use.")
                .build())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addTypes(holders.values())
        .build();
  }

  private TypeSpec holder(Shape shape) {
    MethodSpec.Builder call =
        MethodSpec.methodBuilder("call")
            .addModifiers(STATIC)
            .returns(shape.result())
            .addParameter(Shape.SEGMENT, "function");
    StringBuilder arguments = new StringBuilder("function");
    for (int i = 0; i < shape.parameters().size(); i++) {
      call.addParameter(shape.parameters().get(i), "a" + i);
      arguments.append(", a").append(i);
    }
    call.beginControlFlow("try")
        .addStatement(
            "$LHANDLE.invokeExact($L)",
            shape.result().equals(TypeName.VOID)
                ? CodeBlock.of("")
                : CodeBlock.of("return ($T) ", shape.result()),
            arguments)
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement("throw $T.unchecked(e)", name.peerClass(LINKAGE))
        .endControlFlow();
    return TypeSpec.classBuilder(shape.letters())
        .addModifiers(STATIC, FINAL)
        .addMethod(call.build())
        .addField(
            FieldSpec.builder(MethodHandle.class, "HANDLE", PRIVATE, STATIC, FINAL)
                .initializer("$T.downcall($S)", name.peerClass(LINKAGE), shape.letters())
                .build())
        .build();
  }
}
