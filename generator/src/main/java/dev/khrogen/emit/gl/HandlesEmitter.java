package dev.khrogen.emit.gl;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Emits the constants that are pointers as segments. A segment never equals their long. */
final class HandlesEmitter {
  private HandlesEmitter() {}

  /** Returns the class, unless there is no such constant. */
  static Optional<ClassName> emit(
      String title, List<ConstantField> fields, TypeTable table, JavaPackage out) {
    Set<String> seen = new HashSet<>();
    List<FieldSpec> handles =
        fields.stream()
            .filter(
                field ->
                    table.resolve(field.constant().type()) instanceof TypeRef.Pointer
                        && seen.add(field.name()))
            .map(
                field ->
                    FieldSpec.builder(Shape.SEGMENT, field.name(), PUBLIC, STATIC, FINAL)
                        .addJavadoc(
                            Javadoc.of(
                                    "A handle of the type %s.",
                                    Html.code(field.constant().type().spelling()))
                                .build())
                        .initializer("$T.ofAddress($L)", Shape.SEGMENT, field.literal())
                        .build())
            .toList();
    if (handles.isEmpty()) {
      return Optional.empty();
    }
    ClassName name = out.claim(title + "Handles");
    out.add(
        Specs.staticClass(name)
            .addJavadoc(
                Javadoc.of(
                        "The constant handles, to pass to functions and to compare their results"
                            + " with.")
                    .build())
            .addFields(handles)
            .build());
    return Optional.of(name);
  }
}
