package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.structs.StructPlan.Sharing;
import dev.khrogen.emit.plan.structs.StructPlan.Use;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Hints;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out what is known of the pointers and the counted arrays of one struct. */
record PointerPlanner(Definition.Struct struct, Roles roles, Map<String, Value> constants) {
  /** Returns the description of a member that is a pointer, or an array in place with a count. */
  Optional<StructPlan.Pointer> plan(Definition.Member member, boolean isNext) {
    Declaration declared = member.declared();
    Role role = roles.member(struct, declared);
    if (isNext) {
      return Optional.of(plain(0, Use.NEXT));
    }
    if (role instanceof Role.OneStruct one) {
      return Optional.of(plain(one.type().bytes(), one.writes() ? Use.MAY_WRITE : Use.MAY_READ));
    }
    if (!(role instanceof Role.Memory memory)) {
      return role instanceof Role.Value value && !value.type().isAddress()
          ? Optional.empty()
          : Optional.of(plain(0, Use.MAY_READ));
    }
    Extent extent = roles.extent(struct, declared);
    Optional<StructPlan.Counter> counter = counter(extent);
    int size = memory.element().bytes();
    if (role instanceof Role.FixedArray array) {
      return counter
          .filter(
              count -> array.element().isElement() && count.divisor() == 1 && count.addend() == 0)
          .map(
              count ->
                  new StructPlan.Pointer(
                      size, Use.MAY_READ, counter, Optional.empty(), array.count() * size));
    }
    boolean isArray = counter.isPresent() || extent instanceof Extent.Fixed;
    Use use = use(isArray && !declared.usage().optional(), memory.access().writes());
    if (counter.isPresent()) {
      return Optional.of(new StructPlan.Pointer(size, use, counter, unit(declared), 0));
    }
    if (extent instanceof Extent.Fixed fixed) {
      return Optional.of(
          plain(Math.toIntExact(Math.min((long) fixed.count() * size, Integer.MAX_VALUE)), use));
    }
    boolean one =
        extent instanceof Extent.Unstated
            && role instanceof Role.Array
            && memory.element().isElement();
    return Optional.of(plain(one ? size : 0, use));
  }

  private static StructPlan.Pointer plain(int size, Use use) {
    return new StructPlan.Pointer(size, use, Optional.empty(), Optional.empty(), 0);
  }

  private static Use use(boolean required, boolean writes) {
    if (required) {
      return writes ? Use.WRITES : Use.READS;
    }
    return writes ? Use.MAY_WRITE : Use.MAY_READ;
  }

  private Optional<StructPlan.Counter> counter(Extent extent) {
    if (!(extent instanceof Extent.Counted counted) || counted.factor() != 1) {
      return Optional.empty();
    }
    return find(counted.counter())
        .map(
            member ->
                new StructPlan.Counter(
                    counted.counter(),
                    member.offset(),
                    (int) roles.values().types().size(member.declared().type()),
                    counted.addend(),
                    counted.divisor(),
                    sharing(counted)));
  }

  private Sharing sharing(Extent.Counted counted) {
    if (counted.addend() != 0) {
      return Sharing.NEVER_SET;
    }
    List<Declaration> arrays =
        struct.members().stream()
            .map(Definition.Member::declared)
            .filter(
                other ->
                    roles.extent(struct, other) instanceof Extent.Counted its
                        && its.counter().equals(counted.counter()))
            .toList();
    if (arrays.size() == 1) {
      return Sharing.NONE;
    }
    return arrays.stream().allMatch(array -> array.usage().optional())
        ? Sharing.LAST
        : Sharing.LONGEST;
  }

  private Optional<StructPlan.Unit> unit(Declaration array) {
    List<StructPlan.UnitSize> sizes = new ArrayList<>();
    Optional<Definition.Member> type =
        roles
            .hints()
            .find(Hints.Kind.TYPED, struct.name(), array.name())
            .flatMap(hint -> find(hint.names().get(0).name()))
            .filter(
                member ->
                    roles.values().of(member.declared().type()).java() == JavaType.Scalar.INT);
    if (type.isPresent()) {
      roles
          .hints()
          .tables()
          .getOrDefault(Hints.Table.COMPONENT_BYTES, Map.of())
          .forEach(
              (name, bytes) ->
                  Optional.ofNullable(constants.get(name))
                      .flatMap(Value::token)
                      .ifPresent(
                          token -> sizes.add(new StructPlan.UnitSize((int) token.value(), bytes))));
    }
    return type.map(member -> new StructPlan.Unit(member.offset(), sizes));
  }

  private Optional<Definition.Member> find(String name) {
    return struct.members().stream()
        .filter(member -> member.declared().name().equals(name))
        .findFirst();
  }
}
