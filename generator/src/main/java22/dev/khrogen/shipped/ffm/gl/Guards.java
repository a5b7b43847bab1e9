package dev.khrogen.shipped.ffm.gl;

import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/**
 * Refuses memory with which the driver would crash. Each check is quick where the size suffices,
 * and asks the driver only where that is in doubt. The last arguments name the function and its
 * parameter.
 */
@SuppressWarnings("restricted")
final class Guards {
  /** No system maps memory below this. */
  static final long LOWEST_ADDRESS = 1 << 16;

  private static final int EGL_NONE = 0x3038;
  private static final int BUFFER_SIZE = 0x8764;

  /** The values of the largest uniform. */
  private static final int MATRIX = 16;

  /**
   * A bit for each name of state that was found to have one value, which is quicker than the
   * tables. A bit that racing threads lose is found again.
   */
  private static final int[] SINGLE = new int[(1 << 16) / Integer.SIZE];

  final Images images;
  private final Driver driver;

  /** Whether to ask for the buffer of every offset, which a draw call has no time for otherwise. */
  private final boolean strict;

  Guards(Driver driver, boolean strict) {
    this.driver = driver;
    this.strict = strict;
    images = new Images(this, driver, strict);
  }

  /** Checks memory that needs some bytes. Of a bare address, only the address can be checked. */
  @SuppressWarnings("ReferenceEquality")
  void memory(MemorySegment memory, long bytes, Place place, String function, String parameter) {
    long size = memory.byteSize();
    if (size != 0 && size >= bytes) {
      return;
    }
    if (!Sizes.isAddress(memory)) {
      tooShort(memory, bytes, function, parameter);
    } else if (memory.address() < LOWEST_ADDRESS || strict) {
      // A null array is the constant itself, and an offset of 0 is another object.
      if (place.binding == 0 || strict || memory == MemorySegment.NULL) {
        number(memory.address(), bytes, place, function, parameter);
      }
    }
  }

  /** Checks the values of some state, each of some bytes. */
  void values(
      MemorySegment memory, int name, long bytes, Place place, String function, String parameter) {
    boolean single = name >>> 5 < SINGLE.length && (SINGLE[name >>> 5] & 1 << name) != 0;
    memory(memory, single ? bytes : bytes * countOf(name), place, function, parameter);
  }

  private int countOf(int name) {
    int counter = SizeTables.countedBy(name);
    if (counter != 0) {
      return driver.integer(counter);
    }
    int values = Math.max(1, SizeTables.values(name));
    if (values == 1 && name >>> 5 < SINGLE.length) {
      SINGLE[name >>> 5] |= 1 << name;
    }
    return values;
  }

  /**
   * Does the same for the state of a part of a program, which may have as many as the function
   * says.
   */
  void valuesOf(
      MemorySegment memory,
      int name,
      int program,
      int kind,
      int index,
      String function,
      String parameter) {
    int counter = SizeTables.countedBy(name);
    int count = Math.max(1, SizeTables.values(name));
    if (counter != 0) {
      count =
          kind == 0
              ? driver.ask(function, program, index, counter)
              : driver.ask(function, program, kind, index, counter);
    }
    memory(memory, (long) count * Integer.BYTES, Place.CLIENT, function, parameter);
  }

  void uniform(
      MemorySegment memory,
      int program,
      int location,
      int bytes,
      String function,
      String parameter) {
    boolean doubt =
        memory.byteSize() < (long) MATRIX * bytes
            && !Sizes.isAddress(memory)
            && !Scratch.isResult(memory);
    int values = doubt ? SizeTables.values(Programs.typeOfUniform(driver, program, location)) : 1;
    memory(memory, (long) Math.max(1, values) * bytes, Place.CLIENT, function, parameter);
  }

  void indices(
      MemorySegment memory, int count, int type, Place place, String function, String parameter) {
    memory(memory, (long) count * SizeTables.componentBytes(type), place, function, parameter);
  }

