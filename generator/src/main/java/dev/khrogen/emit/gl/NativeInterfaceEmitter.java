package dev.khrogen.emit.gl;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.khrogen.emit.ffm.Shape;
import dev.khrogen.emit.java.ConstantField;
import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaPackage;
import dev.khrogen.emit.java.JavaText;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.model.Extension;
import dev.khrogen.model.type.Function;
import java.nio.Buffer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes the interface and the constants of a version or an extension. */
record NativeInterfaceEmitter(NativeTypes types, NativeDocs docs) {
  private static final ClassName BUFFER = ClassName.get(Buffer.class);

  /**
   * A function as an interface has it.
   *
   * @param forms its overloads, in the one interface that gets them
   */
  record Member(Function function, List<Argument> arguments, List<Form> forms) {}

  void emit(NativeEmitter.Named one, List<Member> members, JavaPackage out) {
    out.addFor(one.extension(), one.type(), text -> functions(text, one, members));
    out.addFor(
        one.extension(),
        one.constants(),
        text ->
            constants(
                text,
                one.constants(),
                Javadoc.of("The constants of %s.", Html.link(one.type())),
                List.of(one)));
  }

  void constants(JavaText text, ClassName name, Javadoc doc, List<NativeEmitter.Named> owners) {
    text.member(doc).open("public final class " + name.simpleName());
    for (NativeEmitter.Named owner : owners) {
      for (ConstantField field : owner.fields()) {
        text.member(docs.constant(field.constant(), owner.extension()))
            .line(
                "public static final "
                    + text.type(field.type())
                    + " "
                    + field.name()
                    + " = "
                    + field.literalText()
                    + ";");
      }
    }
    if (text.isWhole()) {
      text.member().line("private " + name.simpleName() + "() {}");
    }
    text.close();
  }

  private void functions(JavaText text, NativeEmitter.Named owner, List<Member> members) {
    Extension extension = owner.extension();
    text.member(docs.type(extension))
        .open("public interface " + owner.type().simpleName())
        .member(Javadoc.of("The name in the registry."))
        .line("String NAME = " + JavaText.quote(extension.name()) + ";");
    for (Member member : members) {
      Function function = member.function;
      TypeName result = types.result(function.result());
      List<Form.Taken> parameters =
          member.arguments.stream()
              .map(
                  argument -> new Form.Taken(types.parameter(argument.declared().type()), argument))
              .toList();
      text.member(comment(function, extension, parameters, result))
          .line(
              head(text, types.method(function), types.declared(result), parameters, false) + ";");
      // Untyped data may also be an offset into a bound buffer.
      if (parameters.stream().anyMatch(taken -> taken.type().equals(BUFFER))) {
        List<Form.Taken> offsets =
            parameters.stream()
                .map(
                    taken ->
                        taken.type().equals(BUFFER)
                            ? new Form.Taken(TypeName.LONG, taken.argument())
                            : taken)
                .toList();
        text.member(comment(function, extension, offsets, result))
            .line(head(text, types.method(function), types.declared(result), offsets, false) + ";");
      }
      member.forms.forEach(form -> form(text, "default", form, comment(form, extension)));
    }
    text.close();
  }

  /** Writes a form as a method of a class, whose comment leads to the interface. */
  void inClass(JavaText text, Form form, ClassName owner) {
    form(
        text,
        "public",
        form,
        Javadoc.of(
            "A form of %s in %s. %s",
            Html.code(form.function.name()), Html.link(owner), form.remark));
  }

  private void form(JavaText text, String modifier, Form form, Javadoc comment) {
    text.type(Shape.SEGMENT);
    TypeName result = form.returned.isPresent() ? form.result : types.declared(form.result);
    text.member(comment)
        .open(modifier + " " + head(text, form.name, result, form.parameters, form.varargs));
    form.writeBody(text);
    text.close();
  }

  private String head(
      JavaText text, String name, TypeName result, List<Form.Taken> parameters, boolean varargs) {
    StringJoiner head = new StringJoiner(", ", text.type(result) + " " + name + "(", ")");
    for (int i = 0; i < parameters.size(); i++) {
      Form.Taken taken = parameters.get(i);
      head.add(
          (varargs && i == parameters.size() - 1
                  ? "String..."
                  : text.type(types.declared(taken.type())))
              + " "
              + taken.argument().name());
    }
    return head.toString();
  }

  private Javadoc comment(Form form, Extension extension) {
    Javadoc doc = parameters(form.function, extension, form.parameters, form.remark);
    return form.returned.isPresent()
        ? doc.returns("what the function writes to %s", form.returned.get().name())
        : returns(doc, form.function, form.result);
  }

  private Javadoc comment(
      Function function, Extension extension, List<Form.Taken> parameters, TypeName result) {
    return returns(parameters(function, extension, parameters, ""), function, result);
  }

  private Javadoc parameters(
      Function function, Extension extension, List<Form.Taken> parameters, String remark) {
    Javadoc doc = docs.function(function, extension).paragraph("%s", remark);
    for (Form.Taken taken : parameters) {
      Argument argument = taken.argument();
      Optional<String> memory = NativeDocs.memory(argument, taken.type());
      doc.param(
          argument.name(),
          "%s",
          memory.isPresent()
              ? memory.get()
              : argument.isMemory()
                  ? "the one value"
                  : docs.parameter(function, argument.declared(), extension));
    }
    return doc;
  }

  private Javadoc returns(Javadoc doc, Function function, TypeName result) {
    return result.equals(TypeName.VOID)
        ? doc
        : doc.returns(
            "%s",
            result.equals(NativeTypes.STRING) ? "a text, or null" : docs.words(function.result()));
  }
}
