package dev.khrogen.emit.gl;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.java.ValueWords;
import dev.khrogen.model.type.CSyntax;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/** Emits a function pointer type as a functional interface; for FFM, one that C can call. */
final class CallbackEmitter {
  private static final ClassName ARENA = Shape.SEGMENT.peerClass("Arena");

  private CallbackEmitter() {}

  static TypeSpec emit(TypeDefinition.Callback callback, ClassName name, NativeTypes types) {
    Function function = callback.signature();
    TypeName result = types.raw(function.result());
    boolean returns = !result.equals(TypeName.VOID);
    List<String> names = NativeTypes.parameterNames(function);
    Javadoc doc = Javadoc.of("Is called by the library.");
    List<ParameterSpec> parameters = new ArrayList<>();
    MethodSpec.Builder upcall =
        MethodSpec.methodBuilder("upcall")
            .addModifiers(PRIVATE, STATIC)
            .returns(result)
            .addParameter(name, "callback");
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      TypeRef type = function.parameters().get(i).type();
      doc.param(
          names.get(i),
          "%s",
          types.isText(type, 1) ? "a text, or null" : ValueWords.of(type, types.table()));
      parameters.add(
          ParameterSpec.builder(
                  types.isText(type, 1) ? types.declared(NativeTypes.STRING) : types.raw(type),
                  names.get(i))
              .build());
      upcall.addParameter(types.raw(type), "a" + i);
      arguments.add(
          types.isText(type, 1)
              ? CodeBlock.of(
                  "$T.read(a$L$L)",
                  types.support(),
                  i,
                  hasLength(function, i, types) ? ", a" + (i - 1) : "")
              : CodeBlock.of("a$L", i));
    }
    if (returns) {
      doc.returns("%s", ValueWords.of(function.result(), types.table()));
    }
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(PUBLIC)
            .addAnnotation(FunctionalInterface.class)
            .addJavadoc(
                Javadoc.of("The callback %s.", Html.code(callback.name()))
                    .pre(CSyntax.of(callback))
                    .build())
            .addMethod(
                Specs.publicMethod("call", result, doc)
                    .addModifiers(ABSTRACT)
                    .addParameters(parameters)
                    .build());
    if (!types.isForeign()) {
      return type.build();
    }
    upcall
        .beginControlFlow("try")
        .addStatement(
            "$Lcallback.call($L)", returns ? "return " : "", CodeBlock.join(arguments, ",$W"))
        .nextControlFlow("catch ($T e)", Throwable.class)
        .addStatement("$T.report(e)", name.peerClass(Downcalls.LINKAGE));
    if (returns) {
      upcall.addStatement(
          "return $L",
          result.isPrimitive()
              ? CodeBlock.of(result.equals(TypeName.BOOLEAN) ? "false" : "0")
              : CodeBlock.of("$T.NULL", Shape.SEGMENT));
    }
    return type.addMethod(allocate(name, types, types.shape(function).letters()))
        .addMethod(allocateForEver(name, types))
        .addMethod(upcall.endControlFlow().build())
        .build();
  }

  /** As in GLDEBUGPROC: the string comes after its length. */
  private static boolean hasLength(Function function, int index, NativeTypes types) {
    return index > 0
        && function.parameters().get(index - 1).name().equals("length")
        && List.of(TypeName.INT, TypeName.LONG)
            .contains(types.raw(function.parameters().get(index - 1).type()));
  }

  private static MethodSpec allocateForEver(ClassName name, NativeTypes types) {
    return Specs.publicMethod(
            "allocate",
            Shape.SEGMENT,
            Javadoc.of("Makes a function pointer that is never freed.")
                .param("callback", "the callback, or null")
                .returns("the pointer"))
        .addModifiers(STATIC)
        .addParameter(types.declared(name), "callback")
        .addStatement("return allocate(callback, $T.global())", ARENA)
        .build();
  }

  private static MethodSpec allocate(ClassName name, NativeTypes types, String shape) {
    Javadoc allocate =
        Javadoc.of(
                "Makes a function pointer. What the callback throws goes to the thread's handler of"
                    + " uncaught exceptions.")
            .param("callback", "the callback, or null")
            .param("arena", "decides how long the pointer is valid")
            .returns("the pointer");
    return Specs.publicMethod("allocate", Shape.SEGMENT, allocate)
        .addModifiers(STATIC)
        .addParameter(types.declared(name), "callback")
        .addParameter(ARENA, "arena")
        .addStatement(
            "return $T.upcall($T.lookup(), callback, $S, arena)",
            name.peerClass(Downcalls.LINKAGE),
            MethodHandles.class,
            shape)
        .build();
  }
}
