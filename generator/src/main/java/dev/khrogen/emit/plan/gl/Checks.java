package dev.khrogen.emit.plan.gl;

import dev.khrogen.emit.plan.DirectCall;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Expression.Whole;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plans what a function checks before its call, with the methods of the shipped Guards and Images.
 */
record Checks(GlFunction function) {
  private static final Pattern INDIRECT =
      Pattern.compile("gl(?:Multi)?Draw(Arrays|Elements)Indirect(?:Count)?[A-Z]*");
  private static final Pattern MAPPING = Pattern.compile("glMap(Named)?Buffer(Range)?([A-Z]*)");

  /** The constants of the shipped Place. */
  private enum Place {
    CLIENT,
    CLIENT_OR_NULL,
    UNPACK,
    UNPACK_OR_NULL,
    PACK,
    PACK_OR_NULL,
    INDICES,
    INDIRECT,
    QUERY,
    VERTICES
  }

  /** Returns whether a parameter may be an offset into a buffer that OpenGL knows how to bind. */
  boolean hasBuffer(Variable parameter) {
    return parameter.isMemory()
        && new Bindings(function).mayBeOffset(parameter)
        && (parameter.access().mayBeOffset() || !function.has(Hints.Kind.CLIENT, parameter));
  }

  List<Expression> before() {
    List<Expression> checks = new ArrayList<>();
    for (Variable parameter : function.parameters()) {
      if (parameter.isMemory()) {
        checks.add(check(parameter).naming(name(), parameter.name()));
      }
    }
    if (function.hints().find(Hints.Kind.STORES, name(), Hints.ANY).isPresent()) {
      checks.add(guard("images.change"));
    }
    return checks;
  }

  /**
   * Returns what gives the result its size, if that is a mapped buffer. The result is its first
   * argument.
   */
  Optional<Expression.Invoke> mapping() {
    Matcher name = MAPPING.matcher(name());
    if (!name.matches()
        || !(function.result() instanceof ValueType.Pointer)
        || function.parameters().isEmpty()) {
      return Optional.empty();
    }
    Expression result = new Expression.Given("mapped$");
    if (name.group(2) != null) {
      return number("length", Scalar.LONG).map(length -> guard("range", result, length));
    }
    String query =
        name.group(1) == null
            ? "glGetBufferParameteriv"
            : "glGetNamedBufferParameteriv" + name.group(3);
    return number(function.parameters().get(0).declared().name(), Scalar.INT)
        .map(buffer -> guard("whole", result, buffer).naming(query));
  }

  private Expression.Invoke check(Variable memory) {
    Expression given = new Expression.Given(memory.name());
    Expression place =
        leader(memory)
            .<Expression>map(
                first ->
                    new Expression.Invoke(
                        "Place.following",
                        false,
                        List.of(new Expression.Given(first.name())),
                        List.of()))
            .orElse(new Expression.Constant("Place", place(memory).name()));
    int unit = memory.element().bytes();
    if (memory.role() instanceof Role.Text) {
      return guard(
          "text",
          given,
          new Bindings(function).counter(memory).map(DirectCall::count).orElse(new Whole(-1)),
          place);
    }
    if (function.has(Hints.Kind.PAIRS, memory)) {
      return guard("pairs", given, new Whole(unit));
    }
    if (memory.isNamed("indices")
        && memory.element() instanceof ValueType.Pointer
        && memory.extent() instanceof Extent.Counted counted) {
      Optional<Expression> count = number(counted.counter(), Scalar.INT);
      if (count.isPresent()) {
        return guard("offsets", given, count.get());
      }
    }
    return indirect(memory, given)
        .or(() -> memory.access().kept() ? Optional.empty() : image(memory, given, place))
        .or(() -> memory.access().kept() ? Optional.empty() : state(memory, given, place))
        .orElseGet(() -> guard("memory", given, bytes(memory), place));
  }

  /**
   * As in glBindBuffersRange: the first array of a count, without which alone the others may be
   * null.
   */
  private Optional<Variable> leader(Variable memory) {
    Bindings ways = new Bindings(function);
    return ways.counter(memory)
        .filter(count -> !memory.access().writes() && !hasBuffer(memory))
        .flatMap(count -> ways.optionalArrays(count).stream().findFirst())
        .filter(first -> !first.equals(memory));
  }

  private Place place(Variable memory) {
    boolean optional =
        function.has(Hints.Kind.OPTIONAL, memory) || new Bindings(function).isFirstContent(memory);
    if (memory.access().kept()) {
      return name().contains("Pointer") || name().endsWith("Arrays")
          ? Place.VERTICES
          : Place.CLIENT_OR_NULL;
    }
    if (!hasBuffer(memory)) {
      return optional ? Place.CLIENT_OR_NULL : Place.CLIENT;
    }
    Place read = optional ? Place.UNPACK_OR_NULL : Place.UNPACK;
    Place written = optional ? Place.PACK_OR_NULL : Place.PACK;
    return switch (memory.declared().name()) {
      case "indices" -> Place.INDICES;
      case "indirect" -> Place.INDIRECT;
      case "params" -> Place.QUERY;
      default -> memory.access().writes() ? written : read;
    };
  }

