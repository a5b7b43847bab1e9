package dev.khrogen.emit.gl;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.model.type.Extent;
import dev.khrogen.model.type.Function;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the overloads of a function that take Java's own values, by rules that know no function.
 */
final class Forms {
  /** What stands for memory in a form. */
  private enum Carrier {
    ARRAY,
    BUFFER,
    OFFSET
  }

  private static final Pattern VECTOR_NAME =
      Pattern.compile("(.*[a-z0-9])(?:_v|v)([A-Z]{2,}|3DFX)?");
  private static final List<TypeName> DATA =
      List.of(
          TypeName.BYTE,
          TypeName.SHORT,
          TypeName.INT,
          TypeName.FLOAT,
          TypeName.DOUBLE,
          TypeName.LONG);
  private static final List<TypeName> PIXELS = DATA.subList(0, 5);
  private static final List<TypeName> INDICES = DATA.subList(0, 3);
  private static final ArrayTypeName STRINGS = ArrayTypeName.of(NativeTypes.STRING);

  private final Function function;
  private final List<Argument> arguments;
  private final List<Argument> memory;
  private final NativeTypes types;
  private final String method;
  private final TypeName result;

  Forms(Function function, List<Argument> arguments, NativeTypes types) {
    this.function = function;
    this.arguments = arguments;
    this.types = types;
    memory = arguments.stream().filter(Argument::isMemory).toList();
    method = types.method(function);
    result = types.raw(function.result());
  }

  /** Returns the forms, of which a later one may have the signature of an earlier. */
  List<Form> all() {
    List<Form> forms = new ArrayList<>();
    if (has(Argument.Kind.TEXT) || has(Argument.Kind.TEXTS) || has(Argument.Kind.CALLBACK)) {
      forms.add(withStrings());
    }
    if (!memory.isEmpty() && memory.stream().noneMatch(Argument::kept)) {
      elements().forEach(element -> forms.add(carrying(Carrier.ARRAY, element, Optional.empty())));
    }
    if (memory.stream().anyMatch(this::fitsBuffer)) {
      forms.add(carrying(Carrier.BUFFER, TypeName.VOID, Optional.empty()));
    }
    if (has(Argument.Kind.BARE_ADDRESS) || memory.stream().anyMatch(this::mayBeOffset)) {
      forms.add(carrying(Carrier.OFFSET, TypeName.BYTE, Optional.empty()));
    }
    withoutData().ifPresent(forms::add);
    single().ifPresent(forms::add);
    if (result.equals(TypeName.VOID)) {
      returningText(forms);
    } else if (types.isTextResult(function.result())) {
      Form form = carrying(Carrier.ARRAY, TypeName.BYTE, Optional.empty());
      form.name = JavaNames.method(function.name() + "Text");
      form.result = NativeTypes.STRING;
      forms.add(form);
    }
    return forms;
  }

  private boolean has(Argument.Kind kind) {
    return arguments.stream().anyMatch(argument -> argument.kind() == kind);
  }

  private List<TypeName> elements() {
    Optional<Argument> data =
        memory.stream().filter(argument -> argument.kind() == Argument.Kind.DATA).findFirst();
    return data.isEmpty()
        ? List.of(TypeName.VOID)
        : data.get().computedFrom().equals(List.of("count", "type"))
            ? INDICES
            : data.get().computedFrom().contains("format") ? PIXELS : DATA;
  }

  private boolean fitsBuffer(Argument argument) {
    return !argument.wide()
        && (argument.kind() == Argument.Kind.NUMBERS
            || argument.kind() == Argument.Kind.DATA
            || argument.kind() == Argument.Kind.TEXT_OUT);
  }

  /** The content of a buffer object, whose size has 64 bits, cannot itself lie in one. */
  private boolean mayBeOffset(Argument argument) {
    return argument.mayBeOffset()
        || (argument.kind() == Argument.Kind.DATA && !isBufferContent(argument));
  }

