package dev.khrogen.emit.plan.gl;

import static dev.khrogen.emit.plan.JavaType.Named.STRING;

import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the rarer overloads, which a program written for LWJGL expects. */
record Shorthands(GlFunction function) {
  private static final JavaType BYTE_BUFFER = Scalar.BYTE.buffer();
  private static final JavaType CHARACTERS = new JavaType.Named("CharSequence");

  /** The type of an index in each kind of buffer. */
  private static final Map<Scalar, Integer> INDEX_TYPES =
      new EnumMap<>(Map.of(Scalar.BYTE, 0x1401, Scalar.SHORT, 0x1403, Scalar.INT, 0x1405));

  /** Returns a form that takes any characters for the strings of another. */
  static Optional<Form> withCharacters(Form form) {
    Head head = form.head();
    if (head.parameters().stream().noneMatch(Shorthands::isText)) {
      return Optional.empty();
    }
    List<Binding> bindings = new ArrayList<>();

    for (Head.Parameter parameter : head.parameters()) {
      JavaType type = parameter.type();
      boolean one = type.erasure().equals(STRING);
      if (isText(parameter)) {
        JavaType many =
            type instanceof JavaType.Varargs
                ? new JavaType.Varargs(CHARACTERS)
                : new JavaType.ArrayOf(CHARACTERS).orNull();
        bindings.add(
            Binding.taking(
                parameter.variable(),
                one ? CHARACTERS.orNull() : many,
                invoke("CStrings.of", new Expression.Given(parameter.name()))));

      } else {
        bindings.add(Binding.asGiven(parameter.variable(), type));
      }
    }
    Expression call = Binding.call(head.name(), bindings);
    return Optional.of(
        Form.of(
                form.command(),
                head.name(),
                head.result(),
                bindings,
                head.returns() ? new Form.Returns(call) : new Form.Runs(call))
            .with(Form.Remark.CONVERTS));
  }

  List<Form> all() {
    List<Variable> lists = function.parameters().stream().filter(Variable::isMemory).toList();
    List<Form> forms = new ArrayList<>();
    if (lists.size() == 1) {
      forms.addAll(withIndices(lists.get(0)));
    } else if (lists.size() == 2
        && function.result() instanceof ValueType.Untyped
        && Bindings.isNumbers(lists.get(1))
        && lists.get(1).access().writes()) {
      forms.addAll(returningLast(lists.get(0), lists.get(1)));
    }
    if (new Checks(function).mapping().isPresent()) {
      forms.addAll(mappingBuffers());
    }
    return forms;
  }

  private static boolean isText(Head.Parameter parameter) {
    return parameter.type().erasure().equals(STRING)
        || parameter.type().erasure().equals(Bindings.STRINGS);
  }

  /** As in glDrawElements: the count and the type of the indices come from their buffer. */
  private List<Form> withIndices(Variable indices) {
    List<String> from = GlFunction.computedFrom(indices);
    if (!Bindings.isData(indices)
        || from.size() != 2
        || !from.get(1).equals("type")
        || !List.of("count", "n").contains(from.get(0))
        || function.parameters().stream()
                .filter(one -> from.contains(one.declared().name()) && one.direct() == Scalar.INT)
                .count()
            != 2) {
      return List.of();
    }
    List<Form> forms = new ArrayList<>();
    INDEX_TYPES.forEach(
        (element, type) -> {
          List<Binding> bindings =
              bind(
                  Map.of(
                      from.get(0),
                      one ->
                          Binding.supplying(
                              one,
                              new Expression.Count(
                                  indices.local(),
                                  element.bytes(),
                                  false,
                                  function.command().name(),
                                  indices.name())),
                      "type",
                      one -> Binding.supplying(one, new Expression.Whole(type)),
                      indices.declared().name(),
                      one ->
                          Binding.taking(
                                  one,
                                  element.buffer(),
                                  new Expression.Buffer(function.command().name(), one.name()))
                              .inLocal()));
          forms.add(new Overloads(function).form(function.method(), bindings));
        });
    return forms;
  }

