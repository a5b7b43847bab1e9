package dev.khrogen.emit.plan;

import dev.khrogen.model.c.Command;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A method that takes Java's own values, and calls the function as C has it.
 *
 * @param written the parameter whose content is the result
 * @param lent the lists whose structs the collector must not free while the driver has their copies
 */
public record Form(
    Command command,
    Head head,
    List<Local> locals,
    Ending ending,
    Optional<Variable> written,
    List<String> lent,
    boolean usesScratch,
    Remark remark) {
  /**
   * A value that is worked out before the call, since another depends on it or it is read later.
   */
  public record Local(JavaType type, String name, Expression value) {}

  /** What sets a form apart that its signature does not show. */
  public enum Remark {
    NONE,
    NEVER_FREES_CALLBACK,
    LEAVES_CONTENT_UNDEFINED,
    RETURNS_WHOLE_TEXT
  }

  /** How a form makes its call, and what it returns. Each kind has a macro in forms.ftl. */
  public sealed interface Ending {
    /** Returns whether the caller gets the code of a success. */
    default boolean withCode() {
      return false;
    }
  }

  /** It returns nothing. */
  public record Runs(Expression.Call call) implements Ending {}

  /** It returns the function's result, or what is made of that. */
  public record Returns(Expression value) implements Ending {
    @Override
    public boolean withCode() {
      return value instanceof Expression.Call call && call.checked();
    }
  }

  /** It returns what the driver wrote, with the function's code if there are several successes. */
  public record Reads(Expression.Call call, Expression value, boolean withCode) implements Ending {}

  /**
   * It calls once for the number of elements, and once for the elements.
   *
   * @param list the local variable for them
   * @param incomplete the code after which it starts again, as the number has grown in between
   */
  public record Lists(
      Expression.Call counting,
      Expression.Call filling,
      Expression count,
      String list,
      ValueType element,
      Optional<String> incomplete,
      boolean withCode)
      implements Ending {}

  /** Builds a form from its parameters, in their order. */
  public static Form of(
      Command command, String name, JavaType result, List<Binding> bindings, Ending ending) {
    List<Head.Parameter> parameters = new ArrayList<>();
    List<Local> locals = new ArrayList<>();
    List<String> lent = new ArrayList<>();
    Optional<Variable> written = Optional.empty();
    boolean usesScratch = false;
    Remark remark = Remark.NONE;
    for (Binding binding : bindings) {
      binding
          .taken()
          .ifPresent(type -> parameters.add(new Head.Parameter(type, binding.variable())));
      binding.local().ifPresent(locals::add);
      Expression source = binding.local().map(Local::value).orElse(binding.argument());
      usesScratch |= source instanceof Expression.InScratch;
      if (source instanceof Expression.CopyOfStructs) {
        lent.add(binding.variable().name());
      }
      remark = source instanceof Expression.Upcall ? Remark.NEVER_FREES_CALLBACK : remark;
      written = binding.isResult() ? Optional.of(binding.variable()) : written;
    }
    // Counts come from what is taken, and the room for a result from counts.
    locals.sort(Comparator.comparingInt(Form::stage));
    return new Form(
        command,
        new Head(name, result, parameters),
        locals,
        ending,
        written,
        lent,
        usesScratch,
        remark);
  }

  /** Returns this form with a remark. */
  public Form with(Remark other) {
    return new Form(command, head, locals, ending, written, lent, usesScratch, other);
  }

  private static int stage(Local local) {
    if (local.value instanceof Expression.Room) {
      return 2;
    }
    return local.type instanceof JavaType.Scalar ? 1 : 0;
  }
}
