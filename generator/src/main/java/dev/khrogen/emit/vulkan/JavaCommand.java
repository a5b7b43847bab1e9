package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a command as Java would have it, under its name without the prefix: arrays bring their
 * counts, what it writes is its result, an error throws, and the allocator is the default one.
 */
final class JavaCommand {
  private static final String INCOMPLETE = "VK_INCOMPLETE";

  private final RawCommand raw;
  private final VulkanApi.Command command;
  private final VulkanNames names;
  private final JavaText text;
  private final Javadoc doc;
  private final StringJoiner parameters = new StringJoiner(", ", "(", ")");
  private final List<String> statements = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();
  private final Map<Declaration, String> passed = new HashMap<>();
  private final Optional<Declaration> output;

  /** The pointer to the count, if the command is called once for that and once for the elements. */
  private final Optional<Declaration> listCount;

  JavaCommand(RawCommand raw, VulkanNames names, JavaText text) {
    this.raw = raw;
    this.names = names;
    this.text = text;
    command = raw.command;
    doc = Javadoc.of("Calls %s.", Html.code(command.name()));
    output = findOutput();
    listCount = output.flatMap(raw::counter).filter(count -> !count.isValue());
  }

  private Optional<Declaration> findOutput() {
    List<Declaration> written =
        command.parameters().stream()
            .filter(
                p ->
                    p.pointers() > 0
                        && !p.isConst()
                        && !(names.api.type(p.type()) instanceof VulkanType.Opaque
                            && p.pointers() == 1))
            .toList();
    if (written.isEmpty()
        || !(raw.resultType(text).equals("void") || !command.successCodes().isEmpty())) {
      return Optional.empty();
    }
    Declaration last = written.get(written.size() - 1);
    boolean elements = last.pointers() == 1 && names.hasElements(last);
    boolean fits =
        raw.counter(last).filter(count -> !count.isValue()).isPresent()
            ? written.size() == 2
                && raw.counter(last).equals(Optional.of(written.get(0)))
                && (elements || isBytes(last))
            : written.size() == 1
                && (last.length().isEmpty()
                    ? elements || last.pointers() == 2
                    : elements && names.isHandle(last) && raw.elements(last).isPresent());
    return fits && last.dimensions().isEmpty() ? Optional.of(last) : Optional.empty();
  }

  private static boolean isBytes(Declaration parameter) {
    return parameter.type().equals("void") && parameter.pointers() == 1;
  }

  private boolean isList(Declaration parameter) {
    return parameter.isConst()
        && parameter.pointers() == 1
        && parameter.dimensions().isEmpty()
        && (names.hasElements(parameter) || isBytes(parameter))
        && raw.counter(parameter).filter(Declaration::isValue).isPresent();
  }

  void write(String method) {
    command.parameters().forEach(this::take);
    command.parameters().stream().filter(Declaration::isValue).forEach(this::count);
    boolean checks = !command.successCodes().isEmpty() && raw.resultType(text).equals("int");
    boolean tells =
        command.successCodes().stream()
                    .filter(code -> listCount.isEmpty() || !code.equals(INCOMPLETE))
                    .count()
                > 1
            && checks;
    List<String> body = new ArrayList<>();
    String value = output.map(written -> prepare(written, checks, body)).orElse("");
    String type =
        output.map(this::outputType).orElse(checks && !tells ? "void" : raw.resultType(text));
    if (listCount.isEmpty()) {
      body.add(
          (tells || (output.isEmpty() && !type.equals("void"))
                  ? raw.resultType(text) + " result = "
                  : "")
              + call(checks)
              + ";");
    }
    if (tells && output.isPresent()) {
      type =
          "Outcome<"
              + Map.of(
                      "int", "Integer", "long", "Long", "boolean", "Boolean", "float", "Float",
                      "double", "Double", "short", "Short", "byte", "Byte")
                  .getOrDefault(type, type)
              + ">";
      value = "new Outcome<>(result, " + value + ")";
    }
    if (!type.equals("void")) {
      body.add("return " + (output.isPresent() ? value : "result") + ";");
      doc.returns(
          "%s",
          output
              .map(written -> Html.of("what it writes to %s", Html.code(written.name())))
              .orElse(
                  tells ? Html.codeSeries(command.successCodes(), "or") : Html.text("its result")));
    }
    text.member(checks ? doc.throwsIf("VulkanException", "if it returns an error") : doc)
        .open("public " + type + " " + method + parameters);
    boolean scratch =
        !statements.isEmpty() || body.stream().anyMatch(line -> line.contains("scratch."));
    if (scratch) {
      text.line("Scratch scratch = Scratch.open();").open("try");
    }
    statements.forEach(text::line);

    body.forEach(this::statement);
    if (scratch) {
      text.next("finally");
      kept.forEach(local -> RawCommand.fence(local, text));
      text.line("scratch.close();").close();
    }
    text.close();
  }

