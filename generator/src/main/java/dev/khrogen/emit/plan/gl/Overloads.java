package dev.khrogen.emit.plan.gl;

import static dev.khrogen.emit.plan.JavaType.Named.STRING;
import static java.util.Objects.requireNonNullElse;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.Binding;
import dev.khrogen.emit.plan.Expression;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.JavaType.Scalar;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.emit.plan.gl.Bindings.Carrier;
import dev.khrogen.model.c.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the overloads of a function that take Java's own values, by rules that know no function. A
 * later one may have the signature of an earlier.
 */
final class Overloads {
  private static final Pattern VECTOR_NAME =
      Pattern.compile("(.*[a-z0-9])(?:_v|v)([A-Z]{2,}|3DFX)?");
  private static final List<Scalar> DATA =
      List.of(Scalar.BYTE, Scalar.SHORT, Scalar.INT, Scalar.FLOAT, Scalar.DOUBLE, Scalar.LONG);
  private static final List<Scalar> PIXELS = DATA.subList(0, 5);
  private static final List<Scalar> INDICES = DATA.subList(0, 3);

  private final GlFunction function;
  private final List<Variable> parameters;
  private final List<Variable> memory;
  private final Bindings ways;

  Overloads(GlFunction function) {
    this.function = function;
    parameters = function.parameters();
    memory = parameters.stream().filter(Variable::isMemory).toList();
    ways = new Bindings(function);
  }

  /** Only strings and callbacks are Java's here, and lengths stay, but for those of a list. */
  Optional<Form> withStrings() {
    if (parameters.stream()
        .noneMatch(one -> isText(one) || one.element() instanceof ValueType.Callback)) {
      return Optional.empty();
    }
    List<Binding> bindings = new ArrayList<>();
    parameters.forEach(
        one -> bindings.add(isText(one) ? Bindings.array(one, Scalar.BYTE) : Bindings.plain(one)));
    int last = parameters.size() - 1;
    if (last >= 2 && ways.isLengths(last) && parameters.get(last - 2).direct() == Scalar.INT) {
      Variable texts = parameters.get(last - 1);
      bindings.set(
          last - 2,
          Binding.supplying(parameters.get(last - 2), new Expression.ArrayLength(texts.name())));
      bindings.set(
          last - 1,
          Binding.taking(texts, new JavaType.Varargs(STRING), bindings.get(last - 1).argument()));
      bindings.set(last, Binding.supplying(parameters.get(last), new Expression.NoMemory()));
    }
    return Optional.of(form(function.method(), bindings));
  }

  /**
   * Returns those with arrays, buffers, offsets and single values, and those that return a string.
   */
  List<Form> others() {
    List<Form> forms = new ArrayList<>();
    if (!memory.isEmpty() && memory.stream().noneMatch(one -> one.access().kept())) {
      elements().forEach(element -> forms.add(carrying(Carrier.ARRAY, element)));
    }
    if (memory.stream().anyMatch(Bindings::fitsBuffer)) {
      forms.add(carrying(Carrier.BUFFER, Scalar.BYTE));
    }
    if (parameters.stream().anyMatch(ways::mayBeOffset)) {
      Form offsets = carrying(Carrier.OFFSET, Scalar.BYTE);
      boolean misleads =
          memory.stream().anyMatch(ways::mayBeOffset)
              && memory.stream().noneMatch(new Checks(function)::hasBuffer);
      forms.add(misleads ? offsets.with(Form.Remark.TAKES_NO_OFFSET) : offsets);
    }
    forms.addAll(withOwnCount());
    withoutData().ifPresent(forms::add);
    single().ifPresent(forms::add);
    if (function.result() instanceof ValueType.Untyped) {
      forms.addAll(returningWrittenText());
    } else if (function.returnsText()) {
      List<Binding> bindings = ways.carrying(Carrier.ARRAY, Scalar.BYTE, Optional.empty());
      String name = JavaNames.method(function.command().name() + "Text");
      forms.add(
          Form.of(
              function.command(),
              name,
              STRING.orNull(),
              bindings,
              new Form.Returns(new Expression.TextAt(call(bindings)))));
    }
    forms.addAll(new Shorthands(function).all());
    return forms;
  }

