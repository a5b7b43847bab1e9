package dev.khrogen.emit.webgl.mapping;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.webgl.platform.JsBinding;
import dev.khrogen.emit.webgl.platform.Platform;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Maps the model's types to Java, and names the types that must be generated for that. */
public final class JavaTypes {
  private static final ClassName STRING = ClassName.get(String.class);

  private final TypeTable table;
  private final JavaPackage out;
  private final Platform platform;
  private final Map<String, ClassName> mappings;
  private final Map<String, ClassName> names = new HashMap<>();
  private final List<TypeDefinition> generated = new ArrayList<>();
  private final Map<List<TypeRef>, ClassName> unions = new LinkedHashMap<>();

  /** Names the types that some extensions mention. */
  public JavaTypes(
      TypeTable table,
      List<NamedExtension> extensions,
      JavaPackage out,
      Platform platform,
      Map<String, ClassName> mappings) {
    this.platform = platform;
    this.mappings = mappings;
    this.table = table;
    this.out = out;
    Stream<TypeRef> roots =
        extensions.stream()
            .map(NamedExtension::extension)
            .flatMap(
                e ->
                    Stream.concat(
                        e.members().typeRefs(),
                        e.types().stream().map(type -> new TypeRef.Named(type.name()))));
    Map<String, ClassName> extensionTypes =
        extensions.stream()
            .collect(Collectors.toMap(e -> e.extension().name(), NamedExtension::type));
    for (TypeDefinition definition : table.reachableFrom(roots)) {
      ClassName extension = extensionTypes.get(definition.name());
      Optional<ClassName> existing =
          Optional.ofNullable(mappings.get(definition.name()))
              .or(() -> platform.provided(definition.name()));
      if (existing.isPresent()) {
        names.put(definition.name(), existing.get());
      } else if (definition instanceof TypeDefinition.Enumeration && binding().isPresent()) {
        names.put(definition.name(), STRING);
      } else if (definition instanceof TypeDefinition.Opaque && extension != null) {
        names.put(definition.name(), extension);
      } else if (!(definition instanceof TypeDefinition.Typedef)) {
        generate(definition);
      }
    }
  }

  private void generate(TypeDefinition definition) {
    names.put(definition.name(), out.claim(JavaNames.capitalize(definition.name())));
    generated.add(definition);
  }

  /** Returns how the types are bound to JavaScript objects, if they are. */
  public Optional<JsBinding> binding() {
    return platform.binding();
  }

  /** Returns the definitions behind the names. */
  public TypeTable table() {
    return table;
  }

  /** Returns the definitions that need a Java type. Mapping a type may add to the list. */
  public List<TypeDefinition> generated() {
    return Collections.unmodifiableList(generated);
  }

  /** Returns the unions that could not become overloads. Mapping a type may add to them. */
  public List<Map.Entry<List<TypeRef>, ClassName>> unions() {
    return List.copyOf(unions.entrySet());
  }

  /** Returns the Java type of a definition. */
  public ClassName name(String definition) {
    return requireNonNull(names.get(definition));
  }

  /** Returns the parents that a generated type can extend. */
  public List<TypeDefinition> parents(List<String> parents) {
    return parents.stream().map(table.definitions()::get).filter(generated::contains).toList();
  }

  /** Maps a type. */
  public TypeName of(TypeRef type) {
    return of(table.resolve(type), table.isNullable(type));
  }

  /** Maps a type that has no outer typedef. */
  TypeName of(TypeRef resolved, boolean nullable) {
    TypeName type = required(resolved);
    return nullable && type.isPrimitive() ? platform.boxed(type) : type;
  }

  private TypeName required(TypeRef type) {
    if (type instanceof TypeRef.Builtin builtin) {
      return builtin(builtin);
    }
    if (type instanceof TypeRef.Named named) {
      return name(named.name());
    }
    if (type instanceof TypeRef.Sequence sequence) {
      TypeName element = of(sequence.element());
      return ArrayTypeName.of(element.equals(TypeName.VOID) ? platform.boxed(element) : element);
    }
    if (type instanceof TypeRef.Promise promise) {
      return ParameterizedTypeName.get(
          mappings.containsKey("Promise") ? mappings.get("Promise") : platform.promise(),
          platform.argument(of(promise.value())));
    }
    if (type instanceof TypeRef.Mapping mapping) {
      return platform.mapping(platform.argument(of(mapping.value())));
    }
    if (binding().isPresent()) {
      return builtin(TypeRef.Builtin.ANY);
    }
    return unions.computeIfAbsent(
        table.alternatives(type),
        members -> {
          String name = members.stream().map(JavaTypes::label).collect(joining("Or"));
          return out.claim(
              name.length() > Limits.NAME_LENGTH ? name.substring(0, Limits.NAME_LENGTH) : name);
        });
  }

  /** Returns a word for a type, for use in the names of a union and its methods. */
  public static String label(TypeRef type) {
    return JavaNames.camelCase(type.spelling());
  }

  private TypeName builtin(TypeRef.Builtin type) {
    return switch (type) {
      case UNDEFINED -> TypeName.VOID;
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE, OCTET -> TypeName.BYTE;
      case SHORT, UNSIGNED_SHORT -> TypeName.SHORT;
      case LONG, UNSIGNED_LONG -> TypeName.INT;
      case LONG_LONG, UNSIGNED_LONG_LONG -> platform.wideInteger();
      case FLOAT, UNRESTRICTED_FLOAT -> TypeName.FLOAT;
      case DOUBLE, UNRESTRICTED_DOUBLE -> TypeName.DOUBLE;
      case DOM_STRING, USV_STRING, BYTE_STRING -> STRING;
      default ->
          mappings.containsKey(type.spelling())
              ? mappings.get(type.spelling())
              : platform.object(type).orElseGet(() -> marker("Js" + label(type)));
    };
  }

  private ClassName marker(String name) {
    if (!names.containsKey(name)) {
      generate(new TypeDefinition.Opaque(name, Location.NONE));
    }
    return name(name);
  }

  /** Returns the Java name of an operation. */
  String method(String name, int parameters) {
    return platform.inherits(name, parameters) ? name + "_" : JavaNames.method(name);
  }
}
