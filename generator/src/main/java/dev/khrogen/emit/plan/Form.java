package dev.khrogen.emit.plan;

import dev.khrogen.model.c.Command;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A method that takes Java's own values, and calls the driver or another form.
 *
 * @param written the parameter whose content is the result
 * @param checks what is done before the call
 * @param lent the parameters whose memory the collector must not free while the driver has it
 * @param scratch opens memory for the call, if it needs any
 */
public record Form(
    Command command,
    Head head,
    List<Local> locals,
    List<Expression> checks,
    Ending ending,
    Optional<Variable> written,
    List<String> lent,
    Optional<Expression> scratch,
    Remark remark) {
  private static final Expression OPEN =
      new Expression.Invoke("Scratch.open", false, List.of(), List.of());

  /**
   * A value that is worked out before the call, since another depends on it or it is read later.
   */
  public record Local(JavaType type, String name, Expression value) {}

  /** What sets a form apart that its signature does not show. */
  public enum Remark {
    NONE,
    NEVER_FREES_CALLBACK,
    LEAVES_CONTENT_UNDEFINED,
    RETURNS_WHOLE_TEXT,
    /** It gives what another form of a query does as one kind of value. */
    ANSWERS,
    CONVERTS,
    RETURNS_BUFFER,
    TAKES_NO_OFFSET
  }

  /** How a form makes its call, and what it returns. Each kind has a macro in forms.ftl. */
  public sealed interface Ending {}

  /** It returns nothing. */
  public record Runs(Expression call) implements Ending {}

  /** It returns the function's result, or what is made of that. */
  public record Returns(Expression value) implements Ending {}

  /** It returns what the driver wrote, with the function's code if there are several successes. */
  public record Reads(Expression call, Expression value, boolean withCode) implements Ending {}

  /** It returns the struct that the driver has put into a buffer, unless the call gives a code. */
  public record Polls(Expression call, Expression nothing, String buffer, JavaType header)
      implements Ending {}

  /**
   * It calls once for the number of elements, and once for the elements.
   *
   * @param lists one, or two of structs
   * @param incomplete the code after which it starts again, as the number has grown in between
   * @param prepared whether the caller sees each struct before the driver does
   */
  public record Lists(
      Expression counting,
      Expression filling,
      Expression count,
      List<Variable> lists,
      Optional<Expression> incomplete,
      boolean withCode,
      boolean prepared,
      boolean hasCapacity,
      boolean isText)
      implements Ending {}

  /** Builds a form from its parameters, in their order. */
  public static Form of(
      Command command, String name, JavaType result, List<Binding> bindings, Ending ending) {
    List<Head.Parameter> parameters = new ArrayList<>();
    List<Local> locals = new ArrayList<>();

    Optional<Variable> written = Optional.empty();
    boolean usesScratch = false;
    Remark remark = Remark.NONE;
    for (Binding binding : bindings) {
      binding
          .taken()
          .ifPresent(type -> parameters.add(new Head.Parameter(type, binding.variable())));
      binding.local().ifPresent(locals::add);
      Expression source = binding.local().map(Local::value).orElse(binding.argument());
      usesScratch |= source.usesScratch() || binding.argument().usesScratch();
      remark = source instanceof Expression.Upcall ? Remark.NEVER_FREES_CALLBACK : remark;
      written = binding.isResult() ? Optional.of(binding.variable()) : written;
    }
    // Counts come from what is taken, and the room for a result from counts.
    locals.sort(Comparator.comparingInt(Form::stage));
    return new Form(
        command,
        new Head(name, result, parameters),
        locals,
        List.of(),
        ending,
        written,
        List.of(),
        usesScratch ? Optional.of(OPEN) : Optional.empty(),
        remark);
  }

  /** Returns whether it is only there for programs that have used it. */
  public boolean isDeprecated() {
    return remark == Remark.TAKES_NO_OFFSET;
  }

  /** Returns this form with a remark. */
  public Form with(Remark other) {
    return new Form(command, head, locals, checks, ending, written, lent, scratch, other);
  }

  /**
   * Returns this for a call of the driver itself: with checks, and with its arguments kept alive.
   */
  public Form guarded(List<Expression> before, Optional<Expression> ownScratch) {
    List<String> kept =
        head.parameters().stream()
            .filter(
                one ->
                    one.type().equals(JavaType.Named.SEGMENT)
                        || one.variable().element() instanceof ValueType.Struct
                        || one.variable().element() instanceof ValueType.Pointer)
            .map(Head.Parameter::name)
            .toList();
    return new Form(
        command, head, locals, before, ending, written, kept, ownScratch.or(() -> scratch), remark);
  }

  private static int stage(Local local) {
    if (local.value instanceof Expression.Room
        || (local.type instanceof JavaType.Scalar && local.value.usesScratch())) {
      return 2;
    }
    return local.type instanceof JavaType.Scalar ? 1 : 0;
  }
}
