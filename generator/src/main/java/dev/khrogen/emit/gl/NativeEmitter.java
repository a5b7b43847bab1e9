package dev.khrogen.emit.gl;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.ConstantNamesEmitter;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.Api;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.NativeHints;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Emits the whole package for a native API. */
public final class NativeEmitter {
  private static final Pattern VERSION = Pattern.compile(".*VERSION\\D*(\\d+)_(\\d+)");

  /** The classes that the types which are written as text may import. */
  private static final List<String> IMPORTED =
      List.of(
          "Buffer",
          "ByteBuffer",
          "ShortBuffer",
          "IntBuffer",
          "LongBuffer",
          "FloatBuffer",
          "DoubleBuffer",
          "MemorySegment",
          "ValueLayout",
          "Nullable");

  /** A version or an extension, with the names of its interface and of its constants. */
  record Named(
      Extension extension, ClassName type, ClassName constants, List<ConstantField> fields) {}

  private NativeEmitter() {}

  /**
   * Fills a package.
   *
   * @param foreign whether pointers are memory segments, and an implementation is emitted too
   */
  public static void emit(
      Registry registry, TypeTable table, NativeHints hints, JavaPackage out, boolean foreign) {
    NativeApi api = registry.nativeApi().orElseThrow();
    String title = api.api().kind().title();
    IMPORTED.forEach(out::claim);
    ClassName whole = out.claim(title);
    ClassName wholeConstants = out.claim(title + "Constants");
    ClassName constantNames = out.claim("ConstantNames");
    AcceptedEnumsEmitter accepted = new AcceptedEnumsEmitter(out);
    ForeignEmitter implementation = new ForeignEmitter(out, api);
    NativeTypes types = new NativeTypes(table, api, out, foreign);
    List<Named> named = claim(registry.versionsAndExtensions(), api, table, out);
    List<Named> versions = named.subList(0, api.versions().size());
    List<ConstantField> fields = named.stream().flatMap(one -> one.fields.stream()).toList();
    Optional<ClassName> handles =
        foreign ? HandlesEmitter.emit(title, fields, table, out) : Optional.empty();
    NativeInterfaceEmitter interfaces =
        new NativeInterfaceEmitter(types, new NativeDocs(api, table, homes(named), handles));
    Html spec = Html.code(api.api().toString());

    out.add(
        wholeConstants,
        text ->
            interfaces.constants(
                text,
                wholeConstants,
                Javadoc.of("All the constants of %s, without its extensions.", spec),
                versions));
    Arguments arguments = new Arguments(api, types, table, hints);
    Map<String, NativeInterfaceEmitter.Member> functions = functions(named, arguments);
    Set<String> taken = erasures(functions.values(), types);
    Set<String> placed = new HashSet<>();
    List<Consumer<JavaText>> inClass = new ArrayList<>();
    for (Named one : named) {
      // Javac compares each default method with every member of the class that inherits it, which
      // for
      // the extensions of desktop GL takes as long as all its other work.
      boolean tooMany =
          api.api().kind() == Api.Kind.GL
              && versions.stream().noneMatch(version -> version.type.equals(one.type));
      List<NativeInterfaceEmitter.Member> members = new ArrayList<>();
      for (Function declared : one.extension.members().functions()) {
        NativeInterfaceEmitter.Member member = requireNonNull(functions.get(declared.name()));
        // Two interfaces with the same default method could not be implemented together.
        List<Form> forms =
            foreign && placed.add(declared.name()) ? forms(member, types, taken) : List.of();
        List<Form> defaults = new ArrayList<>();
        for (Form form : forms) {
          if (tooMany && !form.basic) {
            inClass.add(text -> interfaces.inClass(text, form, one.type));
          } else {
            defaults.add(form);
          }
        }
        members.add(
            new NativeInterfaceEmitter.Member(member.function(), member.arguments(), defaults));
      }
      interfaces.emit(one, members, out);
    }
    if (foreign) {
      implementation.emit(
          Stream.concat(Stream.of(whole), named.stream().skip(versions.size()).map(Named::type))
              .toList(),
          List.copyOf(functions.values()),
          inClass,
          types);
      SizeTablesEmitter.emit(implementation.sizeTables, hints, fields, out);
    }
    out.add(whole(whole, versions, spec, wholeConstants));
    out.add(ConstantNamesEmitter.emit(constantNames, fields));
    out.add(accepted.emit(api, registry.versionsAndExtensions()));
    types
        .callbacks()
        .forEach((callback, name) -> out.add(CallbackEmitter.emit(callback, name, types)));
  }

  private static TypeSpec whole(
      ClassName name, List<Named> versions, Html spec, ClassName constants) {
    return TypeSpec.interfaceBuilder(name)
        .addModifiers(PUBLIC)
        .addSuperinterfaces(versions.stream().map(Named::type).toList())
        .addJavadoc(
            Javadoc.of("All the functions of %s, without its extensions.", spec)
                .paragraph("The constants are in %s.", Html.link(constants))
                .build())
        .build();
  }

  /** Returns the first declaration of each function. Many belong to several interfaces. */
  private static Map<String, NativeInterfaceEmitter.Member> functions(
      List<Named> named, Arguments arguments) {
    Map<String, NativeInterfaceEmitter.Member> functions = new LinkedHashMap<>();
    for (Named one : named) {
      for (Function function : one.extension.members().functions()) {
        functions.computeIfAbsent(
            function.name(),
            name -> new NativeInterfaceEmitter.Member(function, arguments.of(function), List.of()));
      }
    }
    return functions;
  }

  private static Set<String> erasures(
      Collection<NativeInterfaceEmitter.Member> members, NativeTypes types) {
    return members.stream()
        .map(
            m ->
                Form.erasure(
                    types.method(m.function()), m.arguments().stream().map(Argument::raw).toList()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<Form> forms(
      NativeInterfaceEmitter.Member member, NativeTypes types, Set<String> taken) {
    return new Forms(member.function(), member.arguments(), types)
        .all().stream().filter(form -> taken.add(form.erasure())).toList();
  }

  private static Map<String, ClassName> homes(List<Named> named) {
    Map<String, ClassName> homes = new HashMap<>();
    named.forEach(
        one ->
            one.fields.stream()
                .filter(field -> field.name().equals(field.constant().name()))
                .forEach(field -> homes.putIfAbsent(field.name(), one.constants)));
    return homes;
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
