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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plans the classes of structs. */
final class StructPlanner {
  /** The methods that every struct has. */
  private static final Set<String> TAKEN = Set.of("segment", "at", "array", "slice", "chained");

  /**
   * Structs that hold each other can have any number of presets and pointers, which cost memory.
   */
  private static final int MAX_PARTS = 10_000;

  private final Roles roles;
  private final EnumPlanner enums;
  private final Subtypes subtypes;
  private final Map<String, JavaType> markers;
  private final Map<String, Value> constants;
  private final Map<String, Long> partsByName = new HashMap<>();

  /**
   * @param markers by the name of a struct, the interface of those that may follow it
   */
  StructPlanner(
      Roles roles,
      EnumPlanner enums,
      Subtypes subtypes,
      Map<String, JavaType> markers,
      Map<String, Value> constants) {
    this.roles = roles;
    this.enums = enums;
    this.subtypes = subtypes;
    this.markers = markers;
    this.constants = constants;
  }

  static String accessor(String member) {
    return TAKEN.contains(member) ? member + "_" : JavaNames.method(member);
  }

  StructPlan plan(Definition.Struct struct) {
    boolean chainable = roles.values().chainable().contains(struct.name());
    PointerPlanner planner = new PointerPlanner(struct, roles, constants);
    Map<String, StructPlan.Pointer> pointers = new LinkedHashMap<>();
    for (Definition.Member member : struct.members()) {
      planner
          .plan(member, isNext(struct, member))
          .ifPresent(pointer -> pointers.put(member.declared().name(), pointer));
    }
    List<StructPlan.Member> members =
        struct.members().stream().map(member -> member(struct, member, pointers)).toList();
    return new StructPlan(
        struct,
        roles.values().classOf(struct.name()),
        struct.parent().map(roles.values()::classOf),
        children(struct),
        struct.extended().stream()
            .filter(head -> chainable)
            .map(markers::get)
            .filter(Objects::nonNull)
            .toList(),
        layout(struct),
        struct.members().stream().flatMap(this::preset).toList(),
        struct.members().stream().flatMap(this::inner).toList(),
        members);
  }

  private List<StructPlan.Child> children(Definition.Struct header) {
    Map<Integer, StructPlan.Child> byTag = new LinkedHashMap<>();
    for (Definition.Struct child : subtypes.children(header.name())) {
      int tag =
          preset(child.members().get(0)).mapToInt(StructPlan.Preset::value).findFirst().orElse(0);
      byTag.putIfAbsent(tag, new StructPlan.Child(tag, roles.values().classOf(child.name())));
    }
    return List.copyOf(byTag.values());
  }

  private boolean isNext(Definition.Struct struct, Definition.Member member) {
    return member.offset() == Long.BYTES && roles.values().chainable().contains(struct.name());
  }

  private StructPlan.Member member(
      Definition.Struct struct,
      Definition.Member member,
      Map<String, StructPlan.Pointer> pointers) {
    Declaration declared = member.declared();
    Optional<StructPlan.Pointer> pointer = Optional.ofNullable(pointers.get(declared.name()));
    return new StructPlan.Member(
        accessor(declared.name()),
        struct.name() + "." + declared.name(),
        declared.spelling(),
        member.offset(),
        isNext(struct, member)
            ? new StructPlan.Next(
                Stream.concat(Stream.of(struct.name()), struct.parent().stream())
                    .map(markers::get)
                    .filter(Objects::nonNull)
                    .toList())
            : accessors(struct, member, pointer.flatMap(StructPlan.Pointer::counter)),
        pointer,
        enums.choice(declared.type()),
        pointers.values().stream()
            .flatMap(one -> one.counter().stream())
            .anyMatch(
                counter ->
                    counter.name().equals(declared.name())
                        && counter.sharing() != StructPlan.Sharing.NEVER_SET),
        pointers.entrySet().stream()
            .filter(
                one ->
                    one.getValue()
                        .unit()
                        .filter(unit -> unit.offset() == member.offset())
                        .isPresent())
            .map(one -> accessor(one.getKey()))
            .toList());
  }