  private void statement(String line) {
    if (line.endsWith(" {")) {
      text.open(line.substring(0, line.length() - 2));
    } else if (line.equals("}")) {
      text.close();
    } else {
      text.line(line);
    }
  }

  private void take(Declaration parameter) {
    String local = raw.local(parameter);
    boolean derived =
        command.parameters().stream()
            .anyMatch(other -> isList(other) && raw.counter(other).equals(Optional.of(parameter)));
    boolean returned =
        output.equals(Optional.of(parameter))
            && !(raw.isOneStruct(parameter)
                && VulkanNames.isChainable(names.api.type(parameter.type())));
    passed.put(parameter, local);
    if (derived || returned || listCount.equals(Optional.of(parameter))) {
      return;
    }
    if (parameter.name().equals("pAllocator") && raw.isOneStruct(parameter)) {
      passed.put(parameter, "null");
      return;
    }
    String type = raw.type(parameter, text);
    if (parameter.isText() && parameter.pointers() == 1) {
      type = parameter.optional() ? names.nullable(ClassName.get(String.class), text) : "String";
      passed.put(parameter, "scratch.in(" + local + ")");
    } else if (isList(parameter)
        || (parameter.isConst()
            && parameter.pointers() == 0
            && !parameter.isValue()
            && names.isNumber(parameter))) {
      type = array(parameter, local);
    }
    parameters.add(type + " " + local);
    doc.param(
        local,
        "%s%s",
        Html.code(parameter.text()),
        parameter.optional() && isList(parameter) ? ", which may be empty" : "");
  }

  /**
   * Copies an array into the local variable with a dollar, which no parameter has, and returns its
   * type.
   */
  private String array(Declaration parameter, String local) {
    passed.put(parameter, local + "$");
    String start = "MemorySegment " + local + "$ = ";
    if (names.isStruct(parameter)) {
      statements.add(
          start + names.of(parameter.type()).simpleName() + ".TYPE.copy(" + local + ", scratch);");
      kept.add(local);
    } else if (isBytes(parameter)) {
      statements.add(
          start
              + local
              + ".isNative() ? "
              + local
              + " : scratch.take("
              + local
              + ".byteSize()).copyFrom("
              + local
              + ");");
      return "MemorySegment";
    } else {
      statements.add(
          start
              + "scratch.in("
              + (names.isHandle(parameter) ? "Pointers.of(" + local + ")" : local)
              + ");");
    }
    return names.isNumber(parameter)
        ? names.word(parameter.type()) + "[]"
        : VulkanNames.list(names.of(parameter.type()).simpleName(), text);
  }

  /**
   * Works a count out from the longest of its arrays; each of the others must be as long, or empty.
   */
  private void count(Declaration count) {
    List<Declaration> arrays =
        command.parameters().stream()
            .filter(other -> isList(other) && raw.counter(other).equals(Optional.of(count)))
            .toList();
    arrays.stream()
        .map(
            array ->
                "Sizes.count("
                    + raw.local(array)
                    + "$, "
                    + names.size(array)
                    + ", "
                    + VulkanNames.quoted(command.name(), array.name())
                    + ")")
        .reduce((first, next) -> "Math.max(" + first + ", " + next + ")")
        .ifPresent(length -> statements.add("int " + raw.local(count) + " = " + length + ";"));
    arrays.forEach(
        array ->
            passed.put(
                array,
                "Pointers.counted("
                    + raw.local(array)
                    + "$, "
                    + raw.local(count)
                    + " * "
                    + names.size(array)
                    + "L, "
                    + VulkanNames.quoted(command.name(), array.name())
                    + ")"));
  }

