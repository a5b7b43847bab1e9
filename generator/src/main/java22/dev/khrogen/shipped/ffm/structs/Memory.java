package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.CStrings;
import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bytes of a struct or of an array, with all that they point to. */
@SuppressWarnings("restricted")
final class Memory {
  private static final int NEXT = 8;

  /** What the views of one allocation share, by the address of a member. */
  private static final class Kept {
    final Map<Long, Object> targets = new HashMap<>();
    final Map<Long, List<Struct>> chains = new HashMap<>();

    /** By a count, and then by each pointer that it counts. */
    final Map<Long, Map<String, Long>> lengths = new HashMap<>();
  }

  final MemorySegment segment;
  private final Kept kept;

  Memory(MemorySegment segment) {
    this(segment, new Kept());
  }

  private Memory(MemorySegment segment, Kept kept) {
    this.segment = segment;
    this.kept = kept;
  }

  Memory slice(long offset, long bytes) {
    return new Memory(segment.asSlice(offset, bytes), kept);
  }

  byte getByte(long offset) {
    return segment.get(ValueLayout.JAVA_BYTE, offset);
  }

  void setByte(long offset, byte value) {
    segment.set(ValueLayout.JAVA_BYTE, offset, value);
  }

  short getShort(long offset) {
    return segment.get(ValueLayout.JAVA_SHORT, offset);
  }

  void setShort(long offset, short value) {
    segment.set(ValueLayout.JAVA_SHORT, offset, value);
  }

  int getInt(long offset) {
    return segment.get(ValueLayout.JAVA_INT, offset);
  }

  void setInt(long offset, int value) {
    segment.set(ValueLayout.JAVA_INT, offset, value);
  }

  long getLong(long offset) {
    return segment.get(ValueLayout.JAVA_LONG, offset);
  }

  void setLong(long offset, long value) {
    segment.set(ValueLayout.JAVA_LONG, offset, value);
  }

  float getFloat(long offset) {
    return segment.get(ValueLayout.JAVA_FLOAT, offset);
  }

  void setFloat(long offset, float value) {
    segment.set(ValueLayout.JAVA_FLOAT, offset, value);
  }

  double getDouble(long offset) {
    return segment.get(ValueLayout.JAVA_DOUBLE, offset);
  }

  void setDouble(long offset, double value) {
    segment.set(ValueLayout.JAVA_DOUBLE, offset, value);
  }

  int getBits(long offset, int shift, int bits) {
    return (getInt(offset) >>> shift) & (-1 >>> -bits);
  }

  void setBits(long offset, int shift, int bits, int value, String member) {
    int mask = -1 >>> -bits;
    if ((value & ~mask) != 0) {
      throw new IllegalArgumentException(
          member + " has " + bits + " bits, which cannot hold " + value);
    }
    setInt(offset, (getInt(offset) & ~(mask << shift)) | (value << shift));
  }

  /** Returns what a member points to; nothing for NULL. */
  Memory target(long offset, long bytes) {
    long address = getLong(offset);
    if (kept.targets.get(segment.address() + offset) instanceof Memory own
        && own.segment.address() == address
        && own.segment.byteSize() >= bytes) {
      return own.slice(0, bytes);
    }
    return new Memory(MemorySegment.ofAddress(address).reinterpret(address == 0 ? 0 : bytes), kept);
  }

  void point(long offset, MemorySegment target, String member) {
    Linkage.address(target, "the setter", member);
    point(offset, new Memory(target));
  }

  void point(long offset, @Nullable Struct target) {
    point(offset, target == null ? new Memory(MemorySegment.NULL) : target.memory);
  }

  /** Points to some memory, or to NULL in place of an empty array. */
  void point(long offset, Memory target) {
    setLong(
        offset,
        target.segment.byteSize() == 0 && !Sizes.isAddress(target.segment)
            ? 0
            : Linkage.address(target.segment));
    kept.targets.put(segment.address() + offset, target);
  }

