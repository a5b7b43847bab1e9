package dev.khrogen.emit.webgl.jsinterop;

import static dev.khrogen.emit.webgl.jsinterop.JsInteropPlatform.annotation;
import static dev.khrogen.emit.webgl.jsinterop.JsInteropTypes.getter;
import static javax.lang.model.element.Modifier.NATIVE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import java.util.ArrayList;
import java.util.List;

/** What a view has of its buffer, and the accessors of a DataView. */
final class ViewMembers {
  private static final List<String> NUMBERS =
      List.of("Int8", "Uint8", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64");

  private ViewMembers() {}

  /**
   * Adds the constructors over a buffer, and the getters for it.
   *
   * @param unit what the length of the view counts
   */
  static void addBuffer(TypeSpec.Builder spec, ClassName buffer, String unit) {
    for (int count = 1; count <= 3; count++) {
      Javadoc doc = Javadoc.of("Creates a view of a buffer.").param("buffer", "holds the data");
      MethodSpec.Builder constructor =
          MethodSpec.constructorBuilder().addModifiers(PUBLIC).addParameter(buffer, "buffer");
      if (count > 1) {
        doc = doc.param("byteOffset", "where the view starts");
        constructor.addParameter(int.class, "byteOffset");
      }
      if (count > 2) {
        doc = doc.param("length", "the number of its %s", unit);
        constructor.addParameter(int.class, "length");
      }
      spec.addMethod(constructor.addJavadoc(doc.build()).build());
    }
    spec.addMethod(
            getter(
                    "getBuffer",
                    buffer,
                    "the buffer that holds the data",
                    "all of it, even if this view is only a part")
                .addAnnotation(annotation("JsProperty").build())
                .build())
        .addMethod(
            getter(
                    "getByteOffset",
                    TypeName.INT,
                    "where this view starts in its buffer",
                    "in bytes")
                .addAnnotation(annotation("JsProperty").build())
                .build());
  }

  /** Adds a getter and a setter for each type of number, and for each order of its bytes. */
  static void addAccessors(TypeSpec.Builder spec) {
    for (String number : NUMBERS) {
      TypeName type = number.matches("Float.*|Uint32") ? TypeName.DOUBLE : TypeName.INT;
      for (boolean ordered : number.endsWith("8") ? List.of(false) : List.of(false, true)) {
        spec.addMethod(accessor(number, type, false, ordered))
            .addMethod(accessor(number, type, true, ordered));
      }
    }
  }

  private static MethodSpec accessor(String number, TypeName type, boolean sets, boolean ordered) {
    Javadoc doc =
        Javadoc.of(
                "%s one %s%s.",
                sets ? "Writes" : "Reads",
                number,
                ordered || number.endsWith("8") ? "" : " in big-endian order")
            .param("byteOffset", "counted from the start of this view");
    List<ParameterSpec> parameters = new ArrayList<>();
    parameters.add(ParameterSpec.builder(int.class, "byteOffset").build());
    if (sets) {
      doc = doc.param("value", "converted to that type");
      parameters.add(ParameterSpec.builder(type, "value").build());
    }
    if (ordered) {
      doc = doc.param("littleEndian", "true for data that WebGL reads");
      parameters.add(ParameterSpec.builder(boolean.class, "littleEndian").build());
    }
    return (sets
            ? Specs.publicMethod("set" + number, TypeName.VOID, doc)
            : Specs.publicMethod("get" + number, type, doc.returns("its value")))
        .addModifiers(NATIVE)
        .addParameters(parameters)
        .build();
  }
}
