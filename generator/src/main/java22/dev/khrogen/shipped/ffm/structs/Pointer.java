package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A member that is a pointer, or an array in place that has a count. As a record in a constant, it
 * costs compiled code nothing to consult.
 *
 * @param size of an element; 0 if nothing is known of how much the driver reads
 * @param count null if the size is that of the whole
 * @param unit for bytes whose values have a type that another member names
 * @param room the bytes of an array in place; 0 for a pointer
 * @param trusts whether a target can be {@link Trusted}
 */
record Pointer(
    String name,
    int offset,
    int size,
    @Nullable Count count,
    @Nullable Unit unit,
    int room,
    Use use,
    boolean trusts)
    implements StructType.Part {
  /** What the driver does with a pointer. */
  enum Use {
    READS(true, false),
    WRITES(true, true),
    MAY_READ(false, false),
    MAY_WRITE(false, true),
    /** It follows it to the next link, which it writes to if it writes to this one. */
    NEXT(false, false);

    final boolean required;
    final boolean writes;

    Use(boolean required, boolean writes) {
      this.required = required;
      this.writes = writes;
    }
  }

  /** The member that names the type of some values, and the bytes of each type. */
  record Unit(int offset, Map<Integer, Integer> bytes) {}

  private Pointer(
      String name,
      int offset,
      int size,
      @Nullable Count count,
      @Nullable Unit unit,
      int room,
      Use use) {
    this(
        name,
        offset,
        size,
        count,
        unit,
        room,
        use,
        !use.writes && unit == null && (count == null || count.isPlain()));
  }

  static Pointer to(String name, int offset, int size, Use use) {
    return new Pointer(name, offset, size, null, null, 0, use);
  }

  Pointer counted(
      String counter, int at, int bytes, int addend, int divisor, Count.Sharing sharing) {
    return new Pointer(
        name,
        offset,
        size,
        new Count(counter, at, bytes, addend, divisor, sharing),
        unit,
        room,
        use);
  }

  Pointer inUnits(int at, Map<Integer, Integer> bytes) {
    return new Pointer(name, offset, size, count, new Unit(at, bytes), room, use);
  }

  Pointer inPlace(int bytes) {
    return new Pointer(name, offset, size, count, unit, bytes, use);
  }

  /** Returns this for a struct that another holds. */
  Pointer movedBy(int distance) {
    return new Pointer(
        name,
        offset + distance,
        size,
        count == null ? null : count.movedBy(distance),
        unit == null ? null : new Unit(unit.offset + distance, unit.bytes),
        room,
        use);
  }

  /** Returns this for a union, of which nobody knows the member that counts. */
  Pointer unchecked() {
    return to(name, offset, 0, use.writes ? Use.MAY_WRITE : Use.MAY_READ);
  }

  /** Points to a {@link Targets target}, or to NULL, and sets the count. */
  void set(Struct struct, @Nullable Object target) {
    if (target == null || !Outlined.trust(this, struct.memory, struct.type.size(), target)) {
      setCarefully(struct, target);
    }
  }

  /** Points to a copy of a list, or to a StructArray itself, and sets the count. */
  <T extends Struct> void set(Struct struct, StructType<T> type, @Nullable List<? extends T> list) {
    if (list != null && list.size() == 1 && !(list instanceof StructArray)) {
      Struct one = Pointers.element(list.get(0), 0, name);
      if (Outlined.trust(this, struct.memory, struct.type.size(), type, one.memory, one.offset)) {
        return;
      }
    }
    set(struct, type.together(list, name));
  }

  /** Does the same for varargs, of which most are one struct and need no list. */
  <T extends Struct> void set(Struct struct, StructType<T> type, T @Nullable [] all) {
    Struct one = all != null && all.length == 1 ? all[0] : null;
    if (one == null
        || !Outlined.trust(this, struct.memory, struct.type.size(), type, one.memory, one.offset)) {
      set(struct, type.together(Pointers.list(all), name));
    }
  }

  private void setCarefully(Struct struct, @Nullable Object target) {
    if (count != null && count.sharing() != Count.Sharing.NEVER_SET) {
      if (count.value(struct.memory, struct.offset) == 0 && unit == null) {
        count.set(struct, Targets.bytes(target) / size * count.divisor(), name);
      } else {
        recount(struct, count, Targets.bytes(target), false);
      }
    }
    struct.memory.point(struct.offset + offset, target);
  }

  /**
   * Points to the user's memory. If its size is known it sets the count, unless the user set one
   * that fits.
   */
  void set(Struct struct, MemorySegment segment) {
    boolean none = Linkage.address(segment, "the setter", name) == 0;
    long bytes = Targets.bytes(segment);
    if (count != null && count.sharing() != Count.Sharing.NEVER_SET && bytes >= 0) {
      recount(struct, count, bytes, true);
    }
    struct.memory.point(struct.offset + offset, none || (bytes == 0 && size != 0) ? null : segment);
  }

  /** Copies a target into an array in place, and sets the count. */
  void fill(Struct struct, @Nullable Object target) {
    struct.slice(offset, room).fill(target, name);
    if (count != null) {
      count.set(struct, Targets.bytes(target) / size, name);
    }
  }

  /** Counts the values again, after the member that gives their type has changed. */
  void retype(Struct struct) {
    long bytes = Targets.bytes(struct.memory.target(struct.offset + offset));
    if (count != null && bytes > 0 && !isUsers(struct, count)) {
      recount(struct, count, bytes, false);
    }
  }

  /** Returns the address, which makes the struct native unless that was given. */
  MemorySegment address(Struct struct) {
    Object target = struct.memory.target(struct.offset + offset);
    if (target != null && !(target instanceof MemorySegment)) {
      struct.segment();
    }
    return MemorySegment.ofAddress(struct.memory.getLong(struct.offset + offset));
  }

  /** Returns the elements: as many as the count says, but no more than there are. */
  Slice elements(Struct struct) {
    Memory memory = struct.memory;
    long bytes = needed(memory, struct.offset);
    if (room > 0) {
      return new Slice(memory, struct.offset + offset, room).upTo(bytes);
    }
    Object target = memory.target(struct.offset + offset);
    if (target instanceof MemorySegment segment && !Sizes.isAddress(segment)) {
      int most = Math.toIntExact(Math.min(segment.byteSize(), bytes));
      return new Slice(Exposure.of(segment.asSlice(0, most)), 0, most);
    }
    if (target != null && !(target instanceof MemorySegment)) {
      return Targets.slice(target).upTo(bytes);
    }
    long address = Pointers.given(memory, struct.offset + offset);
    int all = address == 0 ? 0 : Math.toIntExact(bytes);
    return new Slice(Exposure.behind(memory, address, all), 0, all);
  }

  /** Returns whether the elements are Java's, so that reading them cannot crash. */
  boolean isKnown(Struct struct) {
    Object target = struct.memory.target(struct.offset + offset);
    return target != null && !(target instanceof MemorySegment);
  }

  /**
   * Returns the index of an int. If that is 0 and the pointer NULL, there is nothing to check; -1
   * for none.
   */
  int guard() {
    if (room == 0 && !use.required) {
      return offset / Integer.BYTES;
    }
    return room == 0 && count != null && count.bytes() == Integer.BYTES
        ? count.offset() / Integer.BYTES
        : -1;
  }

  /** Returns whether a struct needs a check even if neither this nor its count was ever set. */
  boolean demands() {
    return room > 0
        || (use.required && (count == null || count.sharing() == Count.Sharing.NEVER_SET));
  }

  /** Refuses NULL where the driver would follow it. */
  void checkMissing(Memory memory, int struct) {
    if (use.required && needed(memory, struct) != 0) {
      throw new IllegalArgumentException(
          name
              + " is missing"
              + (count == null
                  ? ""
                  : ", but " + count.name() + " is " + count.value(memory, struct)));
    }
  }

  /** Refuses a count beyond the bytes that there are. */
  void check(Memory memory, int struct, long bytes) {
    if (bytes >= 0 && Long.compareUnsigned(needed(memory, struct), bytes) > 0) {
      throw tooShort(memory, struct, bytes);
    }
  }

  private IllegalArgumentException tooShort(Memory memory, int struct, long bytes) {
    if (count == null) {
      return new IllegalArgumentException(name + " needs " + size + " bytes, but it has " + bytes);
    }
    long elements = bytes / elementBytes(memory, struct);
    String needs = count.divisor() == 1 ? "" : ", which takes " + count.elements(memory, struct);
    return new IllegalArgumentException(
        name
            + " has "
            + elements
            + (elements == 1 ? " element" : " elements")
            + ", but "
            + count.name()
            + " is "
            + Long.toUnsignedString(count.value(memory, struct))
            + needs);
  }

  private long needed(Memory memory, int struct) {
    if (count == null) {
      return size;
    }
    long elements = count.elements(memory, struct);
    return elements >>> 40 != 0 ? Long.MAX_VALUE : elements * elementBytes(memory, struct);
  }

  private int elementBytes(Memory memory, int struct) {
    return unit == null ? size : unit.bytes.getOrDefault(memory.getInt(struct + unit.offset), size);
  }

  /**
   * Returns whether a count comes from its setter, or else from the driver, and not from an array.
   */
  private static boolean isUsers(Struct struct, Count count) {
    if (count.value(struct.memory, struct.offset) == 0) {
      return false;
    }
    boolean hasArray = false;
    for (Pointer array : struct.type.pointers()) {
      hasArray |=
          array.count != null
              && array.count.offset() == count.offset()
              && struct.memory.target(struct.offset + array.offset) != null;
    }
    return !hasArray || Count.isExplicit(struct.memory, struct.offset + count.offset());
  }

  private void recount(Struct struct, Count count, long bytes, boolean yields) {
    Memory memory = struct.memory;
    long own = bytes / elementBytes(memory, struct.offset) * count.divisor();
    long value =
        count.sharing() == Count.Sharing.NONE || (count.sharing() == Count.Sharing.LAST && own != 0)
            ? own
            : Math.max(own, longestOther(struct, count));
    if (isUsers(struct, count)) {
      Count.markExplicit(memory, struct.offset + count.offset(), true);
      long users = count.value(memory, struct.offset);
      // Without an optional array, the count still means something, as descriptorCount does.
      if (users == value || (own == 0 ? yields || !use.required : yields && users <= own)) {
        return;
      }
    }
    count.set(struct, value, name);
    Count.markExplicit(memory, struct.offset + count.offset(), false);
  }

  private long longestOther(Struct struct, Count shared) {
    long longest = 0;
    for (Pointer other : struct.type.pointers()) {
      if (other.offset != offset
          && other.count != null
          && other.count.offset() == shared.offset()) {
        Object target = struct.memory.target(struct.offset + other.offset);
        long bytes = Targets.bytes(target);
        // A bare address is as long as the count says.
        boolean bare =
            bytes < 0
                || (target == null
                    && Pointers.given(struct.memory, struct.offset + other.offset) != 0);
        longest =
            Math.max(
                longest, bare ? shared.value(struct.memory, struct.offset) : bytes / other.size);
      }
    }
    return longest;
  }
}
