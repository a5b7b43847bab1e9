package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Downcalls;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a command as C has it. A pointer to one struct is that struct, and any other a segment.
 */
final class RawCommand {
  final VulkanApi.Command command;
  final List<String> locals;
  private final VulkanNames names;
  private final String caller;

  RawCommand(VulkanApi.Command command, VulkanNames names, Downcalls downcalls) {
    this.command = command;
    this.names = names;
    JavaNames scope = JavaNames.forVariables("scratch", "result");
    locals = command.parameters().stream().map(parameter -> scope.claim(parameter.name())).toList();
    caller =
        downcalls.direct(
            new Shape(
                command.result().isValue() ? names.word(command.result().type()) : TypeName.LONG,
                command.parameters().stream().map(this::word).toList()));
  }

  /** Returns the text that the shipped class Signature describes. */
  static String signature(VulkanApi.Command command) {
    return command.providers().entrySet().stream()
        .map(
            source ->
                (source.getKey().equals(command.name()) ? "" : source.getKey() + " ")
                    + String.join(" ", source.getValue()))
        .collect(Collectors.joining("|", command.name() + "|", ""));
  }

  String method() {
    return JavaNames.method(command.name());
  }

  String local(Declaration parameter) {
    return locals.get(command.parameters().indexOf(parameter));
  }

  boolean isOneStruct(Declaration parameter) {
    return parameter.pointers() == 1
        && parameter.length().isEmpty()
        && parameter.dimensions().isEmpty()
        && names.isStruct(parameter);
  }

  /** Returns the parameter that gives a length: an integer, or a pointer to one. */
  Optional<Declaration> counter(Declaration parameter) {
    return command.parameters().stream()
        .filter(
            other ->
                parameter.length().equals(Optional.of(other.name()))
                    && !other.equals(parameter)
                    && other.pointers() <= 1
                    && other.dimensions().isEmpty()
                    && other.length().isEmpty()
                    && names.isNumber(other)
                    && names.api.primitive(other.type()).isInteger()
                    && names.size(other) >= Integer.BYTES)
        .findFirst();
  }

  /** Returns the number of elements as an expression, where the other arguments give it. */
  Optional<String> elements(Declaration parameter) {
    if (!parameter.dimensions().isEmpty()) {
      return Optional.of(Integer.toString(parameter.elements()));
    }
    String[] path = parameter.length().orElse("").split("->", -1);
    return counter(parameter)
        .map(
            count ->
                count.isValue()
                    ? names.size(count) == Long.BYTES
                        ? local(count)
                        : "(" + local(count) + " & 0xFFFFFFFFL)"
                    : "Pointers.count(" + local(count) + ", " + names.size(count) + ")")
        .or(
            () ->
                command.parameters().stream()
                    .filter(
                        other ->
                            path.length == 2
                                && other.name().equals(path[0])
                                && isOneStruct(other)
                                && ((VulkanType.Struct) names.api.type(other.type()))
                                    .members().stream()
                                        .map(VulkanType.Member::declared)
                                        .anyMatch(
                                            member ->
                                                member.name().equals(path[1])
                                                    && member.isValue()
                                                    && names
                                                        .value(member.type())
                                                        .equals(TypeName.INT)))
                    .findFirst()
                    .map(other -> local(other) + "." + Accessors.method(path[1]) + "()"));
  }

  String type(Declaration declared, JavaText text) {
    TypeName type =
        declared.isValue()
            ? names.value(declared.type())
            : isOneStruct(declared) ? names.of(declared.type()) : Shape.SEGMENT;
    return declared.optional() && !type.equals(Shape.SEGMENT)
        ? names.nullable(type, text)
        : text.type(type);
  }

  String resultType(JavaText text) {
    return text.type(
        command.result().isValue() ? names.value(command.result().type()) : Shape.SEGMENT);
  }

  void write(int index, JavaText text) {
    String result = resultType(text);
    Javadoc doc =
        new Javadoc()
            .declaration(
                command.parameters().stream()
                    .map(Declaration::text)
                    .collect(
                        Collectors.joining(
                            ", ", command.result().type() + " " + command.name() + "(", ");")));
    if (!command.errorCodes().isEmpty()) {
      doc.paragraph("It can fail with %s.", Html.codeSeries(command.errorCodes(), "or"));
    }
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    StringJoiner call =
        new StringJoiner(", ", caller + "(", ")")
            .add("this.table.get(" + index + ", " + JavaText.quote(signature(command)) + ")");
    for (Declaration parameter : command.parameters()) {
      doc.param(
          local(parameter),
          "%s%s",
          Html.code(parameter.text()),
          parameter.optional() ? ", optional" : "");
      parameters.add(type(parameter, text) + " " + local(parameter));
      call.add(argument(parameter));
    }
    if (!result.equals("void")) {
      doc.returns(
          "%s",
          command.successCodes().isEmpty()
              ? Html.code(command.result().type())
              : Html.of("%s, or an error", Html.codeSeries(command.successCodes(), "or")));
    }
    text.member(doc.see(Optional.of(VulkanApi.page(command.name())), "Reference page"))
        .open("public " + result + " " + method() + parameters)
        .line(
            (result.equals("void")
                    ? call
                    : result
                        + " result = "
                        + (command.result().isValue()
                            ? names.fromWord(command.result().type(), call.toString())
                            : "MemorySegment.ofAddress(" + call + ")"))
                + ";");
    command.parameters().stream()
        .filter(parameter -> !parameter.isValue())
        .forEach(parameter -> fence(local(parameter), text));
    (result.equals("void") ? text : text.line("return result;")).close();
  }

  /** Keeps the garbage collector from freeing memory while the driver has only its address. */
  static void fence(String local, JavaText text) {
    text.line(
        text.type(ClassName.get("java.lang.ref", "Reference"))
            + ".reachabilityFence("
            + local
            + ");");
  }

  /** Some compilers rely on small unsigned arguments being widened. */
  private TypeName word(Declaration parameter) {
    return !parameter.isValue()
        ? TypeName.LONG
        : names.size(parameter) < Integer.BYTES ? TypeName.INT : names.word(parameter.type());
  }

  private String argument(Declaration parameter) {
    String local = local(parameter);
    String who = VulkanNames.quoted(command.name(), local);
    String word;
    if (parameter.isValue()) {
      word =
          names.toWord(parameter.type(), local, command.name())
              + (names.size(parameter) >= Integer.BYTES || parameter.type().startsWith("int")
                  ? ""
                  : names.size(parameter) == 1 ? " & 0xFF" : " & 0xFFFF");
    } else if (isOneStruct(parameter)) {
      word = "Pointers.address(" + local + ")";
    } else {
      String bytes =
          elements(parameter)
              .map(count -> count + " * " + names.size(parameter) + "L")
              .orElse(Integer.toString(names.size(parameter)));
      word =
          "Pointers.address("
              + (parameter.length().isPresent() && elements(parameter).isEmpty()
                  ? local
                  : "Sizes.need(" + local + ", " + bytes + ", " + who + ")")
              + ", "
              + who
              + ")";
    }
    if (parameter.optional() || (parameter.isValue() && !names.isHandle(parameter))) {
      return word;
    }
    if (parameter.length().isEmpty()) {
      return "Pointers.required(" + word + ", " + who + ")";
    }
    return elements(parameter)
        .map(count -> "Pointers.required(" + word + ", " + count + ", " + who + ")")
        .orElse(word);
  }
}