  private boolean isBufferContent(Argument argument) {
    return argument.kind() == Argument.Kind.DATA
        && counter(argument).filter(count -> count.raw().equals(TypeName.LONG)).isPresent();
  }

  /** Returns the parameter that gives the size of some memory. */
  private Optional<Argument> counter(Argument argument) {
    Optional<String> name = argument.counted().map(Extent.Counted::parameter);
    if (name.isEmpty()
        && argument.kind() == Argument.Kind.TEXT
        && argument.computedFrom().contains("length")) {
      name = Optional.of("length");
    }
    return name.flatMap(
        wanted ->
            arguments.stream()
                .filter(
                    other ->
                        other.declared().name().equals(wanted)
                            && other.kind() == Argument.Kind.VALUE)
                .findFirst());
  }

  /** As in glShaderSource: the lengths of some strings, which their terminators make needless. */
  private boolean isLengths(int index) {
    return index > 0
        && arguments.get(index - 1).kind() == Argument.Kind.TEXTS
        && arguments.get(index).declared().name().startsWith("length")
        && arguments.get(index).isMemory();
  }

  private Form start() {
    return new Form(function, arguments, method, result);
  }

  /** Only strings and callbacks are Java's here, and lengths stay, but for those of a list. */
  private Form withStrings() {
    Form form = start();
    form.basic = true;
    int last = arguments.size() - 1;
    form.varargs =
        last >= 2 && isLengths(last) && arguments.get(last - 2).raw().equals(TypeName.INT);
    for (int i = 0; i <= last; i++) {
      Argument argument = arguments.get(i);
      if (form.varargs && (i == last || i == last - 2)) {
        form.pass(i, i == last ? "MemorySegment.NULL" : arguments.get(last - 1).name() + ".length");
      } else if (argument.kind() == Argument.Kind.TEXT || argument.kind() == Argument.Kind.TEXTS) {
        form.take(argument, argument.kind() == Argument.Kind.TEXT ? NativeTypes.STRING : STRINGS);
        form.pass(i, "scratch.in(" + argument.name() + ")");
      } else {
        plain(form, i);
      }
    }
    return form;
  }

  private void plain(Form form, int index) {
    Argument argument = arguments.get(index);
    Optional<ClassName> callback =
        argument.kind() == Argument.Kind.CALLBACK
            ? types.callback(argument.declared().type())
            : Optional.empty();
    form.take(argument, callback.isPresent() ? callback.get() : argument.raw());
    form.pass(
        index,
        callback
            .map(type -> type.simpleName() + ".allocate(" + argument.name() + ")")
            .orElse(argument.name()));
    if (callback.isPresent()) {
      form.remark =
          "This form never frees the callback; to free it, pass the result of its allocate method.";
    }
  }

