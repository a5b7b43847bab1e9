package dev.khrogen.emit.webgl.jsinterop;

import static dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform.annotation;
import static dev.khrogen.emit.webgl.jsinterop.JsInteropTypes.constructor;
import static dev.khrogen.emit.webgl.jsinterop.JsInteropTypes.getter;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.NATIVE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.TypeRef;
import java.util.List;
import java.util.stream.Stream;

/**
 * What it takes to fill a typed array from Java, and to read it.
 *
 * @param other the type of the arrays that it can copy
 */
record TypedArrayMembers(TypeRef.Builtin type, ClassName name, ClassName other, ClassName values) {
  void addTo(TypeSpec.Builder spec) {
    boolean floats = type.spelling().startsWith("Float");
    TypeName element = floats ? TypeName.DOUBLE : TypeName.INT;
    for (TypeName source : sources(element)) {
      spec.addMethod(constructor(source, "values", "the elements to copy"))
          .addMethod(set(source, false))
          .addMethod(set(source, true));
    }
    spec.addMethod(
            getter("getLength", TypeName.INT, "the length", "in elements")
                .addAnnotation(annotation("JsProperty").build())
                .build())
        .addMethod(
            overlay(
                    "at",
                    element,
                    Javadoc.of("Returns an element.")
                        .param("index", "its position; a negative one counts from the end")
                        .returns(floats ? "its value" : "its bits"))
                .addStatement(
                    "return $1T.to$2L($1T.numbers(this)[index < 0 ? index + getLength() : index])",
                    values,
                    floats ? "Double" : "Int")
                .build())
        .addMethod(
            overlay(
                    "setAt",
                    TypeName.VOID,
                    Javadoc.of("Replaces an element.")
                        .param("index", "counted from 0")
                        .param("value", "converted to the type of the elements"))
                .addParameter(element, "value")
                .addStatement("$T.numbers(this)[index] = value", values)
                .build())
        .addMethod(subarray(false))
        .addMethod(subarray(true));
  }

  private MethodSpec subarray(boolean withEnd) {
    Javadoc doc = Javadoc.of("Returns a part of this array.").param("begin", "the first position");
    MethodSpec.Builder method =
        Specs.publicMethod(
                "subarray",
                name,
                (withEnd ? doc.param("end", "the position after the last") : doc)
                    .returns("a view that shares the elements"))
            .addModifiers(NATIVE)
            .addParameter(int.class, "begin");
    return (withEnd ? method.addParameter(int.class, "end") : method).build();
  }

  /** A clamped array would turn negative bytes into zeros. */
  private List<TypeName> sources(TypeName element) {
    Stream<TypeName> narrow =
        switch (type) {
          case FLOAT16_ARRAY, FLOAT32_ARRAY, FLOAT64_ARRAY -> Stream.of(TypeName.FLOAT);
          case INT8_ARRAY, UINT8_ARRAY -> Stream.of(TypeName.BYTE);
          case INT16_ARRAY, UINT16_ARRAY -> Stream.of(TypeName.SHORT);
          default -> Stream.empty();
        };
    return Stream.<TypeName>concat(
            Stream.concat(Stream.of(element), narrow).map(ArrayTypeName::of), Stream.of(other))
        .toList();
  }

  private static MethodSpec set(TypeName source, boolean withOffset) {
    Javadoc doc =
        Javadoc.of("Copies elements into this array.")
            .param("values", "the elements, which must fit");
    MethodSpec.Builder set =
        Specs.publicMethod(
                "set",
                TypeName.VOID,
                withOffset ? doc.param("offset", "where the first goes") : doc)
            .addModifiers(NATIVE)
            .addParameter(source, "values");
    return (withOffset ? set.addParameter(int.class, "offset") : set).build();
  }

  private static MethodSpec.Builder overlay(String method, TypeName result, Javadoc doc) {
    return Specs.publicMethod(method, result, doc)
        .addModifiers(FINAL)
        .addAnnotation(annotation("JsOverlay").build())
        .addParameter(int.class, "index");
  }
}