  /**
   * One value comes back for one that goes in, as in glGetActiveUniformsi, or beside another
   * output, as in glGetSynci.
   */
  private List<Form> returningLast(Variable first, Variable last) {
    Map<String, Function<Variable, Binding>> special = new HashMap<>();
    special.put(
        last.declared().name(),
        one ->
            Binding.supplying(one, new Expression.RoomForOne(one.element().bytes()))
                .inLocal()
                .asResult());
    boolean counted =
        first.extent() instanceof Extent.Counted extent
            && extent.isPlain()
            && (last.extent().equals(extent)
                || GlFunction.computedFrom(last).contains(extent.counter()));
    Optional<Variable> counter = new Bindings(function).counter(counted ? first : last);
    counter.ifPresent(
        count ->
            special.put(
                count.declared().name(), one -> Binding.supplying(one, new Expression.Whole(1))));
    List<Function<Variable, Binding>> ways = new ArrayList<>();
    if (last.isWide() || first.isWide() || !last.element().isNumber()) {
      return List.of();
    } else if (counted && first.role() instanceof Role.Texts) {
      ways.add(one -> Binding.taking(one, STRING, new Expression.OneText(one.name())));
    } else if (counted && !first.access().writes() && first.element().java() == Scalar.INT) {
      ways.add(one -> Binding.taking(one, Scalar.INT, new Expression.OneInt(one.name())));
    } else if (first.access().writes()
        && first.extent() instanceof Extent.Fixed
        && first.element().java() == Scalar.INT
        && (last.extent() instanceof Extent.Counted extent
            ? extent.isPlain() && first.isNamed("length")
            : last.extent().equals(new Extent.Fixed(1)))) {
      ways.add(
          one ->
              Binding.taking(
                  one,
                  Scalar.INT.buffer().orNull(),
                  new Expression.Buffer(function.command().name(), one.name())));
      if (first.isNamed("length")) {
        ways.add(one -> Binding.supplying(one, new Expression.NoMemory()));
      }
    }
    List<Form> forms = new ArrayList<>();
    for (Function<Variable, Binding> way : ways) {
      special.put(first.declared().name(), way);
      List<Binding> bindings = bind(special);
      Form.Ending ending =
          new Form.Reads(
              Binding.call(function.method(), bindings),
              new Expression.WrittenValue(last.element(), last.local()),
              false);
      forms.add(
          Form.of(
              function.command(),
              new Overloads(function).scalarName().orElse(function.method()),
              last.element().java(),
              bindings,
              ending));
    }
    return forms;
  }

  /**
   * Java cannot overload by the result, so one has another name, and one LWJGL's last parameter.
   */
  private List<Form> mappingBuffers() {
    List<Binding> bindings = bind(Map.of());
    Form.Ending ending =
        new Form.Returns(invoke("Sizes.bytes", Binding.call(function.method(), bindings)));
    List<Binding> withOld = new ArrayList<>(bindings);
    Declaration first = function.parameters().get(0).declared();
    Declaration unused =
        new Declaration("unused", CType.Pointer.ANY, 0, Declaration.Usage.NONE, first.location());
    withOld.add(
        Binding.asGiven(
            new Variable(unused, "unused$", new Role.Address(false)), BYTE_BUFFER.orNull()));
    return Stream.of(
            Form.of(
                function.command(),
                function.method() + "Bytes",
                BYTE_BUFFER.orNull(),
                bindings,
                ending),
            Form.of(function.command(), function.method(), BYTE_BUFFER.orNull(), withOld, ending))
        .map(form -> form.with(Form.Remark.RETURNS_BUFFER))
        .toList();
  }

  private List<Binding> bind(Map<String, Function<Variable, Binding>> special) {
    return function.parameters().stream()
        .map(one -> special.getOrDefault(one.declared().name(), Bindings::plain).apply(one))
        .toList();
  }

  private static Expression invoke(String method, Expression argument) {
    return new Expression.Invoke(method, false, List.of(argument), List.of());
  }
}