  void pointToCopy(long offset, MemorySegment data) {
    point(offset, new Memory(Arena.ofAuto().allocate(data.byteSize(), Long.BYTES).copyFrom(data)));
  }

  void pointToText(long offset, @Nullable String text) {
    point(
        offset, new Memory(text == null ? MemorySegment.NULL : Arena.ofAuto().allocateFrom(text)));
  }

  void pointToTexts(long offset, List<String> texts) {
    Memory pointers = new Memory(Arena.ofAuto().allocate(ValueLayout.ADDRESS, texts.size()));
    for (int i = 0; i < texts.size(); i++) {
      pointers.pointToText((long) i * Long.BYTES, Objects.requireNonNull(texts.get(i)));
    }
    point(offset, pointers);
  }

  List<String> texts(long offset, long count) {
    return Arrays.stream(target(offset, count * Long.BYTES).segment.toArray(ValueLayout.JAVA_LONG))
        .mapToObj(
            address ->
                Objects.requireNonNullElse(CStrings.read(MemorySegment.ofAddress(address)), ""))
        .toList();
  }

  /** Returns the value of a count, once one of the arrays that it counts has this length. */
  long count(long offset, long length, String member) {
    Map<String, Long> arrays =
        kept.lengths.computeIfAbsent(segment.address() + offset, key -> new HashMap<>());
    arrays.forEach(
        (other, known) -> {
          if (length != 0 && known != length && !other.equals(member)) {
            throw new IllegalArgumentException(
                member
                    + " has "
                    + length
                    + " elements, but shares its count with "
                    + other
                    + ", which has "
                    + known);
          }
        });
    arrays.compute(member, (key, earlier) -> length == 0 ? null : length);
    return arrays.values().stream().findFirst().orElse(0L);
  }

  /** Copies structs in, and keeps what they point to now. */
  void copy(long offset, Memory source) {
    segment.asSlice(offset, source.segment.byteSize()).copyFrom(source.segment);
    for (long at = 0; at < source.segment.byteSize(); at += Long.BYTES) {
      Object target = source.kept.targets.get(source.segment.address() + at);
      if (target != null) {
        kept.targets.put(segment.address() + offset + at, target);
      }
    }
  }

  /** Fills a fixed array, whose rest becomes 0. */
  void fill(long offset, long bytes, Memory source, String member) {
    if (source.segment.byteSize() > bytes) {
      throw new IllegalArgumentException(
          member
              + " has room for "
              + bytes
              + " bytes, but "
              + source.segment.byteSize()
              + " are given");
    }
    copy(offset, source);
    segment.asSlice(offset, bytes).asSlice(source.segment.byteSize()).fill((byte) 0);
  }

  void fill(long offset, long bytes, String text, String member) {
    fill(offset, bytes, new Memory(Arena.ofAuto().allocateFrom(text)), member);
  }

  /** Links structs after this one, each followed by the chain that it was given itself. */
  void chain(Chained... next) {
    List<Struct> own = Arrays.stream(next).map(Struct.class::cast).toList();
    Map<Long, Memory> all = new LinkedHashMap<>();
    all.put(segment.address(), this);
    collect(own, all);
    kept.chains.put(segment.address(), own);
    Memory previous = this;
    for (Memory link : List.copyOf(all.values()).subList(1, all.size())) {
      previous.point(NEXT, link);
      previous = link;
    }
    previous.point(NEXT, (Struct) null);
  }

  private static void collect(List<Struct> structs, Map<Long, Memory> all) {
    for (Struct struct : structs) {
      long address = struct.segment().address();
      if (all.put(address, struct.memory) != null) {
        throw new IllegalArgumentException(
            "one " + struct.getClass().getSimpleName() + " stands twice in a pNext chain");
      }
      collect(struct.memory.kept.chains.getOrDefault(address, List.of()), all);
    }
  }
}
