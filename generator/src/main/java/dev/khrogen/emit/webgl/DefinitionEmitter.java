package dev.khrogen.emit.webgl;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.webgl.docs.SpecDocs;
import dev.khrogen.emit.webgl.docs.TokenIndex;
import dev.khrogen.emit.webgl.mapping.JavaTypes;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Emits every type that the extensions' members mention, each through the emitter of its kind. */
final class DefinitionEmitter {
  private final JavaTypes types;
  private final Map<String, SpecDocs> owners = new HashMap<>();

  private final InterfaceEmitter interfaces;

  DefinitionEmitter(InterfaceEmitter interfaces, Registry registry, TokenIndex index) {
    this.interfaces = interfaces;
    types = interfaces.types();
    registry
        .cores()
        .forEach(
            core ->
                core.types()
                    .forEach(type -> owners.putIfAbsent(type.name(), SpecDocs.of(core, index))));
    registry
        .extensions()
        .forEach(
            extension ->
                extension
                    .types()
                    .forEach(
                        type -> owners.putIfAbsent(type.name(), SpecDocs.of(extension, index))));
  }

  void emit(JavaPackage out) {
    types
        .stringEnums()
        .forEach(
            (enumeration, name) ->
                out.add(
                    EnumEmitter.strings(
                        enumeration, name, requireNonNull(owners.get(enumeration.name())))));
    int definitions = 0;
    int unions = 0;
    // Emitting one type can bring up another.
    while (definitions < types.generated().size() || unions < types.unions().size()) {
      if (definitions < types.generated().size()) {
        TypeDefinition definition = types.generated().get(definitions++);
        if (types.isContext(definition.name())) {
          out.addFor(definition.name(), emit(definition));
        } else {
          out.add(emit(definition));
        }
      } else {
        Map.Entry<List<TypeRef>, ClassName> union = types.unions().get(unions++);
        out.add(UnionEmitter.emit(union.getValue(), union.getKey(), types));
      }
    }
  }

  private TypeSpec emit(TypeDefinition definition) {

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
