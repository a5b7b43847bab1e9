package dev.khrogen.emit.gl;

import com.palantir.javapoet.TypeName;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.NativeHints;
import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.Function;
import dev.khrogen.model.type.Parameter;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.type.TypeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Classifies the parameters of functions by their types, their lengths and the hints. */
final class Arguments {
  private final NativeTypes types;
  private final TypeTable table;
  private final NativeHints hints;
  private final Map<String, Map<String, Extent>> extents = new HashMap<>();

  Arguments(NativeApi api, NativeTypes types, TypeTable table, NativeHints hints) {
    this.types = types;
    this.table = table;
    this.hints = hints;
    api.sizedParameters()
        .forEach(
            p ->
                extents
                    .computeIfAbsent(p.function(), key -> new HashMap<>())
                    .put(p.parameter(), p.extent()));
  }

  List<Argument> of(Function function) {
    List<String> names = NativeTypes.parameterNames(function);
    List<Argument> arguments = new ArrayList<>();
    for (Parameter parameter : function.parameters()) {
      arguments.add(of(function, parameter, names.get(arguments.size())));
    }
    return arguments;
  }

  private boolean isWide(TypeRef type) {
    return type instanceof TypeRef.Named named && hints.wideTypes().contains(named.name());
  }

  private Argument of(Function function, Parameter parameter, String name) {
    TypeRef type = parameter.type();
    TypeName raw = types.raw(type);
    Argument.Kind kind = raw.isPrimitive() ? Argument.Kind.VALUE : kind(function, parameter);
    if (kind.compareTo(Argument.Kind.NUMBERS) < 0) {
      return new Argument(
          parameter,
          name,
          kind,
          raw,
          TypeName.VOID,
          0,
          isWide(type),
          false,
          false,
          false,
          Optional.empty());
    }
    TypeRef.Pointer pointer = (TypeRef.Pointer) table.resolve(type);
    TypeName target = types.raw(pointer.target());
    TypeName element =
        target.isPrimitive() || target.equals(TypeName.VOID) ? target : TypeName.LONG;
    // In "const void **", what the function cannot change lies one step further.
    boolean writes =
        !pointer.isConst()
            && !(pointer.target() instanceof TypeRef.Pointer inner && inner.isConst());
    return new Argument(
        parameter,
        name,
        kind,
        raw,
        element,
        bytes(element),
        isWide(pointer.target()),
        writes,
        has(NativeHints.Kind.KEPT, function, parameter)
            && !(writes && pointer.target() instanceof TypeRef.Pointer),
        has(NativeHints.Kind.OFFSET, function, parameter),
        extent(function, parameter, writes));
  }

  private Argument.Kind kind(Function function, Parameter parameter) {
    TypeRef type = parameter.type();
    if (types.callback(type).isPresent()) {
      return Argument.Kind.CALLBACK;
    }
    if (types.isText(type, 1) || types.isText(type, 2)) {
      return types.isText(type, 1) ? Argument.Kind.TEXT : Argument.Kind.TEXTS;
    }
    if (!(type instanceof TypeRef.Pointer pointer)) {
      return Argument.Kind.HANDLE;
    }
    TypeRef target = table.resolve(pointer.target());
    if (target == TypeRef.Builtin.UNDEFINED) {
      return has(NativeHints.Kind.HANDLE, function, parameter)
          ? Argument.Kind.BARE_ADDRESS
          : Argument.Kind.DATA;
    }
    if (target instanceof TypeRef.Builtin || pointer.target() instanceof TypeRef.Pointer) {
      return NativeTypes.isCharacter(pointer.target())
          ? Argument.Kind.TEXT_OUT
          : Argument.Kind.NUMBERS;
    }
    return target instanceof TypeRef.Pointer ? Argument.Kind.HANDLES : Argument.Kind.HANDLE;
  }

  private Optional<Extent> extent(Function function, Parameter parameter, boolean writes) {
    Extent extent =
        hints
            .find(NativeHints.Kind.LEN, function.name(), parameter.name())
            .flatMap(NativeHints.Hint::extent)
            .orElse(extents.getOrDefault(function.name(), Map.of()).get(parameter.name()));
    // The number of values of a query depends on what is asked for, whatever one case has.
    if ((extent == null || (extent instanceof Extent.Fixed && writes))
        && integer(function, "pname")
        && function.parameters().get(function.parameters().size() - 1).equals(parameter)) {
      return Optional.of(new Extent.Computed(List.of("pname")));
    }
    return Optional.ofNullable(extent)
        .filter(
            known ->
                !(known instanceof Extent.Counted counted)
                    || integer(function, counted.parameter()));
  }

  private boolean integer(Function function, String name) {
    for (Parameter parameter : function.parameters()) {
      if (parameter.name().equals(name)) {
        return table.resolve(parameter.type()) instanceof TypeRef.Builtin scalar
            && scalar.integerBits() >= Integer.SIZE;
      }
    }
    return false;
  }

  private boolean has(NativeHints.Kind kind, Function function, Parameter parameter) {
    return hints.find(kind, function.name(), parameter.name()).isPresent();
  }

  private static int bytes(TypeName element) {
    if (element.equals(TypeName.LONG) || element.equals(TypeName.DOUBLE)) {
      return Long.BYTES;
    }
    return element.equals(TypeName.INT) || element.equals(TypeName.FLOAT)
        ? Integer.BYTES
        : element.equals(TypeName.SHORT) ? Short.BYTES : 1;
  }
}
