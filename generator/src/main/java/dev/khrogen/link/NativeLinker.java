package dev.khrogen.link;

import dev.khrogen.diagnostic.Diagnostics;
import dev.khrogen.diagnostic.Location;
import dev.khrogen.input.Limits;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Registry;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Members;
import dev.khrogen.model.type.TypeDefinition;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a native selection, and cuts its tables down to what is selected. */
public final class NativeLinker {
  private final TypeTable table;
  private final Diagnostics diagnostics;

  private NativeLinker(TypeTable table, Diagnostics diagnostics) {
    this.table = table;
    this.diagnostics = diagnostics;
  }

  /** Links the selected extensions, each of which stands alone. */
  public static Linked link(Registry selected, Diagnostics diagnostics) {
    NativeApi api = selected.nativeApi().orElseThrow();
    TypeScope scope = new TypeScope();
    api.types()
        .forEach(
            type ->
                scope.add(type).ifPresent(problem -> diagnostics.error(type.location(), problem)));
    NativeLinker linker = new NativeLinker(scope.table(), diagnostics);
    List<Extension> versions = api.versions().stream().map(linker::check).toList();
    List<Extension> extensions = selected.extensions().stream().map(linker::check).toList();
    List<Members> members =
        Stream.concat(versions.stream(), extensions.stream()).map(Extension::members).toList();
    Set<String> constants =
        members.stream()
            .flatMap(m -> m.constants().stream())
            .map(Constant::name)
            .collect(Collectors.toSet());
    Set<String> functions =
        members.stream()
            .flatMap(m -> m.functions().stream())
            .map(Function::name)
            .collect(Collectors.toSet());
    Map<String, List<String>> groups = new HashMap<>();
    for (NativeApi.GroupedParameter parameter : api.groupedParameters()) {
      if (functions.contains(parameter.function())) {
        groups.computeIfAbsent(
            parameter.group(),
            name ->
                api.groups().getOrDefault(name, List.of()).stream()
                    .filter(constants::contains)
                    .toList());
      }
    }
    groups.values().removeIf(List::isEmpty);
    Map<String, List<NativeApi.Provided>> sources = new HashMap<>(api.sources());
    sources.keySet().retainAll(functions);
    NativeApi used =
        new NativeApi(
            api.api(),
            versions,
            linker.table.reachableFrom(members.stream().flatMap(Members::typeRefs)),
            groups,
            api.groupedParameters().stream()
                .filter(p -> functions.contains(p.function()) && groups.containsKey(p.group()))
                .toList(),
            sources,
            api.sizedParameters().stream().filter(p -> functions.contains(p.function())).toList());
    return new Linked(
        new Registry(List.of(), extensions, List.of(), Optional.of(used)), linker.table);
  }

  private Extension check(Extension extension) {
    Members members = extension.members();
    if (members.constants().size() + members.functions().size() > Limits.MEMBERS) {
      diagnostics.error(
          extension.location(),
          extension.name()
              + " has more constants and functions than the limit of "
              + Limits.MEMBERS);
      return extension.withDeclarations(Members.NONE, List.of());
    }
    return extension.withDeclarations(
        new Members(
            List.of(),
            members.constants().stream().filter(this::isSound).toList(),
            members.functions().stream().filter(f -> isSound(f, true)).toList(),
            List.of()),
        List.of());
  }

  private boolean isSound(Constant constant) {
    TypeRef type = table.resolve(constant.type());
    return ((type instanceof TypeRef.Pointer ? TypeRef.Builtin.LONG_LONG : type)
                instanceof TypeRef.Builtin scalar
            && scalar.holds(constant.value()))
        || fail(constant.location(), constant.describeMisfit());
  }

  private boolean isSound(Function function, boolean mayTakeCallbacks) {
    return MemberChecker.isWithinParameterLimit(function, diagnostics)
        && (table.resolve(function.result()) == TypeRef.Builtin.UNDEFINED
            || isValue(function.result(), function, mayTakeCallbacks))
        && function.parameters().stream()
            .allMatch(parameter -> isValue(parameter.type(), function, mayTakeCallbacks));
  }

  /** What a pointer points to may be unknown; what is passed by value may not. */
  private boolean isValue(TypeRef type, Function user, boolean mayBeCallback) {
    TypeRef resolved = table.resolve(type);
    if (mayBeCallback
        && table.definition(resolved).orElse(null) instanceof TypeDefinition.Callback callback) {
      return isSound(callback.signature(), false);
    }
    return resolved instanceof TypeRef.Pointer
        || (resolved instanceof TypeRef.Builtin scalar
            && (scalar.integerBits() > 0
                || scalar.isFloatingPoint()
                || scalar == TypeRef.Builtin.BOOLEAN))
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
