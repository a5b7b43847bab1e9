package dev.khrogen.shipped.ffm.structs;

import org.jspecify.annotations.Nullable;

/** What some memory knows of its pointers and counts, besides their bytes. */
sealed interface Notes permits Trusted, Notes.Table {
  /** Returns the note for the 8 bytes that have some offset. */
  @Nullable Object at(int offset);

  /**
   * The notes of memory that each call checks.
   *
   * @param slots for every 8 bytes, the {@link Targets target} of the pointer there; or else a Byte
   *     with a bit for each offset at which the user has set a count
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Table(@Nullable Object[] slots) implements Notes {
    static Table of(int bytes, @Nullable Trusted known) {
      @Nullable Object[] slots = new Object[(bytes + Long.BYTES - 1) >> 3];
      for (Trusted one = known; one != null; one = one.next) {
        slots[one.offset >> 3] = one.target();
      }
      return new Table(slots);
    }

    @Override
    public @Nullable Object at(int offset) {
      return slots[offset >> 3];
    }
  }
}
