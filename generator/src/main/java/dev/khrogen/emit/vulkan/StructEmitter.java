package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a struct or a union: its layout and the ways to get one. */
record StructEmitter(VulkanNames names, VulkanType.Struct struct) {
  private static final ClassName ARENA = Shape.SEGMENT.peerClass("Arena");
  private static final ClassName ALLOCATOR = Shape.SEGMENT.peerClass("SegmentAllocator");
  private static final int MAX_PRESETS = 100;

  void write(JavaText text) {
    String name = names.of(struct.name()).simpleName();
    String markers =
        struct.extended().stream()
            .filter(other -> VulkanNames.isChainable(struct))
            .map(names.markers()::get)
            .filter(Objects::nonNull)
            .map(ClassName::simpleName)
            .collect(Collectors.joining(", "));
    text.member(
            Javadoc.of("The %s %s.", struct.union() ? "union" : "struct", Html.code(struct.name()))
                .pre(
                    struct.members().stream()
                        .map(member -> member.declared().text() + ";")
                        .collect(Collectors.joining("\n")))
                .see(Optional.of(VulkanApi.page(struct.name())), "Reference page"))
        .open(
            "public class "
                + name
                + " extends Struct"
                + (markers.isEmpty() ? "" : " implements " + markers))
        .member(Javadoc.of("The layout, whose members have the names that they have in C."))
        .line(
            "public static final "
                + text.type(Shape.SEGMENT.peerClass("GroupLayout"))
                + " LAYOUT = "
                + layout(text)
                + ";")
        .member()
        .line(
            "static final StructType<"
                + name
                + "> TYPE = new StructType<>(LAYOUT, "
                + name
                + "::new"
                + presets(struct, 0).limit(MAX_PRESETS).collect(Collectors.joining())
                + ");");
    constructors(text, name, name);
    text.member().open("private " + name + "(Memory memory)").line("super(memory);").close();
    text.member(
            Javadoc.of("Views memory as this type.")
                .param("memory", "native, and not NULL")
                .returns("the view"))
        .open("public static " + name + " at(" + text.type(Shape.SEGMENT) + " memory)")
        .line("return TYPE.at(memory);")
        .close();
    text.member(
            Javadoc.of("Allocates an array that the garbage collector frees.")
                .param("count", "of elements")
                .returns("the array"))
        .open("public static StructArray<" + name + "> array(int count)")
        .line("return array(count, Arena.ofAuto());")
        .close();
    text.member(
            Javadoc.of("Allocates an array.")
                .param("count", "of elements")
                .param("allocator", "such as an arena")
                .returns("the array"))
        .open(
            "public static StructArray<" + name + "> array(int count, SegmentAllocator allocator)")
        .line("return TYPE.array(count, allocator);")
        .close();
    struct.members().forEach(member -> new Accessors(names, struct, member, text).write());
    text.close();
  }

  /** Java has no typedef, so another name of the struct is a subclass. */
  void writeAlias(String alias, JavaText text) {
    String name = names.of(alias).simpleName();
    text.member(Javadoc.of("Another name of %s.", Html.link(names.of(struct.name()))))
        .open("public final class " + name + " extends " + names.of(struct.name()).simpleName());
    constructors(text, name, names.of(struct.name()).simpleName());
    text.close();
  }

  private static void constructors(JavaText text, String name, String original) {
    text.member(
            Javadoc.of("Allocates one that the garbage collector frees. All is 0 but an sType."))
        .open("public " + name + "()")
        .line("this(" + text.type(ARENA) + ".ofAuto());")
        .close();
    text.member(
            Javadoc.of("Allocates one. All is 0 but an sType.")
                .param("allocator", "such as an arena"))
        .open("public " + name + "(" + text.type(ALLOCATOR) + " allocator)")
        .line(name.equals(original) ? "super(TYPE.allocate(1, allocator));" : "super(allocator);")
        .close();
  }

  /** A struct that is held by value gets its sType too. */
  private Stream<String> presets(VulkanType.Struct of, int start) {
    return of.members().stream()
        .filter(member -> !of.union() && member.declared().isValue())
        .flatMap(
            member ->
                names.api.type(member.declared().type()) instanceof VulkanType.Struct inner
                    ? presets(inner, start + member.offset())
                    : member
                        .fixed()
                        .map(names.api.values()::get)
                        .filter(value -> names.size(member.declared()) == Integer.BYTES)
                        .flatMap(value -> value.constant().token())
                        .map(token -> ", " + (start + member.offset()) + ", " + (int) token.value())
                        .stream());
  }

  private String layout(JavaText text) {
    String layouts = text.type(Shape.SEGMENT.peerClass("MemoryLayout"));
    StringJoiner parts =
        new StringJoiner(
            ", ",
            layouts + (struct.union() ? ".unionLayout(" : ".structLayout("),
            ").withName(" + JavaText.quote(struct.name()) + ")");
    int end = 0;
    for (VulkanType.Member member : struct.members()) {
      Declaration declared = member.declared();
      if (member.shift() > 0) {
        continue;
      }
      if (member.offset() > end) {
        parts.add(layouts + ".paddingLayout(" + (member.offset() - end) + ")");
      }
      boolean address =
          declared.pointers() > 0 || names.api.primitive(declared.type()) == Primitive.POINTER;
      String part =
          address
              ? text.type(Shape.SEGMENT.peerClass("ValueLayout")) + ".ADDRESS"
              : names.isStruct(declared)
                  ? names.of(declared.type()).simpleName() + ".LAYOUT"
                  : names.layout(declared.type(), text);
      for (int i = declared.dimensions().size() - 1; i >= 0; i--) {
        part = layouts + ".sequenceLayout(" + declared.dimensions().get(i) + ", " + part + ")";
      }
      parts.add(part + ".withName(" + JavaText.quote(declared.name()) + ")");
      end =
          Math.max(
              end,
              member.offset()
                  + (address ? Long.BYTES : names.size(declared)) * declared.elements());
    }
    if (struct.size() > end) {
      parts.add(layouts + ".paddingLayout(" + (struct.size() - (struct.union() ? 0 : end)) + ")");
    }
    return parts.toString();
  }
}
