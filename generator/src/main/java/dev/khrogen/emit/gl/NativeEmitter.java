package dev.khrogen.emit.gl;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.ConstantNamesEmitter;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.java.Specs;
import dev.khrogen.model.Api;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Emits the whole package for a native API. */
public final class NativeEmitter {
  private static final Pattern VERSION = Pattern.compile(".*VERSION\\D*(\\d+)_(\\d+)");

  private record Named(
      Extension extension, ClassName type, ClassName constants, List<ConstantField> fields) {}

  private NativeEmitter() {}

  /**
   * Fills a package.
   *
   * @param foreign whether pointers are memory segments, and an implementation is emitted too
   */
  public static void emit(Registry registry, TypeTable table, JavaPackage out, boolean foreign) {
    NativeApi api = registry.nativeApi().orElseThrow();
    String title = api.api().kind().title();
    ClassName whole = out.claim(title);
    ClassName wholeConstants = out.claim(title + "Constants");
    ClassName constantNames = out.claim("ConstantNames");
    AcceptedEnumsEmitter accepted = new AcceptedEnumsEmitter(out);
    ForeignEmitter implementation = new ForeignEmitter(out, api);
    NativeTypes types = new NativeTypes(table, api, out, foreign);

    List<Extension> all = registry.versionsAndExtensions();
    TypeSpec.Builder cumulativeConstants =
        Specs.staticClass(wholeConstants)
            .addJavadoc(
                Javadoc.of(
                        "All the constants of %s, without its extensions.",
                        Html.code(api.api().toString()))
                    .build());
    List<ConstantField> fields = new ArrayList<>();
    List<Named> named = claim(all, api, table, out);
    Map<String, ClassName> homes = new HashMap<>();
    named.forEach(
        one ->
            one.fields.stream()
                .filter(field -> field.name().equals(field.constant().name()))
                .forEach(field -> homes.putIfAbsent(field.name(), one.constants)));
    NativeInterfaceEmitter interfaces =
        new NativeInterfaceEmitter(types, new NativeDocs(api, table, homes));
    List<ClassName> names = new ArrayList<>();
    for (Named one : named) {
      Extension extension = one.extension;
      ClassName name = one.type;
      boolean isVersion = names.size() < api.versions().size();
      names.add(name);
      fields.addAll(one.fields);
      List<FieldSpec> declared = interfaces.constants(extension, one.fields);
      out.addFor(extension, interfaces.emit(extension, name));
      out.addFor(
          extension,
          Specs.staticClass(one.constants)
              .addJavadoc(Javadoc.of("The constants of %s.", Html.link(name)).build())
              .addFields(declared)
              .build());
      if (isVersion) {
        cumulativeConstants.addFields(declared);
      }
    }
    out.add(cumulativeConstants.build());
    out.add(
        TypeSpec.interfaceBuilder(whole)
            .addModifiers(PUBLIC)
            .addSuperinterfaces(names.subList(0, api.versions().size()))
            .addJavadoc(
                Javadoc.of(
                        "All the functions of %s, without its extensions.",
                        Html.code(api.api().toString()))
                    .paragraph("The constants are in %s.", Html.link(wholeConstants))
                    .build())
            .build());
    out.add(ConstantNamesEmitter.emit(constantNames, fields));
    out.add(accepted.emit(api, all));
    types
        .callbacks()
        .forEach((callback, name) -> out.add(CallbackEmitter.emit(callback, name, types)));
    if (foreign) {
      implementation.emit(
          whole,
          names.subList(api.versions().size(), names.size()),
          interfaces.signatures(),
          types);
    }
  }

  private static List<Named> claim(
      List<Extension> all, NativeApi api, TypeTable table, JavaPackage out) {
    Api.Kind kind = api.api().kind();
    List<Named> named = new ArrayList<>();
    for (Extension extension : all) {
      Matcher number = VERSION.matcher(extension.name());
      String wanted =
          named.size() < api.versions().size() && number.matches()
              ? kind.title() + number.group(1) + number.group(2)
              : JavaNames.camelCase(extension.name().replaceFirst("^" + kind.prefix() + "_", ""));
      named.add(
          new Named(
              extension,
              out.claim(wanted),
              out.claim(wanted + "Constants"),
              ConstantField.of(extension.members().constants(), table)));
    }
    return named;
  }
}