  /** Returns the least that some memory needs. If no length is stated, a count may allow none. */
  private Expression bytes(Variable memory) {
    int unit = memory.isWide() ? 1 : memory.element().bytes();
    if (memory.extent() instanceof Extent.Fixed fixed) {
      return new Expression.Bytes(new Whole(fixed.count() * unit), 1, 1, memory.isWide());
    }
    if (memory.extent() instanceof Extent.Counted counted) {
      Expression count = DirectCall.count(Variable.named(counted.counter(), function.parameters()));
      return new Expression.Bytes(
          count, counted.divisor(), counted.factor() * unit, memory.isWide());
    }
    boolean mayBeEmpty =
        function.parameters().stream()
            .anyMatch(
                one ->
                    !one.isMemory()
                        && (one.declared().type().baseName().startsWith("GLsizei")
                            || one.name().matches("(?i)n|n_.*|.*(count|num|size|max).*")));
    boolean isCount = memory.access().writes() && memory.name().startsWith("num");
    return new Whole((mayBeEmpty && !isCount) || memory.access().kept() ? 0 : unit);
  }

  private Optional<Expression.Invoke> indirect(Variable memory, Expression given) {
    Matcher name = INDIRECT.matcher(name());
    if (!memory.isNamed("indirect") || !name.matches()) {
      return Optional.empty();
    }
    Expression count =
        Stream.of("maxdrawcount", "drawcount", "primcount")
            .flatMap(one -> number(one, Scalar.INT).stream())
            .findFirst()
            .orElse(new Whole(1));
    Expression command = new Whole((name.group(1).equals("Arrays") ? 4 : 5) * Integer.BYTES);
    return Optional.of(
        guard(
            "indirect", given, command, count, number("stride", Scalar.INT).orElse(new Whole(0))));
  }

  private Optional<Expression.Invoke> image(Variable memory, Expression given, Expression place) {
    List<String> from = GlFunction.computedFrom(memory);
    // With a texture or a unit of its own, a function is not about the bound texture.
    boolean ofLevel =
        from.containsAll(List.of("target", "level"))
            && function.parameters().get(0).isNamed("target")
            && memory.access().writes();
    if (from.equals(List.of("width", "height")) && memory.isNamed("bitmap")) {
      return guard("images.bitmap", given, "width", "height");
    }
    if (!from.containsAll(List.of("format", "type"))) {
      return ofLevel && from.size() == 2
          ? guard("images.compressedLevel", given, "target", "level")
          : Optional.empty();
    }
    if (ofLevel) {
      return guard("images.level", given, "target", "level", "format", "type");
    }
    if (!from.contains("width")) {
      return guard("images.pixel", given, "format", "type").map(check -> check.with(place));
    }
    Expression height = number("height", Scalar.INT).orElse(new Whole(1));
    Expression depth = number("depth", Scalar.INT).orElse(new Whole(-1));

    return guard("images.image", given, "format", "type", "width")
        .map(check -> check.with(from.contains("height") ? height : new Whole(1), depth, place));
  }

  private Optional<Expression.Invoke> state(Variable memory, Expression given, Expression place) {
    List<String> from = GlFunction.computedFrom(memory);
    int unit = memory.element().bytes();
    if (from.size() == 2
        && from.get(1).equals("type")
        && List.of("count", "n").contains(from.get(0))) {
      return guard("indices", given, from.get(0), "type").map(check -> check.with(place));
    }
    if (from.size() == 2 && from.get(0).startsWith("program") && from.get(1).equals("location")) {
      return guard("uniform", given, from.get(0), "location")
          .map(check -> check.with(new Whole(unit)));
    }
    boolean named =
        from.contains("pname") || from.equals(List.of("target")) || from.equals(List.of("buffer"));
    if (!named || Bindings.isData(memory)) {
      return Optional.empty();
    }
    List<Variable> all = function.parameters();
    if (name().startsWith("glGetActive")
        && unit == Integer.BYTES
        && all.size() <= 5
        && all.size() >= 4
        && all.stream().filter(one -> one.direct() == Scalar.INT).count() == all.size() - 1) {
      Expression kind = all.size() == 5 ? new Expression.Given(all.get(1).name()) : new Whole(0);
      return guard("valuesOf", given, "pname")
          .map(
              check ->
                  check.with(
                      new Expression.Given(all.get(0).name()),
                      kind,
                      new Expression.Given(all.get(all.size() - 3).name())));
    }
    // A first parameter that is a count, as in glGetActiveUniformsiv, repeats the values.
    Expression bytes =
        number(from.get(0), Scalar.INT)
            .filter(count -> from.get(0).endsWith("Count"))
            .map(count -> Expression.bytesOf(count, memory.element()))
            .orElse(new Whole(unit));
    return guard("values", given, from.contains("pname") ? "pname" : from.get(0))
        .map(check -> check.with(bytes, place));
  }

  /** Returns a check that takes some parameters, if the function has them as ints. */
  private Optional<Expression.Invoke> guard(
      String method, Expression memory, String first, String... more) {
    List<Expression> numbers =
        Stream.concat(Stream.of(first), Stream.of(more))
            .flatMap(name -> number(name, Scalar.INT).stream())
            .toList();
    return numbers.size() == more.length + 1
        ? Optional.of(guard(method, memory).with(numbers.toArray(Expression[]::new)))
        : Optional.empty();
  }

  private static Expression.Invoke guard(String method, Expression... arguments) {
    return new Expression.Invoke("this.guards." + method, false, List.of(arguments), List.of());
  }

  private Optional<Expression> number(String name, Scalar type) {
    return function.parameters().stream()
        .filter(one -> one.isNamed(name) && one.direct() == type)
        .<Expression>map(one -> new Expression.Given(one.name()))
        .findFirst();
  }

  private String name() {
    return function.command().name();
  }
}
