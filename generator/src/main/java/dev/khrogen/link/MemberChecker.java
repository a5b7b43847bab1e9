package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.diagnostic.Suggestions;
import dev.khrogen.diagnostic.Topic;
import dev.khrogen.input.Limits;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Field;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports and leaves out the members that no target could express. */
final class MemberChecker {
  private final TypeTable types;
  private final Diagnostics diagnostics;

  MemberChecker(TypeTable types, Diagnostics diagnostics) {
    this.types = types;
    this.diagnostics = diagnostics;
  }

  Optional<TypeDefinition> check(TypeDefinition type) {
    if (type instanceof TypeDefinition.Interface object) {
      return Optional.of(
          new TypeDefinition.Interface(
              type.name(), check(object.members(), type.location()), type.location()));
    }
    if (type instanceof TypeDefinition.Dictionary bag) {
      Optional<String> parent =
          bag.parent()
              .filter(name -> isParent(name, TypeDefinition.Dictionary.class, type.location()));
      return Optional.of(
          new TypeDefinition.Dictionary(
              type.name(), parent, fields(bag.fields()), type.location()));
    }
    boolean sound =
        type instanceof TypeDefinition.Callback callback
            ? isSound(callback.signature())
            : areKnown(type.typeRefs(), type.location());
    return sound ? Optional.of(type) : Optional.empty();
  }

  Members check(Members members, Location owner) {
    Map<String, Constant> constants = new LinkedHashMap<>();
    for (Constant constant : members.constants()) {
      Constant first = isSound(constant) ? constants.putIfAbsent(constant.name(), constant) : null;
      if (first != null) {
        duplicate(first, constant);
      }
    }
    return new Members(
        members.parents().stream()
            .filter(name -> isParent(name, TypeDefinition.Interface.class, owner))
            .toList(),
        List.copyOf(constants.values()),
        members.functions().stream().filter(this::isSound).toList(),
        fields(members.attributes()));
  }

  private void duplicate(Constant first, Constant again) {
    if (first.value().equals(again.value())) {
      diagnostics.warning(
          again.location(), again.name() + " is already defined at " + first.location());
    } else {
      diagnostics
          .about(Topic.CONFLICTING_VALUE)
          .error(again.location(), again.describeConflict(first));
    }
  }

  private List<Field> fields(List<Field> fields) {
    Map<String, Field> byName = new LinkedHashMap<>();
    for (Field field : fields) {
      Field first =
          isValueType(field.type(), field.location())
              ? byName.putIfAbsent(field.name(), field)
              : null;
      if (first != null) {
        diagnostics.error(
            field.location(), field.name() + " is already defined at " + first.location());
      }
    }
    return List.copyOf(byName.values());
  }

  private boolean isParent(String name, Class<? extends TypeDefinition> kind, Location location) {
    TypeDefinition parent = types.definitions().get(name);
    if (parent == null) {
      return areKnown(Stream.of(new TypeRef.Named(name)), location);
    }
    return kind.isInstance(parent)
        || parent instanceof TypeDefinition.Opaque
        || fail(location, "cannot inherit from " + parent.declaration());
  }

  private boolean isSound(Constant constant) {
    return areKnown(Stream.of(constant.type()), constant.location())
        && ((types.resolve(constant.type()) instanceof TypeRef.Builtin type
                && type.holds(constant.value()))
            || fail(constant.location(), constant.describeMisfit()));
  }

  private boolean isSound(Function function) {
    List<Parameter> parameters = function.parameters();
    return areKnown(Stream.of(function.result()), function.location())
        && parameters.stream()
            .allMatch(parameter -> isValueType(parameter.type(), function.location()))
        && isWithinParameterLimit(function);
  }

  private boolean isWithinParameterLimit(Function function) {
    boolean within = function.parameters().size() <= Limits.PARAMETERS;
    if (!within) {
      diagnostics.error(
          function.location(),
          function.name() + " has more parameters than the limit of " + Limits.PARAMETERS);
    }
    return within;
  }

  private boolean isValueType(TypeRef type, Location location) {
    return areKnown(Stream.of(type), location)
        && (types.resolve(type) != TypeRef.Builtin.UNDEFINED
            || fail(location, "only a result can have the type " + type.spelling()));
  }

  private boolean areKnown(Stream<TypeRef> refs, Location location) {
    Set<String> known = types.definitions().keySet();
    List<TypeRef> all = refs.toList();
    if (all.stream().anyMatch(type -> type.spelling().contains("*"))) {
      return fail(location, "WebGL has no pointers");
    }
    List<String> unknown =
        all.stream().flatMap(TypeRef::names).filter(name -> !known.contains(name)).toList();
    unknown.forEach(
        name ->
            diagnostics
                .about(Topic.UNKNOWN_TYPE)
                .error(location, "unknown type " + name + Suggestions.didYouMean(name, known)));
    return unknown.isEmpty();
  }

  private boolean fail(Location location, String message) {
    diagnostics.error(location, message);
    return false;
  }
}
