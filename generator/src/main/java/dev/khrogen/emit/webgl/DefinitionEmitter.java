package dev.khrogen.emit.webgl;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits every type that the extensions' members mention, each through the emitter of its kind. */
final class DefinitionEmitter {
  private final JavaTypes types;
  private final Map<String, SpecDocs> owners = new HashMap<>();

  DefinitionEmitter(JavaTypes types, Registry registry) {
    this.types = types;
    registry
        .cores()
        .forEach(
            core ->
                core.types().forEach(type -> owners.putIfAbsent(type.name(), SpecDocs.of(core))));
    registry
        .extensions()
        .forEach(
            extension ->
                extension
                    .types()
                    .forEach(type -> owners.putIfAbsent(type.name(), SpecDocs.of(extension))));
  }

  List<TypeSpec> emit() {
    List<TypeSpec> specs = new ArrayList<>();
    int definitions = 0;
    int unions = 0;
    // Emitting one type can bring up another.
    while (definitions < types.generated().size() || unions < types.unions().size()) {
      if (definitions < types.generated().size()) {
        specs.add(emit(types.generated().get(definitions++)));
      } else {
        Map.Entry<List<TypeRef>, ClassName> union = types.unions().get(unions++);
        specs.add(UnionEmitter.emit(union.getValue(), union.getKey(), types));
      }
    }
    return specs;
  }

  private TypeSpec emit(TypeDefinition definition) {
    InterfaceEmitter interfaces = new InterfaceEmitter(types);
    if (definition instanceof TypeDefinition.Opaque) {
      return interfaces.opaque(definition);
    }
    SpecDocs docs = requireNonNull(owners.get(definition.name()));
    if (definition instanceof TypeDefinition.Interface object) {
      return interfaces.object(object, docs);
    }
    if (definition instanceof TypeDefinition.Callback callback) {
      return interfaces.callback(callback, docs);
    }
    if (definition instanceof TypeDefinition.Dictionary dictionary) {
      return types
          .binding()
          .map(binding -> interfaces.dictionary(dictionary, docs, binding))
          .orElseGet(() -> DictionaryEmitter.emit(dictionary, docs, types));
    }
    return EnumEmitter.emit((TypeDefinition.Enumeration) definition, docs, types);
  }
}