  /** As in glGetDebugMessageLog: a count that stays, as all of its outputs may be null. */
  private List<Form> withOwnCount() {
    Optional<Variable> count =
        memory.stream()
            .filter(one -> one.access().writes())
            .flatMap(one -> ways.counter(one).stream())
            .findFirst()
            .filter(one -> ways.optionalArrays(one).size() > 1);
    return count.stream()
        .flatMap(
            own ->
                Stream.of(Carrier.ARRAY, Carrier.BUFFER)
                    .map(
                        carrier ->
                            form(
                                function.method(),
                                ways.carrying(carrier, Scalar.BYTE, Optional.empty()).stream()
                                    .map(
                                        one ->
                                            one.variable().equals(own) ? Bindings.plain(own) : one)
                                    .toList())))
        .toList();
  }

  private static boolean isText(Variable parameter) {
    return parameter.role() instanceof Role.Text || parameter.role() instanceof Role.Texts;
  }

  /** Returns the types of array that stand for memory without a type. */
  private List<Scalar> elements() {
    List<String> sizedBy =
        memory.stream()
            .filter(Bindings::isData)
            .findFirst()
            .map(GlFunction::computedFrom)
            .orElse(null);
    if (sizedBy == null) {
      return List.of(Scalar.BYTE);
    }
    if (sizedBy.equals(List.of("count", "type"))) {
      return INDICES;
    }
    return sizedBy.contains("format") ? PIXELS : DATA;
  }

  private Form carrying(Carrier carrier, Scalar data) {
    return form(function.method(), ways.carrying(carrier, data, Optional.empty()));
  }

  /**
   * As in glBufferData: only a size, for a function that makes a buffer and has no offset in it.
   */
  private Optional<Form> withoutData() {
    if (memory.size() != 1 || !ways.isFirstContent(memory.get(0))) {
      return Optional.empty();
    }
    List<Binding> bindings =
        parameters.stream()
            .map(
                one ->
                    one.isMemory()
                        ? Binding.supplying(one, new Expression.NoMemory())
                        : Bindings.plain(one))
            .toList();
    return Optional.of(
        form(function.method(), bindings).with(Form.Remark.LEAVES_CONTENT_UNDEFINED));
  }

  /** As in glGenBuffers, glGetInteger and glDeleteBuffers: one value in place of an array. */
  private Optional<Form> single() {
    List<Variable> lists =
        IntStream.range(0, parameters.size())
            .filter(i -> !ways.isLengths(i))
            .mapToObj(parameters::get)
            .filter(one -> one.isMemory() && !(one.role() instanceof Role.Text))
            .toList();
    if (lists.size() != 1 || lists.get(0).access().kept() || lists.get(0).isWide()) {
      return Optional.empty();
    }
    Variable list = lists.get(0);
    return list.access().writes() ? returningOne(list) : takingOne(list);
  }

  private Optional<Form> takingOne(Variable list) {
    if (list.role() instanceof Role.Texts) {
      Binding one = Binding.taking(list, STRING.orNull(), new Expression.OneText(list.name()));
      return isCountedByOnes(list)
          ? Optional.of(form(function.method(), around(one)))
          : Optional.empty();
    }
    Optional<String> scalarName = scalarName();
    boolean fits =
        isCountedByOnes(list)
            || (scalarName.isPresent() && GlFunction.computedFrom(list).equals(List.of("pname")));
    Binding one = Binding.taking(list, Scalar.INT, new Expression.OneInt(list.name()));
    return fits && list.element().java() == Scalar.INT
        ? Optional.of(form(scalarName.orElse(function.method()), around(one)))
        : Optional.empty();
  }

  private Optional<Form> returningOne(Variable list) {
    Extent extent = list.extent();
    boolean one =
        isCountedByOnes(list)
            || extent instanceof Extent.Unstated
            || extent instanceof Extent.Computed
            || extent.equals(new Extent.Fixed(1));
    if (!one
        || !(function.result() instanceof ValueType.Untyped)
        || !(Bindings.isNumbers(list) || Bindings.isHandles(list))
        || (list.access().mayBeOffset() && !GlFunction.computedFrom(list).contains("pname"))) {
      return Optional.empty();
    }
    // As in LWJGL, a pointer that is declared with its star comes back as a number.
    ValueType type =
        list.element() instanceof ValueType.Pointer
            ? new ValueType.Numeric(Scalar.LONG, Primitive.INT64, false)
            : list.element();
    List<Binding> bindings =
        around(
            Binding.supplying(list, new Expression.RoomForOne(type.bytes())).inLocal().asResult());
    Form.Ending ending =
        new Form.Reads(call(bindings), new Expression.WrittenValue(type, list.local()), false);
    return Optional.of(
        Form.of(
            function.command(),
            scalarName().orElse(function.method()),
            type.java(),
            bindings,
            ending));
  }

