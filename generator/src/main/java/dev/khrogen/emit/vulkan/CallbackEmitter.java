package dev.khrogen.emit.vulkan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.vulkan.Declaration;
import dev.khrogen.model.vulkan.VulkanApi;
import dev.khrogen.model.vulkan.VulkanType;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes a function pointer as a functional interface. */
record CallbackEmitter(VulkanNames names, VulkanType.Callback callback) {
  void write(JavaText text) {
    String name = names.of(callback.name()).simpleName();
    Declaration result = callback.result();
    TypeName word = word(result);
    Javadoc doc =
        Javadoc.of(
            "Is called by the driver. What it throws goes to the thread's uncaught-exception"
                + " handler.");
    JavaNames locals = JavaNames.forVariables();
    StringJoiner typed = new StringJoiner(", ", "(", ")");
    StringJoiner words = new StringJoiner(", ", "(", ")").add(name + " callback");
    StringJoiner call = new StringJoiner(", ", "callback.invoke(", ")");
    text.type(Shape.SEGMENT);
    for (int i = 0; i < callback.parameters().size(); i++) {
      Declaration parameter = callback.parameters().get(i);
      String local = locals.claim(parameter.name());
      String pointer = "MemorySegment.ofAddress(a" + i + ")";
      boolean struct = parameter.pointers() == 1 && names.isStruct(parameter);
      doc.param(
          local, "%s%s", Html.code(parameter.text()), struct ? ", valid during this call" : "");
      typed.add(type(parameter, text) + " " + local);
      words.add(word(parameter) + " a" + i);
      call.add(
          parameter.isValue()
              ? names.fromWord(parameter.type(), "a" + i)
              : struct
                  ? "a"
                      + i
                      + " == 0 ? null : "
                      + names.of(parameter.type()).simpleName()
                      + ".at("
                      + pointer
                      + ")"
                  : parameter.isText() ? "CStrings.read(" + pointer + ")" : pointer);
    }
    String java = result.isValue() ? text.type(names.value(result.type())) : "MemorySegment";
    text.member(
            Javadoc.of("The callback %s.", Html.code(callback.name()))
                .see(Optional.of(VulkanApi.page(callback.name())), "Reference page"))
        .line("@FunctionalInterface")
        .open("public interface " + name)
        .member(
            !word.equals(TypeName.VOID)
                ? doc.returns("%s", Html.code(result.type() + "*".repeat(result.pointers())))
                : doc)
        .line(java + " invoke" + typed + ";")
        .member(
            Javadoc.of(
                    "Makes a function that C can call. A setter that takes the callback itself"
                        + " never frees it.")
                .param("callback", "the code")
                .param("arena", "frees the function")
                .returns("its address"))
        .open(
            "static MemorySegment allocate("
                + name
                + " callback, "
                + text.type(Shape.SEGMENT.peerClass("Arena"))
                + " arena)")
        .line(
            "return Linkage.upcall("
                + text.type(ClassName.get(MethodHandles.class))
                + ".lookup(), callback, "
                + JavaText.quote(
                    new Shape(word, callback.parameters().stream().map(this::word).toList())
                        .letters())
                + ", arena);")
        .close();
    upcall(words.toString(), call.toString(), java, text);
    text.close();
  }

  private void upcall(String words, String call, String java, JavaText text) {
    Declaration result = callback.result();
    String name = callback.name();
    boolean returns = !java.equals("void");
    text.member().open("private static " + word(result) + " upcall" + words).open("try");
    if (returns) {
      text.line(java + " result = " + call + ";")
          .line(
              "return "
                  + (result.isValue()
                      ? names.toWord(result.type(), "result", name)
                      : "Pointers.address(result, " + VulkanNames.quoted(name, "its result") + ")")
                  + ";");
    } else {
      text.line(call + ";");
    }
    text.next("catch (Throwable thrown)").line("Linkage.report(thrown);");
    (returns ? text.line("return 0;") : text).close().close();
  }

  private String type(Declaration parameter, JavaText text) {
    if (parameter.isValue() || (parameter.pointers() == 1 && names.isStruct(parameter))) {
      return text.type(names.value(parameter.type()));
    }
    return parameter.isText() ? names.nullable(ClassName.get(String.class), text) : "MemorySegment";
  }

  private TypeName word(Declaration declared) {
    return declared.isValue() ? names.word(declared.type()) : TypeName.LONG;
  }
}
