package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.Extension;
import dev.khrogen.model.NativeApi;
import dev.khrogen.model.Version;
import dev.khrogen.model.type.Constant;
import dev.khrogen.model.type.Literal;
import dev.khrogen.model.type.TypeRef;
import dev.khrogen.model.vulkan.Primitive;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes the constants, and for each enumeration the class that names its values. */
final class ValuesEmitter {
  private static final int PER_STRING = 100;

  private ValuesEmitter() {}

  static void constants(ClassName name, NativeApi api, VulkanNames names, JavaText text) {
    text.member(
            Javadoc.of(
                "All the constants of %s and of the chosen extensions.",
                Html.code(api.api().toString())))
        .open("public final class " + name.simpleName());
    JavaNames fields = JavaNames.forVariables();
    for (Extension version : api.versions()) {
      Version.parse(version.name().replaceFirst("\\D*", "").replace('_', '.'))
          .ifPresent(
              number ->
                  text.member(Javadoc.of("Vulkan %s, packed.", number.toString()))
                      .line(
                          "public static final int "
                              + fields.claim(
                                  "VK_API_VERSION_" + number.major() + "_" + number.minor())
                              + " = "
                              + number.major()
                              + " << 22 | "
                              + number.minor()
                              + " << 12;"));
    }
    for (VulkanApi.Value value : names.api.values().values()) {
      Constant constant = value.constant();
      Html shown = Html.code(constant.value().spelling());
      text.member(
              value
                  .enumeration()
                  .filter(type -> names.api.type(type) instanceof VulkanType.Enumeration)
                  .map(type -> Javadoc.of("%s, of %s.", shown, Html.link(names.of(type))))
                  .orElseGet(() -> Javadoc.of("%s.", shown)))
          .line(
              "public static final " + declaration(fields.claim(constant.name()), constant) + ";");
    }
    text.member().line("private " + name.simpleName() + "() {}").close();
  }

  private static String declaration(String name, Constant constant) {
    if (constant.value() instanceof Literal.Integral number) {
      boolean wide = constant.type() == TypeRef.Builtin.LONG_LONG;
      String digits =
          number.hex()
              ? number.spelling()
              : wide
                  ? Long.toString(number.value().longValue())
                  : Integer.toString(number.value().intValue());
      return (wide ? "long " : "int ") + name + " = " + digits + (wide ? "L" : "");
    }
    return constant.value() instanceof Literal.Text string
        ? "String " + name + " = " + JavaText.quote(string.value())
        : "float " + name + " = " + constant.value().spelling() + "f";
  }

  static void enumeration(
      VulkanType.Enumeration type, List<VulkanApi.Value> values, VulkanNames names, JavaText text) {
    String name = names.of(type.name()).simpleName();
    boolean wide = type.primitive() == Primitive.LONG;
    List<String> entries =
        values.stream()
            .sorted(Comparator.comparing(VulkanApi.Value::isAlias))
            .flatMap(value -> value.constant().token().stream())
            .map(
                token ->
                    token.name()
                        + "="
                        + (wide || type.flags() ? token.value() : (int) token.value()))
            .toList();
    StringJoiner rows = new StringJoiner(", ", "new EnumNames(", ")");
    for (int from = 0; from < entries.size(); from += PER_STRING) {
      rows.add(
          JavaText.quote(
              String.join(
                  " ", entries.subList(from, Math.min(entries.size(), from + PER_STRING)))));
    }
    text.member(
            Javadoc.of(
                    "Names the values of %s. They are in {@link VulkanConstants}.",
                    Html.code(type.name()))
                .see(Optional.of(VulkanApi.page(type.name())), "Reference page"))
        .open("public final class " + name)
        .line("private static final EnumNames NAMES = " + rows + ";")
        .member()
        .line("private " + name + "() {}")
        .member(
            Javadoc.of(type.flags() ? "Names each bit of some flags." : "Names a value.")
                .param("value", "as C has it")
                .returns("a name, or a number where none is known"))
        .open("public static String name(" + names.word(type.name()) + " value)")
        .line(
            "return NAMES."
                + (!type.flags()
                    ? "of(value);"
                    : wide ? "ofBits(value);" : "ofBits(value & 0xFFFFFFFFL);"))
        .close()
        .close();
  }
}
