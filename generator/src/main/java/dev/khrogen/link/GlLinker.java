package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.c.CApi;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Feature;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Source;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import dev.khrogen.model.type.Literal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a selection in the style of OpenGL, and cuts its tables down to what is selected. */
public final class GlLinker {
  private final Types types;
  private final Diagnostics diagnostics;

  private GlLinker(Types types, Diagnostics diagnostics) {
    this.types = types;
    this.diagnostics = diagnostics;
  }

  /** Links the selected extensions, each of which stands alone. */
  public static CApi link(CApi selected, Diagnostics diagnostics) {
    GlLinker linker = new GlLinker(selected.types(), diagnostics);
    CApi sound =
        new CApi(
            selected.api(),
            selected.versions().stream().map(linker::check).toList(),
            selected.extensions().stream().map(linker::check).toList(),
            selected.types(),
            Map.of(),
            Map.of());
    Map<String, Value> values = sound.values();
    Map<String, List<String>> groups = new HashMap<>();
    Map<String, List<Source>> sources = new HashMap<>();
    for (Command command : sound.commands()) {
      Optional.ofNullable(selected.sources().get(command.name()))
          .ifPresent(known -> sources.put(command.name(), known));
    }
    for (CApi.GroupUse use : sound.groupUses()) {
      groups.computeIfAbsent(
          use.group(),
          name ->
              selected.groups().getOrDefault(name, List.of()).stream()
                  .filter(values::containsKey)
                  .toList());
    }
    groups.values().removeIf(List::isEmpty);
    Types used =
        selected
            .types()
            .reachableFrom(
                sound.features().stream().flatMap(GlLinker::typesOf).map(CType::baseName));
    return new CApi(sound.api(), sound.versions(), sound.extensions(), used, groups, sources);
  }

  private static Stream<CType> typesOf(Feature feature) {
    return Stream.concat(
        feature.values().stream().map(Value::type),
        feature.commands().stream().flatMap(Command::types));
  }

  private Feature check(Feature feature) {
    if (feature.declared().size() > Limits.MEMBERS) {
      fail(
          feature.location(),
          feature.name() + " has more constants and functions than the limit of " + Limits.MEMBERS);
      return feature.with(Feature.Declared.NONE);
    }
    return feature.with(
        new Feature.Declared(
            feature.values().stream().filter(this::isSound).toList(),
            feature.commands().stream().filter(command -> isSound(command, true)).toList(),
            List.of()));
  }

  private boolean isSound(Value value) {
    Optional<Primitive> holder =
        types.resolve(value.type()) instanceof CType.Pointer
            ? Optional.of(Primitive.INT64)
            : types.primitive(value.type());
    return (value.value() instanceof Literal.Text
            ? value.type().equals(CType.Pointer.STRING)
            : holder
                .filter(
                    scalar ->
                        scalar != Primitive.BOOL8
                            && scalar != Primitive.VOID
                            && scalar.holds(value.value()))
                .isPresent())
        || fail(
            value.location(),
            value.name()
                + " = "
                + value.value().spelling()
                + " does not fit its type "
                + value.type().spelling());
  }

  private boolean isSound(Command command, boolean mayTakeCallbacks) {
    if (command.parameters().size() > Limits.PARAMETERS) {
      return fail(
          command.location(),
          command.name() + " has more parameters than the limit of " + Limits.PARAMETERS);
    }
    return (types.isVoid(command.result()) || isValue(command.result(), command, mayTakeCallbacks))
        && command.parameters().stream()
            .allMatch(parameter -> isValue(parameter.type(), command, mayTakeCallbacks));
  }

  /** What a pointer points to may be unknown; what is passed by value may not. */
  private boolean isValue(CType type, Command user, boolean mayBeCallback) {
    if (mayBeCallback && types.meaning(type).orElse(null) instanceof Definition.Callback callback) {
      return isSound(callback.signature(), false);
    }
    return types.resolve(type) instanceof CType.Pointer
        || types.primitive(type).filter(scalar -> scalar != Primitive.VOID).isPresent()
        || fail(
            user.location(),
            user.name()
                + " passes "
                + type.spelling()
                + " by value, but no such scalar type is known");
  }

  private boolean fail(Location location, String message) {
    diagnostics.error(location, message);
    return false;
  }
}