  /** Checks an array with the offset or the address of each draw's indices. */
  void offsets(MemorySegment memory, int count, String function, String parameter) {
    memory(memory, (long) count * Long.BYTES, Place.CLIENT, function, parameter);
    for (int i = 0; strict && i < count && memory.byteSize() > 0; i++) {
      number(
          memory.getAtIndex(ValueLayout.JAVA_LONG_UNALIGNED, i),
          1,
          Place.INDICES,
          function,
          parameter);
    }
  }

  /** Checks the commands of an indirect draw. A stride of 0 packs them. */
  void indirect(
      MemorySegment memory, int command, int count, int stride, String function, String parameter) {
    int step = stride == 0 ? command : stride;
    memory(
        memory,
        count <= 0 ? 0 : (count - 1L) * step + command,
        Place.INDIRECT,
        function,
        parameter);
  }

  /** Checks a string with its length, or with a zero at its end if that is negative. */
  void text(MemorySegment text, long length, Place place, String function, String parameter) {
    // A copy from the heap gets a zero.
    if (length < 0 && text.isNative() && !Sizes.isAddress(text) && !hasZero(text)) {
      throw new IllegalArgumentException(
          function + " needs a zero byte at the end of " + parameter);
    }
    memory(text, length < 0 && text.isNative() ? 1 : length, place, function, parameter);
    if (length > 0 && length == text.byteSize() && Scratch.isText(text.address())) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + length
              + " bytes for "
              + parameter
              + ", but it has "
              + (length - 1));
    }
  }

  void pairs(MemorySegment list, int bytes, String function, String parameter) {
    for (long at = 0; at + bytes <= list.byteSize(); at += 2L * bytes) {
      if ((bytes == Long.BYTES
              ? list.get(ValueLayout.JAVA_LONG_UNALIGNED, at)
              : list.get(ValueLayout.JAVA_INT_UNALIGNED, at))
          == EGL_NONE) {
        return;
      }
    }
    if (!Sizes.isAddress(list)) {
      throw new IllegalArgumentException(
          function + " needs EGL_NONE after the last pair of " + parameter);
    }
    memory(list, bytes, Place.CLIENT_OR_NULL, function, parameter);
  }

  /** Gives a mapped range its size. */
  MemorySegment range(MemorySegment address, long length) {
    return address.address() == 0 ? address : address.reinterpret(length);
  }

  /** Gives a mapped buffer its size, which a function gives in an int. */
  MemorySegment whole(MemorySegment address, int buffer, String query) {
    return address.address() == 0
        ? address
        : range(address, Integer.toUnsignedLong(driver.ask(query, buffer, BUFFER_SIZE)));
  }

  private static boolean hasZero(MemorySegment text) {
    long at = text.byteSize() - 1;
    while (at >= 0 && text.get(ValueLayout.JAVA_BYTE, at) != 0) {
      at--;
    }
    return at >= 0;
  }

  private static void tooShort(
      MemorySegment memory, long bytes, String function, String parameter) {
    if (bytes > Scratch.SLACK || !Scratch.isResult(memory)) {
      Sizes.need(memory, bytes, function, parameter);
    }
  }

  private void number(long address, long bytes, Place place, String function, String parameter) {
    if (address == 0 ? place.optional || bytes <= 0 : address >= LOWEST_ADDRESS) {
      return;
    }
    if (place.binding == 0) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + parameter
              + (address == 0
                  ? ", but it is null"
                  : " in memory, but "
                      + address
                      + " is no address; no buffer can be bound for it"));
    }
    if (driver.lacksBuffer(place)) {
      throw new IllegalArgumentException(
          function
              + " needs "
              + parameter
              + ", but it is "
              + (address == 0 ? "null or the offset 0" : "the offset " + address)
              + ", and nothing is bound to "
              + place.target);
    }
  }
}
