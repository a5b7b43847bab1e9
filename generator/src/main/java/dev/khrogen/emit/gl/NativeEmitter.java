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
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Emits the whole package for a native API. */
public final class NativeEmitter {
  private static final Pattern VERSION = Pattern.compile(".*VERSION\\D*(\\d+)_(\\d+)");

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
    AcceptedEnumsEmitter accepted = new AcceptedEnumsEmitter(out.claim("AcceptedEnums"));
    ForeignEmitter implementation = new ForeignEmitter(out, api);
    NativeTypes types = new NativeTypes(table, api, out, foreign);
    NativeInterfaceEmitter interfaces = new NativeInterfaceEmitter(types, api);

    List<ClassName> names = new ArrayList<>();
    List<Extension> all = registry.versionsAndExtensions();
    TypeSpec.Builder cumulativeConstants =
        Specs.staticClass(wholeConstants)
            .addJavadoc(
                Javadoc.of(
                        "All the constants of %s, without its extensions.",
                        Html.code(api.api().toString()))
                    .build());
    List<ConstantField> fields = new ArrayList<>();
    for (Extension extension : all) {
      boolean isVersion = names.size() < api.versions().size();
      Matcher number = VERSION.matcher(extension.name());
      String wanted =
          isVersion && number.matches()
              ? title + number.group(1) + number.group(2)
              : JavaNames.camelCase(
                  extension.name().replaceFirst("^" + api.api().kind().prefix() + "_", ""));
      ClassName name = out.claim(wanted);
      names.add(name);
      List<ConstantField> own = ConstantField.of(extension.members().constants(), table);
      fields.addAll(own);
      List<FieldSpec> declared = interfaces.constants(extension, own);
      out.addFor(extension, interfaces.emit(extension, name));
      out.addFor(
          extension,
          Specs.staticClass(out.claim(wanted + "Constants"))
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
}
