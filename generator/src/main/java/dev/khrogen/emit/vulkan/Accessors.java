package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the getter and the setters of one member. */
final class Accessors {
  private static final Pattern LENGTH = Pattern.compile("(\\w+)(?: ?/ ?([1-9]\\d?))?");
  private static final Set<String> TAKEN = Set.of("segment", "at", "array");

  private final VulkanNames names;
  private final VulkanType.Struct struct;
  private final VulkanType.Member member;
  private final Declaration declared;
  private final JavaText text;
  private final String type;
  private final String quoted;
  private final int offset;

  Accessors(VulkanNames names, VulkanType.Struct struct, VulkanType.Member member, JavaText text) {
    this.names = names;
    this.struct = struct;
    this.member = member;
    this.text = text;
    declared = member.declared();
    type = declared.type();
    quoted = JavaText.quote(struct.name() + "." + declared.name());
    offset = member.offset();
  }

  static String method(String member) {
    return TAKEN.contains(member) ? member + "_" : JavaNames.method(member);
  }

  void write() {
    if (declared.bits() > 0) {
      String place = offset + ", " + member.shift() + ", " + declared.bits();
      getter("int", "memory.getBits(" + place + ")");
      setter("int", "memory.setBits(" + place + ", value, " + quoted + ");");
    } else if (declared.isValue()) {
      value();
    } else if (declared.pointers() == 0) {
      fixedArray();
    } else if (!declared.dimensions().isEmpty()) {
      getter(
          "MemorySegment",
          "memory.slice(" + offset + ", " + Long.BYTES * declared.elements() + ").segment");
    } else if (VulkanNames.isChainable(struct) && struct.members().get(1).equals(member)) {
      getter("MemorySegment", address());
      Optional.ofNullable(names.markers().get(struct.name()))
          .ifPresent(marker -> setter(marker.simpleName() + "...", "memory.chain(value);"));
    } else {
      pointer();
      setter("MemorySegment", "memory.point(" + offset + ", value, " + quoted + ");");
    }
  }

  private void value() {
    String java = text.type(names.value(type));
    if (names.isStruct(declared)) {
      getter(java, java + ".TYPE.view(memory, " + offset + ")");
      setter(java, "memory.copy(" + offset + ", value.memory);");
      return;
    }
    String word = JavaNames.capitalize(names.word(type).toString());
    getter(java, names.fromWord(type, "memory.get" + word + "(" + offset + ")"));
    if (member.fixed().isEmpty()) {
      setter(
          java,
          "memory.set"
              + word
              + "("
              + offset
              + ", "
              + names.toWord(type, "value", struct.name())
              + ");");
    }
    if (names.api.type(type) instanceof VulkanType.Callback) {
      String callback = names.of(type).simpleName();
      setter(
          callback,
          "memory.point("
              + offset
              + ", "
              + callback
              + ".allocate(value, Arena.global()), "
              + quoted
              + ");");
    }
  }

  private void fixedArray() {
    String place = offset + ", " + names.size(declared) * declared.elements();
    String memory = "memory.slice(" + place + ")";
    if (names.api.primitive(type) == Primitive.CHAR) {
      getter("String", "CStrings.written(" + memory + ".segment)");
      setter("String", "memory.fill(" + place + ", value, " + quoted + ");");
    } else if (hasElements()) {
      elementsGetter(memory);
      elementsSetters(
          "",
          data ->
              "memory.fill("
                  + place
                  + ", "
                  + (names.isStruct(declared) ? data : "new Memory(" + data + ")")
                  + ", "
                  + quoted
                  + ");");
    } else {
      getter("MemorySegment", memory + ".segment");
    }
  }

  private void pointer() {
    Matcher length = LENGTH.matcher(declared.length().orElse(""));
    Optional<VulkanType.Member> counter =
        struct.members().stream()
            .filter(
                other ->
                    length.matches()
                        && other.declared().name().equals(length.group(1))
                        && other.declared().isValue()
                        && other.declared().bits() == 0
                        && other.fixed().isEmpty()
                        && names.isNumber(other.declared())
                        && names.api.primitive(other.declared().type()).isInteger())
            .findFirst();
    boolean single = declared.pointers() == 1 && declared.length().isEmpty();
    if (single && declared.isText()) {
      getter(names.nullable(ClassName.get(String.class), text), "CStrings.read(" + address() + ")");
      setter(
          names.nullable(ClassName.get(String.class), text),
          "memory.pointToText(" + offset + ", value);");
    } else if (single && names.isStruct(declared)) {
      getter(
          names.nullable(names.of(type), text),
          names.of(type).simpleName() + ".TYPE.behind(memory, " + offset + ")");
      setter(names.nullable(names.of(type), text), "memory.point(" + offset + ", value);");
    } else if (counter.isPresent()
        && (declared.pointers() == 1 ? hasElements() || type.equals("void") : declared.isText())) {
      counted(counter.get(), length.group(2) == null ? 1 : Integer.parseInt(length.group(2)));
    } else {
      getter("MemorySegment", address());
      if (declared.pointers() == 1 && declared.isConst() && names.isNumber(declared)) {
        setter(
            names.word(type) + "...",
            "memory.pointToCopy(" + offset + ", MemorySegment.ofArray(value));");
      }
    }
  }

