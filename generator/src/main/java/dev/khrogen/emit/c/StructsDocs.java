package dev.khrogen.emit.c;

import dev.khrogen.emit.java.Html;
import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.java.Javadoc;
import dev.khrogen.emit.plan.CallbackPlan;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.Form;
import dev.khrogen.emit.plan.Head;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Variable;
import dev.khrogen.emit.plan.structs.StructsPlan;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Dialect;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Words the comments of commands, constants and callbacks. Those of structs are in their templates.
 */
record StructsDocs(Dialect.Structs dialect) {
  Views.Field of(StructsPlan.Constant constant) {
    Html value = Html.code(constant.field().value().value().spelling());
    return Views.Field.of(
        constant.field(),
        constant
            .enumeration()
            .map(type -> Javadoc.of("%s, of {@link %s}.", value, type.spelling(false)))
            .orElseGet(() -> Javadoc.of("%s.", value)));
  }

  Stream<Views.Documented<Form>> of(StructsPlan.Entry entry) {
    return Stream.concat(
        Stream.of(new Views.Documented<>(direct(entry.direct()), entry.direct())),
        entry.forms().stream().map(form -> new Views.Documented<>(of(form), form)));
  }

  Views.Callback of(CallbackPlan callback) {
    Javadoc doc = Javadoc.of("Is called by the driver.");
    for (Head.Parameter parameter : callback.head().parameters()) {
      if (parameter.variable().role() instanceof Role.OneStruct) {
        doc.param(parameter.name(), "can be read during this call, and throws after it");
      }
    }
    return Views.Callback.of(callback, dialect.typePage(callback.callback().name()), doc);
  }

  private Javadoc direct(Form direct) {
    Command command = direct.command();
    Javadoc doc = Javadoc.of("%s", Html.code(command.declaration()));
    List<String> optional = optional(direct.head(), variable -> true);
    loan(direct, doc);
    if (!optional.isEmpty()) {
      doc.paragraph("It can go without %s.", Html.codeSeries(optional, "and"));
    }
    if (!command.successCodes().isEmpty()) {
      doc.returns(
          "%s; or else %s",
          Html.codeSeries(command.successCodes(), "or"),
          command.errorCodes().isEmpty()
              ? Html.text("an error")
              : Html.codeSeries(command.errorCodes(), "or"));
    }
    return doc.see(Optional.of(dialect.page(command.name())), "Reference page");
  }

  private Javadoc of(Form form) {
    Command command = form.command();
    Html call = Html.of("Calls {@link #%s}", JavaNames.method(command.name()));
    if (form.remark() == Form.Remark.CONVERTS) {
      return Javadoc.of("%s.", call);
    }
    if (form.remark() == Form.Remark.ANSWERS) {
      return Javadoc.of("%s for an answer of this type.", call)
          .throwsIf(IllegalArgumentException.class, "if the answer is of another type");
    }
    Javadoc doc =
        form.written()
            .map(
                written ->
                    Javadoc.of(
                        "%s, and returns what it writes to %s.", call, Html.code(written.name())))
            .orElseGet(() -> Javadoc.of("%s.", call));
    loan(form, doc);
    if (form.ending() instanceof Form.Polls) {
      doc.returns("that as its real type, if that is generated; empty if there is nothing");
    }
    optional(form.head(), variable -> variable.extent() instanceof Extent.Counted)
        .forEach(name -> doc.param(name, "may be empty"));
    if (form.ending() instanceof Form.Lists lists && lists.prepared()) {
      doc.param("prepare", "gets each element before the driver does, to give it a chain or room");
    }
    boolean isCode =
        form.written().isEmpty() && form.head().returns() && !command.successCodes().isEmpty();
    if (isCode || form.head().result().erasure().equals(new JavaType.Named("Outcome"))) {
      doc.returns(
          "%s",
          Html.of(
              form.written().isPresent() ? "that, with %s" : "%s",
              Html.codeSeries(command.successCodes(), "or")));
    }
    boolean hasCode =
        command.parameters().stream()
            .map(one -> Optional.of(one.name()))
            .anyMatch(dialect.results().parameter()::equals);
    return command.successCodes().isEmpty() && !hasCode
        ? doc
        : doc.throwsIf(dialect.exception(), "if it returns an error");
  }

  private static void loan(Form form, Javadoc doc) {
    for (Form.Local local : form.locals()) {
      if (local.type().equals(new JavaType.Named("Loan"))) {
        doc.paragraph(
            "If the driver uses the memory after the call, it is kept until the driver is done."
                + " Memory on the Java heap is then copied if the driver only reads it for a while,"
                + " and else refused.");
      } else if (local.type().equals(new JavaType.Named("Relay"))) {
        doc.paragraph(
            "The callback may be null. It is kept for as long as the driver may call it, on any"
                + " thread.");
      }
    }
  }

  private List<String> optional(Head head, Predicate<Variable> wanted) {
    return head.parameters().stream()
        .map(Head.Parameter::variable)
        .filter(variable -> variable.declared().usage().optional() && wanted.test(variable))
        // In a plain header, nothing says which numbers and handles may be 0.
        .filter(
            variable ->
                !dialect.has(Dialect.Trait.PLAIN_HEADER)
                    || variable.extent() instanceof Extent.Counted)
        .map(Variable::name)
        .toList();
  }
}
