package dev.khrogen.shipped.ffm.structs;

/**
 * The member that says how many elements an array has: (count + addend) / divisor.
 *
 * @param bytes of the member
 * @param sharing what other arrays have to do with it
 */
record Count(String name, int offset, int bytes, int addend, int divisor, Sharing sharing) {
  /** Whether the array sets the count, and what becomes of that if other arrays have it too. */
  enum Sharing {
    /** It counts this array alone. */
    NONE,
    /** The arrays go together, so the longest sets it, and a shorter one shows at the call. */
    LONGEST,
    /** The driver reads one of the arrays, so the one that was given last sets it. */
    LAST,
    /** It means something else, from which the length only follows. */
    NEVER_SET
  }

  /** Sets a count of 32 bits, as the user's own. */
  static void setByUser(Struct struct, int offset, int value) {
    if (!Trusted.count(struct.memory, struct.type.size(), offset, value)) {
      struct.memory.setInt(struct.offset + offset, value);
      markExplicit(struct.memory, struct.offset + offset, value != 0);
    }
  }

  /** Returns whether the setter of a count has set it, and no array since. */
  static boolean isExplicit(Memory memory, int at) {
    return memory.note(at) instanceof Byte bits && (bits & bit(at)) != 0;
  }

  static void markExplicit(Memory memory, int at, boolean explicit) {
    if (explicit != isExplicit(memory, at)) {
      memory.distrust()[at >> 3] =
          (byte) ((memory.note(at) instanceof Byte known ? known : 0) ^ bit(at));
    } else if (memory.notes != null) {
      memory.distrust();
    }
  }

  /** Returns the bit for a count in the note of its 8 bytes. */
  static byte bit(int at) {
    return (byte) (1 << (at % Long.BYTES));
  }

  /** Returns whether it is an int that is simply the length of one array at a time. */
  boolean isPlain() {
    return bytes == Integer.BYTES
        && divisor == 1
        && (sharing == Sharing.NONE || sharing == Sharing.LAST);
  }

  long value(Memory memory, int struct) {
    int at = struct + offset;
    if (bytes == Integer.BYTES) {
      return Integer.toUnsignedLong(memory.getInt(at));
    }
    return switch (bytes) {
      case Long.BYTES -> memory.getLong(at);
      case Short.BYTES -> Short.toUnsignedLong(memory.getShort(at));
      default -> Byte.toUnsignedLong(memory.getByte(at));
    };
  }

  void set(Struct struct, long value, String array) {
    if (bytes < Long.BYTES && value >>> (bytes * Byte.SIZE) != 0) {
      throw new IllegalArgumentException(array + " has more elements than " + name + " can count");
    }
    int at = struct.offset + offset;
    switch (bytes) {
      case Integer.BYTES -> struct.memory.setInt(at, (int) value);
      case Long.BYTES -> struct.memory.setLong(at, value);
      case Short.BYTES -> struct.memory.setShort(at, (short) value);
      default -> struct.memory.setByte(at, (byte) value);
    }
  }

  long elements(Memory memory, int struct) {
    long value = value(memory, struct);
    return divisor == 1 ? value : Long.divideUnsigned(value + addend, divisor);
  }

  Count movedBy(int distance) {
    return new Count(name, offset + distance, bytes, addend, divisor, sharing);
  }
}