  /** The count is in units of which an element has {@code divisor}. */
  private void counted(VulkanType.Member counter, int divisor) {
    String method = method(counter.declared().name());
    String count = method + "()" + (divisor == 1 ? "" : " / " + divisor);
    TypeName word = names.word(counter.declared().type());
    String setCount =
        method
            + "("
            + (word.equals(TypeName.LONG) ? "" : "(" + word + ") ")
            + "memory.count("
            + counter.offset()
            + ", %s"
            + (divisor == 1 ? "" : " * " + divisor + "L")
            + ", "
            + quoted
            + "));";
    if (declared.pointers() > 1) {
      getter(VulkanNames.list("String", text), "memory.texts(" + offset + ", " + count + ")");
      listSetters(
          "String",
          setCount.formatted("value.size()"),
          "memory.pointToTexts(" + offset + ", value);");
      return;
    }
    elementsGetter("memory.target(" + offset + ", " + count + " * " + names.size(declared) + "L)");
    elementsSetters(
        setCount,
        data ->
            (names.isStruct(declared) ? "memory.point(" : "memory.pointToCopy(")
                + offset
                + ", "
                + data
                + ");");
    if (divisor > 1 && divisor == names.size(declared) && names.isNumber(declared)) {
      setter(
          "byte[]",
          setCount.formatted(
              "Sizes.count(MemorySegment.ofArray(value), "
                  + divisor
                  + ", "
                  + VulkanNames.quoted(struct.name(), declared.name())
                  + ")"),
          "memory.pointToCopy(" + offset + ", MemorySegment.ofArray(value));");
    }
  }

  private boolean hasElements() {
    return names.isStruct(declared) || names.isHandle(declared) || names.isNumber(declared);
  }

  private void elementsGetter(String memory) {
    if (names.isStruct(declared)) {
      getter(
          "StructArray<" + names.of(type).simpleName() + ">",
          names.of(type).simpleName() + ".TYPE.array(" + memory + ")");
    } else if (names.isHandle(declared)) {
      getter(
          VulkanNames.list(names.of(type).simpleName(), text),
          "Pointers.handles(" + memory + ".segment, " + names.of(type).simpleName() + "::new)");
    } else if (names.isNumber(declared)) {
      getter(
          names.word(type) + "[]", memory + ".segment.toArray(" + names.layout(type, text) + ")");
    } else {
      getter("MemorySegment", memory + ".segment");
    }
  }

  private void elementsSetters(String setCount, UnaryOperator<String> store) {
    if (names.isStruct(declared) || names.isHandle(declared)) {
      String element = names.of(type).simpleName();
      listSetters(
          element,
          setCount.formatted("value.size()"),
          store.apply(
              names.isStruct(declared)
                  ? element + ".TYPE.together(value).memory"
                  : "MemorySegment.ofArray(Pointers.of(value))"));
    } else {
      setter(
          names.isNumber(declared) ? names.word(type) + "..." : "byte[]",
          setCount.formatted("value.length"),
          store.apply("MemorySegment.ofArray(value)"));
    }
  }

  private void listSetters(String element, String... body) {
    setter(VulkanNames.list(element, text), body);
    setter(element + "...", method(declared.name()) + "(List.of(value));");
  }

  private String address() {
    return "MemorySegment.ofAddress(memory.getLong(" + offset + "))";
  }

  private void getter(String java, String expression) {
    text.member(Javadoc.of("{@return %s}", Html.code(declared.text())))
        .open("public " + java + " " + method(declared.name()) + "()")
        .line("return " + expression + ";")
        .close();
  }

  private void setter(String java, String... body) {
    boolean counts = body.length > 1 && !body[0].isEmpty();
    text.member(
            Javadoc.of(counts ? "Sets %s, and its count." : "Sets %s.", Html.code(declared.text()))
                .param("value", "the value")
                .returns("this"))
        .open(
            "public "
                + names.of(struct.name()).simpleName()
                + " "
                + method(declared.name())
                + "("
                + java
                + " value)");
    Stream.of(body).filter(line -> !line.isEmpty()).forEach(text::line);
    text.line("return this;").close();
  }
}
