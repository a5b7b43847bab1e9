package dev.khrogen.emit.plan;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Command;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Dialect;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Length;
import dev.khrogen.model.c.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each parameter and member its role, by its type, its length and the hints. */
public record Roles(ValueTypes values, Dialect dialect, Hints hints) {
  /** The parameter by which a query of OpenGL is told what to ask for. */
  private static final String QUERY = "pname";

  /** Returns the parameters of a function, under names that a scope hands out. */
  public List<Variable> parameters(Command command, JavaNames scope) {
    List<Variable> all = new ArrayList<>(command.parameters().size());
    for (Declaration parameter : command.parameters()) {
      Role role = of(command.name(), parameter, writes -> extent(command, parameter, writes));
      all.add(new Variable(parameter, scope.claim(parameter.name()), role));
    }
    return all;
  }

  /** Returns the role of a member. */
  public Role member(Definition.Struct struct, Declaration member) {
    return of(struct.name(), member, writes -> extent(struct, member));
  }

  private Role of(String owner, Declaration declared, Function<Boolean, Extent> extent) {
    CType type = declared.type();
    if (type instanceof CType.Array array) {
      return new Role.FixedArray(
          values.of(array.innermost()),
          array.count(),
          new Role.Access(!array.isConst(), false, false));
    }
    if (isText(type, declared.usage(), true)) {
      return new Role.Text(extent.apply(false));
    }
    if (values.types().resolve(type) instanceof CType.Pointer outer
        && isText(outer.target(), declared.usage(), false)) {
      return new Role.Texts(extent.apply(false));
    }
    if (!(type instanceof CType.Pointer pointer)) {
      return new Role.Value(values.of(type));
    }
    ValueType element = values.of(pointer.target());
    // In "const void **", what the function cannot change lies one step further.
    boolean writes =
        !pointer.target().isConst()
            && !(pointer.target() instanceof CType.Pointer inner && inner.target().isConst())
            && !has(Hints.Kind.READS, owner, declared);
    if (element instanceof ValueType.Struct struct && declared.usage().length().isEmpty()) {
      return new Role.OneStruct(struct, writes);
    }
    boolean untyped = element instanceof ValueType.Untyped;
    if (untyped ? has(Hints.Kind.HANDLE, owner, declared) : isForeign(pointer.target())) {
      return new Role.Address(untyped);
    }
    boolean kept =
        has(Hints.Kind.KEPT, owner, declared) && !(writes && element instanceof ValueType.Pointer);
    return new Role.Array(
        element,
        extent.apply(writes),
        new Role.Access(writes, kept, has(Hints.Kind.OFFSET, owner, declared)));
  }

  private boolean isForeign(CType type) {
    Definition meaning = values.types().meaning(type).orElse(null);
    return meaning instanceof Definition.Opaque || meaning instanceof Definition.Callback;
  }

  /** Where lengths are exact, characters that have one are no string. */
  private boolean isText(CType type, Declaration.Usage usage, boolean outermost) {
    if (!(values.types().resolve(type) instanceof CType.Pointer pointer)
        || !(values.of(pointer.target()) instanceof ValueType.Numeric number)
        || number.primitive() != Primitive.CHAR) {
      return false;
    }
    boolean implied = !dialect.hasExactLengths() || (outermost && usage.length().isEmpty());
    return usage.terminated() || (pointer.target().isConst() && implied);
  }

  private Extent extent(Command command, Declaration parameter, boolean writes) {
    Length length = length(command.name(), parameter);
    List<Declaration> all = command.parameters();
    // The number of values of a query depends on what is asked for, whatever one case has.
    if ((length == null || (length instanceof Length.Fixed && writes))
        && all.get(all.size() - 1).name().equals(parameter.name())
        && find(all, QUERY).filter(query -> canCount(query.type(), Integer.BYTES)).isPresent()) {
      return new Extent.Computed(List.of(QUERY));
    }
    if (length instanceof Length.Counted counted) {
      return find(all, counted.counter())
          .flatMap(counter -> countedBy(counter, counted))
          .orElseGet(this::unusable);
    }
    if (length instanceof Length.InStruct path) {
      return find(all, path.parameter()).filter(owner -> hasInt(owner, path.member())).isPresent()
          ? new Extent.InStruct(path.parameter(), path.member())
          : unusable();
    }
    return plain(length);
  }

  /** Returns how many elements a member has, or how many count if it is an array in place. */
  public Extent extent(Definition.Struct struct, Declaration member) {
    Length length = length(struct.name(), member);
    if (length instanceof Length.Counted counted) {
      for (Definition.Member counter : struct.members()) {
        if (counter.declared().name().equals(counted.counter())
            && counter.declared().bits() == 0
            && counter.fixed().isEmpty()
            && canCount(counter.declared().type(), 1)) {
          return new Extent.Counted(
              counted.counter(), counted.addend(), counted.factor(), counted.divisor());
        }
      }
    }
    return plain(length);
  }

  private @Nullable Length length(String owner, Declaration declared) {
    return hints
        .find(Hints.Kind.LEN, owner, declared.name())
        .flatMap(Hints.Hint::length)
        .or(declared.usage()::length)
        .orElse(null);
  }

  private Extent plain(@Nullable Length length) {
    if (length instanceof Length.Fixed fixed) {
      return new Extent.Fixed(fixed.count());
    }
    if (length instanceof Length.Computed computed) {
      return new Extent.Computed(computed.parameters());
    }
    return length == null ? new Extent.Unstated() : unusable();
  }

  private Extent unusable() {
    return dialect.hasExactLengths() ? new Extent.Unknown() : new Extent.Unstated();
  }

  private Optional<Extent> countedBy(Declaration counter, Length.Counted length) {
    if (canCount(counter.type(), Integer.BYTES)) {
      return Optional.of(
          new Extent.Counted(counter.name(), length.addend(), length.factor(), length.divisor()));
    }
    return dialect.hasExactLengths()
            && length.isPlain()
            && counter.usage().length().isEmpty()
            && counter.type() instanceof CType.Pointer pointer
            && canCount(pointer.target(), Integer.BYTES)
        ? Optional.of(new Extent.Pointed(counter.name()))
        : Optional.empty();
  }

  private boolean hasInt(Declaration owner, String member) {
    return owner.usage().length().isEmpty()
        && owner.type() instanceof CType.Pointer pointer
        && values.types().meaning(pointer.target()).orElse(null) instanceof Definition.Struct struct
        && struct.members().stream()
            .map(Definition.Member::declared)
            .anyMatch(
                one ->
                    one.name().equals(member)
                        && values.of(one.type()).java() == JavaType.Scalar.INT);
  }

  private boolean canCount(CType type, int leastBytes) {
    return values
        .types()
        .primitive(type)
        .filter(number -> number.isInteger() && number.bytes() >= leastBytes)
        .isPresent();
  }

  private boolean has(Hints.Kind kind, String owner, Declaration declared) {
    return hints.find(kind, owner, declared.name()).isPresent();
  }

  private static Optional<Declaration> find(List<Declaration> siblings, String name) {
    for (Declaration sibling : siblings) {
      if (sibling.name().equals(name)) {
        return Optional.of(sibling);
      }
    }
    return Optional.empty();
  }
}