  private StructPlan.Accessors accessors(
      Definition.Struct struct, Definition.Member member, Optional<StructPlan.Counter> counter) {
    if (member.declared().bits() > 0) {
      return new StructPlan.Bits(member.shift(), member.declared().bits());
    }
    Role role = roles.member(struct, member.declared());
    if (role instanceof Role.Value value && value.type().isAddress()) {
      return new StructPlan.ToMemory(
          Optional.empty(),
          value.type() instanceof ValueType.Callback callback
              ? Optional.of(callback.type())
              : Optional.empty());
    }
    if (role instanceof Role.Value value) {
      return value.type() instanceof ValueType.Struct held
          ? new StructPlan.Held(held.java(), held.bytes())
          : new StructPlan.Plain(
              value.type(),
              member.fixed().isPresent()
                  || (member.offset() == 0 && subtypes.isHeader(struct.name())));
    }
    if (role instanceof Role.FixedArray array) {
      return held(array);
    }
    String target = member.declared().type().baseName();
    if (role instanceof Role.OneStruct one) {
      return new StructPlan.ToStruct(one.type().java(), subtypes.isHeader(target));
    }
    if (subtypes.isHeader(target)
        && counter.isPresent()
        && member.declared().type() instanceof CType.Pointer outer
        && outer.target() instanceof CType.Pointer inner
        && inner.target() instanceof CType.Named) {
      return new StructPlan.ToSubtypes(roles.values().classOf(target));
    }
    return role instanceof Role.Memory memory
        ? pointer(memory, counter.filter(count -> count.addend() == 0))
        : new StructPlan.ToMemory(Optional.empty(), Optional.empty());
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

  private static StructPlan.Accessors pointer(
      Role.Memory memory, Optional<StructPlan.Counter> counter) {
    ValueType element = memory.element();
    if (memory instanceof Role.Text && memory.extent() instanceof Extent.Unstated) {
      return new StructPlan.ToText();
    }
    if (counter.isPresent()) {
      if (memory instanceof Role.Texts) {
        return new StructPlan.ToTexts();
      }
      if (element.isElement() || element instanceof ValueType.Untyped) {
        return new StructPlan.ToElements(
            element,
            element.isNumber()
                && element.bytes() > 1
                && counter.get().divisor() == element.bytes());
      }
    }
    return new StructPlan.ToMemory(
        element.isNumber() && !memory.access().writes()
            ? Optional.of(element.word())
            : Optional.empty(),
        Optional.empty());
  }

  private List<StructPlan.Part> layout(Definition.Struct struct) {
    List<StructPlan.Part> parts = new ArrayList<>();
    long end = 0;
    for (Definition.Member member : struct.members()) {
      if (member.shift() > 0 || (member.offset() < end && !struct.union())) {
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

  private Stream<StructPlan.Inner> inner(Definition.Member member) {
    CType type = member.declared().type();
    long parts = held(type).map(this::parts).orElse(0L) * count(type);
    return parts == 0 || parts > MAX_PARTS
        ? Stream.empty()
        : Stream.of(
            new StructPlan.Inner(
                member.offset(),
                roles.values().classOf(held(type).orElseThrow().name()),
                count(type)));
  }

  /**
   * Returns how many presets and pointers a struct has, with those of the structs that it holds.
   */
  private long parts(Definition.Struct struct) {
    Long known = partsByName.get(struct.name());
    if (known != null) {
      return known;
    }
    PointerPlanner planner = new PointerPlanner(struct, roles, constants);
    long parts = 0;
    for (Definition.Member member : struct.members()) {
      CType type = member.declared().type();
      parts += held(type).map(this::parts).orElse(0L) * count(type);
      parts += member.fixed().isPresent() || planner.plan(member, false).isPresent() ? 1 : 0;
    }
    partsByName.put(struct.name(), Math.min(parts, MAX_PARTS + 1));
    return Math.min(parts, MAX_PARTS + 1);
  }

  private Optional<Definition.Struct> held(CType type) {
    return roles
        .values()
        .types()
        .meaning(type instanceof CType.Array array ? array.innermost() : type)
        .filter(Definition.Struct.class::isInstance)
        .map(Definition.Struct.class::cast);
  }

  private static int count(CType type) {
    return type instanceof CType.Array array ? array.count() : 1;
  }

  private Stream<StructPlan.Preset> preset(Definition.Member member) {
    Types types = roles.values().types();
    CType type = member.declared().type();
    return member
        .fixed()
        .filter(
            name ->
                types.primitive(type).filter(scalar -> scalar.bytes() == Integer.BYTES).isPresent())
        .map(constants::get)
        .flatMap(Value::token)
        .map(token -> new StructPlan.Preset(member.offset(), (int) token.value()))
        .stream();
  }
}
