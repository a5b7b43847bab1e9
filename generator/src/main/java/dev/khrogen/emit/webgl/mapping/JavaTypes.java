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
import dev.khrogen.model.Core;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.Parameter;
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
import java.util.Set;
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
  private final Set<String> contexts;
  private final Map<String, Boolean> unrelated = new HashMap<>();
  private final Map<TypeDefinition.Enumeration, ClassName> stringEnums = new LinkedHashMap<>();
  private final List<TypeDefinition> generated = new ArrayList<>();
  private final Map<List<TypeRef>, ClassName> unions = new LinkedHashMap<>();

  /** Names the types of the contexts, and those that the extensions mention. */
  public JavaTypes(
      TypeTable table,
      Registry registry,
      List<NamedExtension> extensions,
      JavaPackage out,
      Platform platform,
      Map<String, ClassName> mappings) {
    this.platform = platform;
    this.mappings = mappings;
    this.table = table;
    this.out = out;
    contexts =
        registry.cores().stream()
            .map(core -> Core.contextName(core.version()))
            .collect(Collectors.toSet());
    Map<String, ClassName> extensionTypes =
        extensions.stream()
            .collect(Collectors.toMap(e -> e.extension().name(), NamedExtension::type));
    for (TypeDefinition definition : needed(registry)) {
      ClassName extension = extensionTypes.get(definition.name());
      Optional<ClassName> existing = existing(definition.name());
      if (existing.isPresent()) {
        names.put(definition.name(), existing.get());
      } else if (definition instanceof TypeDefinition.Enumeration enumeration
          && binding().isPresent()) {
        names.put(definition.name(), STRING);
        stringEnums.put(enumeration, out.claim(JavaNames.capitalize(definition.name())));
      } else if (definition instanceof TypeDefinition.Opaque && extension != null) {
        names.put(definition.name(), extension);
      } else if (!(definition instanceof TypeDefinition.Typedef)) {
        generate(definition);
      }
    }
  }

  /** Returns those of the extensions first, which thereby keep a name that the core contests. */
  private List<TypeDefinition> needed(Registry registry) {
    Map<String, TypeDefinition> visible = new HashMap<>(table.definitions());
    contexts.stream()
        .filter(name -> existing(name).isPresent())
        .forEach(name -> visible.put(name, new TypeDefinition.Opaque(name, Location.NONE)));
    Stream<TypeRef> ofExtensions =
        registry.extensions().stream()
            .flatMap(
                e ->
                    Stream.concat(
                        e.members().typeRefs(),
                        e.types().stream().map(type -> new TypeRef.Named(type.name()))));
    List<TypeRef> ofCore = new ArrayList<>();
    registry
        .behaviors()
        .forEach(
            behavior -> behavior.tokenUses().forEach(use -> ofCore.addAll(use.results().values())));
    for (Core core : registry.cores()) {
      String context = Core.contextName(core.version());
      if (platform.provided(context).isEmpty()) {
        core.types().forEach(type -> ofCore.add(new TypeRef.Named(type.name())));
        core.context().ifPresent(whole -> whole.typeRefs().forEach(ofCore::add));
      } else {
        // The platform's own context has its own types, and only calls on it are generated.
        core.context().stream()
            .flatMap(whole -> whole.members().functions().stream())
            .flatMap(
                function ->
                    Stream.concat(
                        Stream.of(function.result()),
                        function.parameters().stream().map(Parameter::type)))
            .filter(type -> !isChoiceOfObjects(type))
            .forEach(ofCore::add);
        core.types().stream()
            .map(TypeDefinition::name)
            .filter(
                name ->
                    platform.provided(name).isPresent()
                        && !(table.definitions().get(name) instanceof TypeDefinition.Dictionary))
            .forEach(name -> names.put(name, existing(name).orElseThrow()));
      }
    }
    TypeTable reachable = new TypeTable(visible);
    return Stream.concat(
            reachable.reachableFrom(ofExtensions).stream(),
            reachable.reachableFrom(ofCore.stream()).stream())
        .distinct()
        .toList();
  }

  /** Returns whether a type is a union of definitions alone, as that of all images is. */
  boolean isChoiceOfObjects(TypeRef type) {
    List<TypeRef> alternatives = table.alternatives(type);
    return alternatives.size() > 1
        && alternatives.stream().allMatch(TypeRef.Named.class::isInstance);
  }

  private Optional<ClassName> existing(String name) {
    return Optional.ofNullable(mappings.get(name)).or(() -> platform.provided(name));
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

  /** Returns the enums that are strings in a browser, each with the class of its constants. */
  public Map<TypeDefinition.Enumeration, ClassName> stringEnums() {
    return Collections.unmodifiableMap(stringEnums);
  }

  /** Returns whether a definition has a Java type. */
  public boolean has(String definition) {
    return names.containsKey(definition);
  }

  /** Returns whether a definition is that of a rendering context. */
  public boolean isContext(String definition) {
    return contexts.contains(definition);
  }

  /** Returns whether a generated interface can extend the Java type of a definition. */
  public boolean isExtensible(String name) {
    return existing(name).isEmpty()
        ? generated.contains(table.definitions().get(name))
        : !mappings.containsKey(name) && platform.isInterface(name);
  }

  /** Returns whether Java does not know of some type that it is one of this type in the IDL. */
  boolean hasUnrelatedSubtype(String name) {
    return unrelated.computeIfAbsent(
        name,
        key ->
            table.definitions().values().stream()
                .anyMatch(
                    type ->
                        (existing(type.name()).isEmpty() || existing(name).isEmpty())
                            && descendsUnseen(type, name, false)));
  }

  private boolean descendsUnseen(TypeDefinition type, String ancestor, boolean broken) {
    return type.parents().stream()
        .anyMatch(
            parent -> {
              boolean unseen =
                  broken
                      || existing(type.name()).isPresent()
                      || (existing(parent).isPresent() && !isExtensible(parent));
              TypeDefinition next = table.definitions().get(parent);
              return parent.equals(ancestor)
                  ? unseen
                  : next != null && descendsUnseen(next, ancestor, unseen);
            });
  }

  /** Returns the type of any JavaScript value. */
  public TypeName any() {
    return builtin(TypeRef.Builtin.ANY);
  }

  Optional<TypeName> bufferSource() {
    return platform.bufferSource();
  }

  /** Returns a type as it is declared where it may be null. */
  public TypeName nullable(TypeName type) {
    return out.nullable(type);
  }

  /** Returns a Java type with the annotations for where its IDL type allows null. */
  public TypeName declared(TypeRef idl, TypeName type) {
    TypeRef resolved = table.resolve(idl);
    TypeName inner = type;
    if (resolved instanceof TypeRef.Sequence sequence && type instanceof ArrayTypeName array) {
      inner = ArrayTypeName.of(declared(sequence.element(), array.componentType()));
    } else if (resolved.parts().size() == 1 && type instanceof ParameterizedTypeName generic) {
      TypeName[] arguments = generic.typeArguments().toArray(TypeName[]::new);
      arguments[arguments.length - 1] =
          declared(resolved.parts().get(0), arguments[arguments.length - 1]);
      inner = ParameterizedTypeName.get(generic.rawType(), arguments);
    }
    return table.isNullable(idl) || resolved == TypeRef.Builtin.ANY ? nullable(inner) : inner;
  }

  /** Returns the parents that are generated too. */
  public List<TypeDefinition> parents(List<String> parents) {
    return parents.stream().map(table.definitions()::get).filter(generated::contains).toList();
  }

  /** Maps a type. */
  public TypeName of(TypeRef type) {
    return of(table.resolve(type), table.isNullable(type));
  }

  /** Maps a type that has no outer typedef. */
  public TypeName of(TypeRef resolved, boolean nullable) {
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