  /**
   * Builds a form whose counts come from its memory.
   *
   * @param element of the arrays that stand for memory without a type
   * @param text the string that is the result
   */
  private Form carrying(Carrier carrier, TypeName element, Optional<Argument> text) {
    Form form = start();
    IdentityHashMap<Argument, Argument> counted = new IdentityHashMap<>();
    for (Argument argument : memory) {
      if (!(carrier == Carrier.OFFSET && mayBeOffset(argument))
          && !text.equals(Optional.of(argument))) {
        counter(argument).ifPresent(count -> counted.putIfAbsent(count, argument));
      }
    }
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Argument source = counted.get(argument);
      if (source != null) {
        form.pass(i, count(argument, source));
      } else if (isLengths(i) || (text.isPresent() && isLengthOf(argument))) {
        form.pass(i, "MemorySegment.NULL");
      } else if (text.equals(Optional.of(argument))) {
        form.passLocal(i, "scratch.room(" + counter(argument).orElseThrow().name() + ")");
      } else if (carrier == Carrier.OFFSET
          && (argument.kind() == Argument.Kind.BARE_ADDRESS || mayBeOffset(argument))) {
        form.take(argument, TypeName.LONG);
        form.pass(i, "MemorySegment.ofAddress(" + argument.name() + ")");
      } else if (argument.isMemory()) {
        String memoryOf =
            carrier == Carrier.BUFFER && fitsBuffer(argument)
                ? buffer(form, argument)
                : array(form, argument, element);
        if (counted.containsValue(argument)) {
          form.passLocal(i, memoryOf);
        } else {
          form.pass(i, memoryOf);
        }
      } else {
        plain(form, i);
      }
    }
    return form;
  }

  /** As in glGetShaderInfoLog: where the driver says how long the string is. */
  private static boolean isLengthOf(Argument argument) {
    return argument.writes()
        && argument.kind() == Argument.Kind.NUMBERS
        && argument.declared().name().equals("length");
  }

  private String count(Argument count, Argument source) {
    if (source.kind() == Argument.Kind.TEXT) {
      return "Sizes.length(" + Form.local(source) + ")";
    }
    Extent.Counted extent = source.counted().orElseThrow();
    int unit = Math.max(1, source.bytes() * extent.factor() / extent.divisor());
    return unit == 1 && count.raw().equals(TypeName.LONG)
        ? Form.local(source) + ".byteSize()"
        : "Sizes.count("
            + Form.local(source)
            + ", "
            + (source.wide() ? source.bytesInJava() : unit)
            + ", "
            + names(source)
            + ")";
  }

  private String names(Argument argument) {
    return JavaText.quote(function.name()) + ", " + JavaText.quote(argument.name());
  }

  private String buffer(Form form, Argument argument) {
    form.take(argument, NativeTypes.bufferOf(argument.element()));
    return "Sizes.of(" + argument.name() + ", " + names(argument) + ")";
  }

  private static String array(Form form, Argument argument, TypeName element) {
    form.take(
        argument,
        switch (argument.kind()) {
          case TEXT -> NativeTypes.STRING;
          case TEXTS -> STRINGS;
          case HANDLES -> NativeTypes.arrayOf(Shape.SEGMENT);
          case DATA -> NativeTypes.arrayOf(element.equals(TypeName.VOID) ? TypeName.BYTE : element);
          default ->
              NativeTypes.arrayOf(
                  argument.element().equals(TypeName.BOOLEAN) ? TypeName.BYTE : argument.element());
        });
    String copy =
        "scratch.in("
            + argument.name()
            + (argument.wide() ? ", " + argument.bytesInJava() : "")
            + ")";
    return argument.writes() ? "scratch.out(" + copy + ", " + argument.name() + ")" : copy;
  }

  /**
   * As in glBufferData: only a size, for a function that makes a buffer and has no offset in it.
   */
  private Optional<Form> withoutData() {
    if (memory.size() != 1
        || memory.get(0).writes()
        || !isBufferContent(memory.get(0))
        || arguments.stream().anyMatch(a -> a.declared().name().equals("offset"))) {
      return Optional.empty();
    }
    Form form = start();
    form.remark = "This form leaves the content undefined.";
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isMemory()) {
        form.pass(i, "MemorySegment.NULL");
      } else {
        plain(form, i);
      }
    }
    return Optional.of(form);
  }

  /** As in glGenBuffers, glGetInteger and glDeleteBuffers: one value in place of an array. */
  private Optional<Form> single() {
    List<Argument> lists =
        IntStream.range(0, arguments.size())
            .filter(
                i ->
                    arguments.get(i).isMemory()
                        && arguments.get(i).kind() != Argument.Kind.TEXT
                        && !isLengths(i))
            .mapToObj(arguments::get)
            .toList();
    if (lists.size() != 1 || lists.get(0).kept() || lists.get(0).wide()) {
      return Optional.empty();
    }
    Argument list = lists.get(0);
    Matcher vector = VECTOR_NAME.matcher(function.name());
    Optional<String> scalarName =
        vector.matches()
            ? Optional.of(
                JavaNames.method(vector.group(1) + requireNonNullElse(vector.group(2), "")))
            : Optional.empty();
    boolean counted = list.counted().filter(extent -> extent.factor() == 1).isPresent();
    boolean numbers = list.kind() == Argument.Kind.NUMBERS;
    if (list.kind() == Argument.Kind.TEXTS) {
      return counted
          ? Optional.of(
              single(
                  list,
                  method,
                  NativeTypes.STRING,
                  "scratch.in(new String[] {" + list.name() + "})"))
          : Optional.empty();
    }
    if (!list.writes()) {
      boolean fits =
          numbers
              && list.element().equals(TypeName.INT)
              && (scalarName.isEmpty() ? counted : list.computedFrom().equals(List.of("pname")));
      return fits
          ? Optional.of(
              single(
                  list,
                  scalarName.orElse(method),
                  TypeName.INT,
                  "scratch.one(" + list.name() + ")"))
          : Optional.empty();
    }
    boolean one =
        counted
            || list.extent()
                .map(
                    extent ->
                        extent instanceof Extent.Computed || extent.equals(new Extent.Fixed(1)))
                .orElse(true);
    if (!one
        || !result.equals(TypeName.VOID)
        || !(numbers || list.kind() == Argument.Kind.HANDLES)
        || list.mayBeOffset()) {
      return Optional.empty();
    }
    Form form =
        single(
            list, scalarName.orElse(method), TypeName.VOID, "scratch.result(" + list.bytes() + ")");
    form.result = numbers ? list.element() : Shape.SEGMENT;
    form.returned = Optional.of(list);
    return Optional.of(form);
  }

  private Form single(Argument list, String name, TypeName type, String memoryOf) {
    Form form = start();
    form.name = name;
    Optional<Argument> count = counter(list);
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (argument.equals(list) && type.equals(TypeName.VOID)) {
        form.passLocal(i, memoryOf);
      } else if (argument.equals(list)) {
        form.take(argument, type);
        form.pass(i, memoryOf);
      } else if (count.equals(Optional.of(argument))) {
        form.pass(i, Integer.toString(list.counted().orElseThrow().divisor()));
      } else if (argument.isMemory()) {
        form.pass(i, isLengths(i) ? "MemorySegment.NULL" : array(form, argument, TypeName.VOID));
      } else {
        plain(form, i);
      }
    }
    return form;
  }

  /** As in glGetShaderInfoLog: one form with the size of the buffer, and one that finds it out. */
  private void returningText(List<Form> forms) {
    List<Argument> texts =
        memory.stream().filter(argument -> argument.kind() == Argument.Kind.TEXT_OUT).toList();
    Optional<Argument> size =
        texts.size() == 1
            ? counter(texts.get(0)).filter(count -> count.raw().equals(TypeName.INT))
            : Optional.empty();
    if (size.isEmpty()
        || memory.stream()
            .anyMatch(other -> !other.equals(texts.get(0)) && counter(other).equals(size))) {
      return;
    }
    for (Carrier carrier : List.of(Carrier.ARRAY, Carrier.BUFFER)) {
      returningText(forms, carrier, texts.get(0), size.get());
    }
  }

  private void returningText(List<Form> forms, Carrier carrier, Argument text, Argument size) {
    Form sized = carrying(carrier, TypeName.VOID, Optional.of(text));
    sized.result = NativeTypes.STRING;
    sized.returned = Optional.of(text);
    Form whole = start();
    whole.result = NativeTypes.STRING;
    whole.returned = sized.returned;
    whole.remark = "This form returns all of the text.";
    sized.parameters.stream()
        .filter(taken -> !taken.argument().equals(size))
        .forEach(whole.parameters::add);
    whole.delegation =
        Optional.of(
            "CStrings.whole("
                + size.name()
                + " -> this."
                + method
                + sized.parameters.stream()
                    .map(taken -> taken.argument().name())
                    .collect(joining(", ", "(", "))")));
    forms.add(sized);
    forms.add(whole);
  }
}
