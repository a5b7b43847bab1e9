package dev.khrogen.emit.plan.structs;

import dev.khrogen.emit.java.JavaNames;
import dev.khrogen.emit.plan.Extent;
import dev.khrogen.emit.plan.JavaType;
import dev.khrogen.emit.plan.Role;
import dev.khrogen.emit.plan.Roles;
import dev.khrogen.emit.plan.ValueType;
import dev.khrogen.model.c.CType;
import dev.khrogen.model.c.Declaration;
import dev.khrogen.model.c.Definition;
import dev.khrogen.model.c.Primitive;
import dev.khrogen.model.c.Types;
import dev.khrogen.model.c.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plans the classes of structs.
 *
 * @param markers by the name of a struct, the interface of those that may follow it
 */
record StructPlanner(Roles roles, Map<String, JavaType> markers, Map<String, Value> constants) {
  /** The methods that every struct has. */
  private static final Set<String> TAKEN = Set.of("segment", "at", "array");

  /** Structs that hold each other can have any number. */
  private static final int MAX_PRESETS = 100;

  static String accessor(String member) {
    return TAKEN.contains(member) ? member + "_" : JavaNames.method(member);
  }

  StructPlan plan(Definition.Struct struct) {
    boolean chainable = roles.values().chainable().contains(struct.name());
    List<StructPlan.Member> members = new ArrayList<>();
    for (Definition.Member member : struct.members()) {
      Declaration declared = member.declared();
      StructPlan.Accessors accessors =
          chainable && members.size() == 1
              ? new StructPlan.Next(Optional.ofNullable(markers.get(struct.name())))
              : accessors(struct, member);
      members.add(
          new StructPlan.Member(
              accessor(declared.name()),
              struct.name() + "." + declared.name(),
              declared.spelling(),
              member.offset(),
              accessors));
    }
    return new StructPlan(
        struct,
        roles.values().classOf(struct.name()),
        struct.extended().stream()
            .filter(head -> chainable)
            .map(markers::get)
            .filter(Objects::nonNull)
            .toList(),
        layout(struct),
        presets(struct, 0).limit(MAX_PRESETS).toList(),
        members);
  }

  private StructPlan.Accessors accessors(Definition.Struct struct, Definition.Member member) {
    if (member.declared().bits() > 0) {
      return new StructPlan.Bits(member.shift(), member.declared().bits());
    }
    Role role = roles.member(struct, member.declared());
    if (role instanceof Role.Value value) {
      return value.type() instanceof ValueType.Struct held
          ? new StructPlan.Held(held.java())
          : new StructPlan.Plain(value.type(), member.fixed().isPresent());
    }
    if (role instanceof Role.FixedArray array) {
      return held(array);
    }
    if (role instanceof Role.OneStruct one) {
      return new StructPlan.ToStruct(one.type().java());
    }
    return role instanceof Role.Memory memory
        ? pointer(struct, memory)
        : new StructPlan.ToMemory(Optional.empty());
  }

  private static StructPlan.Accessors held(Role.FixedArray array) {
    int bytes = array.count() * array.element().bytes();
    if (array.element() instanceof ValueType.Numeric number
        && number.primitive() == Primitive.CHAR) {
      return new StructPlan.HeldText(bytes);
    }
    return array.element().isElement()
        ? new StructPlan.HeldElements(array.element(), bytes)
        : new StructPlan.HeldBytes(bytes);
  }

  private StructPlan.Accessors pointer(Definition.Struct struct, Role.Memory memory) {
    ValueType element = memory.element();
    if (memory instanceof Role.Text && memory.extent() instanceof Extent.Unstated) {
      return new StructPlan.ToText();
    }
    if (memory.extent() instanceof Extent.Counted counted && counted.factor() == 1) {
      StructPlan.Counter counter = counter(struct, counted);
      if (memory instanceof Role.Texts) {
        return new StructPlan.ToTexts(counter);
      }
      if (element.isElement() || element instanceof ValueType.Untyped) {
        return new StructPlan.ToElements(
            element,
            counter,
            counter.isScaled() && element.isNumber() && counter.scale() == element.bytes());
      }
    }
    return new StructPlan.ToMemory(
        element.isNumber() && !memory.access().writes()
            ? Optional.of(element.word())
            : Optional.empty());
  }

  private StructPlan.Counter counter(Definition.Struct struct, Extent.Counted counted) {
    Definition.Member member =
        struct.members().stream()
            .filter(other -> other.declared().name().equals(counted.counter()))
            .findFirst()
            .orElseThrow();
    return new StructPlan.Counter(
        accessor(counted.counter()),
        member.offset(),
        roles.values().of(member.declared().type()).word(),
        counted.divisor());
  }

  private List<StructPlan.Part> layout(Definition.Struct struct) {
    List<StructPlan.Part> parts = new ArrayList<>();
    long end = 0;
    for (Definition.Member member : struct.members()) {
      if (member.shift() > 0) {
        continue;
      }
      if (member.offset() > end) {
        parts.add(new StructPlan.Padding(member.offset() - end));
      }
      CType type = member.declared().type();
      parts.add(
          type instanceof CType.Array array
              ? new StructPlan.Field(
                  member.declared().name(),
                  roles.values().of(array.innermost()),
                  array.dimensions())
              : new StructPlan.Field(member.declared().name(), roles.values().of(type), List.of()));
      end = Math.max(end, member.offset() + roles.values().types().size(type));
    }
    if (struct.size() > end) {
      parts.add(new StructPlan.Padding(struct.size() - (struct.union() ? 0 : end)));
    }
    return parts;
  }

  private Stream<StructPlan.Preset> presets(Definition.Struct struct, int start) {
    return struct.union()
        ? Stream.empty()
        : struct.members().stream().flatMap(member -> presets(member, start + member.offset()));
  }

  private Stream<StructPlan.Preset> presets(Definition.Member member, int offset) {
    Types types = roles.values().types();
    CType type = member.declared().type();
    if (types.meaning(type).orElse(null) instanceof Definition.Struct inner) {
      return presets(inner, offset);
    }
    return member
        .fixed()
        .filter(
            name ->
                types.primitive(type).filter(scalar -> scalar.bytes() == Integer.BYTES).isPresent())
        .map(constants::get)
        .flatMap(Value::token)
        .map(token -> new StructPlan.Preset(offset, (int) token.value()))
        .stream();
  }
}