  private String call(boolean checks) {
    String call =
        command.parameters().stream()
            .map(passed::get)
            .collect(Collectors.joining(", ", "this." + raw.method() + "(", ")"));
    return checks ? "check(" + JavaText.quote(command.name()) + ", " + call + ")" : call;
  }

  private String outputType(Declaration written) {
    if (written.length().isEmpty()) {
      return text.type(written.pointers() > 1 ? Shape.SEGMENT : names.value(written.type()));
    }
    return isBytes(written)
        ? "byte[]"
        : names.isNumber(written)
            ? names.word(written.type()) + "[]"
            : VulkanNames.list(names.of(written.type()).simpleName(), text);
  }

  /**
   * Adds the statements that make room for the output, and returns the expression that reads it.
   */
  private String prepare(Declaration written, boolean checks, List<String> body) {
    String local = raw.local(written);
    if (listCount.isPresent()) {
      return enumerate(written, listCount.get(), checks, body);
    }
    if (raw.isOneStruct(written)) {
      if (!VulkanNames.isChainable(names.api.type(written.type()))) {
        body.add(outputType(written) + " " + local + " = new " + outputType(written) + "();");
      }
      return local;
    }
    if (written.length().isPresent()) {
      body.add(
          "MemorySegment "
              + local
              + " = scratch.take("
              + raw.elements(written).orElseThrow()
              + " * 8L).fill((byte) 0);");
      return elements(written, local);
    }
    body.add("MemorySegment " + local + " = scratch.result(8);");
    return written.pointers() > 1
        ? local + ".get(" + text.type(Shape.SEGMENT.peerClass("ValueLayout")) + ".ADDRESS, 0)"
        : names.fromWord(
            written.type(), local + ".get(" + names.layout(written.type(), text) + ", 0)");
  }

  /** The number may grow between the two calls, which the second then reports. */
  private String enumerate(
      Declaration written, Declaration count, boolean checks, List<String> body) {
    String local = raw.local(written);
    String number = "Pointers.count(" + raw.local(count) + ", " + names.size(count) + ")";
    boolean structs = names.isStruct(written);
    String element = structs ? names.of(written.type()).simpleName() : "";
    boolean repeats =
        checks
            && command.successCodes().contains(INCOMPLETE)
            && names.api.values().containsKey(INCOMPLETE);
    body.add("MemorySegment " + raw.local(count) + " = scratch.result(8);");
    body.add((structs ? "StructArray<" + element + "> " : "MemorySegment ") + local + ";");
    if (checks) {
      body.add("int result;");
    }
    if (repeats) {
      body.add("while (true) {");
    }
    passed.put(written, "MemorySegment.NULL");
    body.add(call(checks) + ";");
    body.add(
        local
            + " = "
            + (structs
                ? element + ".array(Math.toIntExact(" + number + "));"
                : "scratch.take(" + number + " * " + names.size(written) + ");"));
    passed.put(written, structs ? local + ".segment()" : local);
    body.add((checks ? "result = " : "") + call(checks) + ";");
    if (repeats) {
      body.addAll(
          List.of("if (result != VulkanConstants." + INCOMPLETE + ") {", "break;", "}", "}"));
    }
    return structs
        ? local + ".subList(0, (int) " + number + ")"
        : elements(written, local + ".asSlice(0, " + number + " * " + names.size(written) + ")");
  }

  private String elements(Declaration written, String memory) {
    return names.isHandle(written)
        ? "Pointers.handles(" + memory + ", " + names.of(written.type()).simpleName() + "::new)"
        : memory
            + ".toArray("
            + (isBytes(written)
                ? text.type(Shape.SEGMENT.peerClass("ValueLayout")) + ".JAVA_BYTE"
                : names.layout(written.type(), text))
            + ")";
  }
}