  private static boolean isCountedByOnes(Variable list) {
    return list.extent() instanceof Extent.Counted counted && counted.factor() == 1;
  }

  /** Returns glGetInteger for glGetIntegerv. */
  Optional<String> scalarName() {
    Matcher vector = VECTOR_NAME.matcher(function.command().name());
    return vector.matches()
        ? Optional.of(JavaNames.method(vector.group(1) + requireNonNullElse(vector.group(2), "")))
        : Optional.empty();
  }

  /** Binds the other parameters of a function whose list has one element. */
  private List<Binding> around(Binding list) {
    List<Binding> bindings = new ArrayList<>();
    for (Variable parameter : parameters) {
      if (parameter.name().equals(list.variable().name())) {
        bindings.add(list);
      } else if (list.variable().extent() instanceof Extent.Counted counted
          && parameter.isNamed(counted.counter())) {
        bindings.add(Binding.supplying(parameter, new Expression.Whole(counted.divisor())));
      } else if (ways.isLengths(bindings.size())) {
        bindings.add(Binding.supplying(parameter, new Expression.NoMemory()));
      } else {
        bindings.add(
            parameter.isMemory()
                ? Bindings.array(parameter, Scalar.BYTE)
                : Bindings.plain(parameter));
      }
    }
    return bindings;
  }

  /** As in glGetShaderInfoLog: one form with the size of the buffer, and one that finds it out. */
  private List<Form> returningWrittenText() {
    List<Variable> texts = memory.stream().filter(Bindings::isTextOut).toList();
    Optional<Variable> size =
        texts.size() == 1
            ? ways.counter(texts.get(0)).filter(count -> count.direct() == Scalar.INT)
            : Optional.empty();
    if (size.isEmpty()
        || memory.stream()
                .flatMap(one -> ways.counter(one).stream())
                .filter(count -> count.name().equals(size.get().name()))
                .count()
            > 1) {
      return List.of();
    }
    List<Form> forms = new ArrayList<>();
    for (Carrier carrier : List.of(Carrier.ARRAY, Carrier.BUFFER)) {
      List<Binding> bindings = ways.carrying(carrier, Scalar.BYTE, Optional.of(texts.get(0)));
      Form.Ending ending =
          new Form.Reads(call(bindings), new Expression.WrittenText(texts.get(0).local()), false);
      Form sized = Form.of(function.command(), function.method(), STRING, bindings, ending);
      forms.add(sized);
      forms.add(whole(sized, size.get()));
    }
    return forms;
  }

  private Form whole(Form sized, Variable size) {
    List<Binding> passed =
        sized.head().parameters().stream()
            .map(one -> Binding.asGiven(one.variable(), one.type()))
            .toList();
    List<Binding> taken =
        Stream.concat(
                passed.stream().filter(one -> !one.variable().name().equals(size.name())),
                sized.written().stream()
                    .map(text -> Binding.supplying(text, new Expression.NoMemory()).asResult()))
            .toList();
    Form.Ending ending = new Form.Returns(new Expression.WholeText(size.name(), call(passed)));
    return Form.of(function.command(), function.method(), STRING, taken, ending)
        .with(Form.Remark.RETURNS_WHOLE_TEXT);
  }

  /** Returns a form with the function's own result. */
  Form form(String name, List<Binding> bindings) {
    Form.Ending ending =
        function.result() instanceof ValueType.Untyped
            ? new Form.Runs(call(bindings))
            : new Form.Returns(call(bindings));
    return Form.of(function.command(), name, function.result().java(), bindings, ending);
  }

  private Expression.Call call(List<Binding> bindings) {
    return Binding.call(function.method(), bindings);
  }
}
