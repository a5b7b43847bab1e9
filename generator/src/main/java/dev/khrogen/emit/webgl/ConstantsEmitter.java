package dev.khrogen.emit.webgl;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.docs.TokenIndex;
import dev.khrogen.emit.webgl.mapping.NamedExtension;
import dev.khrogen.model.Core;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Emits the constants classes of the extensions and the core versions. */
final class ConstantsEmitter {
  private ConstantsEmitter() {}

  static TypeSpec extension(NamedExtension named, TypeTable table, TokenIndex index) {
    SpecDocs docs = SpecDocs.of(named.extension(), index);
    List<Constant> constants = named.extension().members().constants();
    Javadoc doc =
        Javadoc.of(
            constants.isEmpty()
                ? "The constants of %s, which defines none."
                : "The constants of %s.",
            Html.link(named.type()));
    TypeSpec.Builder type =
        Specs.staticClass(named.constants()).addJavadoc(docs.withLink(doc).build());
    Map<String, List<String>> quotes = constants.isEmpty() ? Map.of() : docs.quotes();
    for (ConstantField field : ConstantField.of(constants, table)) {
      type.addField(
          field
              .declare(
                  docs.constant(
                      field.constant(), quotes.getOrDefault(field.constant().name(), List.of())))
              .build());
    }
    return type.build();
  }

  /** Each version's class also has the constants of the versions before, as its context does. */
  static List<TypeSpec> cores(
      List<Core> cores, List<ClassName> names, TypeTable table, TokenIndex index) {
    Map<String, FieldSpec> fields = new LinkedHashMap<>();
    List<TypeSpec> classes = new ArrayList<>();
    for (int i = 0; i < cores.size(); i++) {
      Core core = cores.get(i);
      SpecDocs docs = SpecDocs.of(core, index);
      ConstantField.of(core.constants(), table)
          .forEach(
              field ->
                  fields.put(
                      field.name(),
                      field.declare(docs.constant(field.constant(), List.of())).build()));
      classes.add(
          Specs.staticClass(names.get(i))
              .addJavadoc(
                  docs.withLink(Javadoc.of("All the constants of a %s context.", docs.title()))
                      .build())
              .addFields(fields.values())
              .build());
    }
    return classes;
  }
}
