package dev.khrogen.shipped.ffm;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Converts between Java strings and those of C, in UTF-8. */
public final class CStrings {
  private CStrings() {}

  /**
   * Reads a string, such as the result of glGetString.
   *
   * @param pointer the address of a string that ends with a zero byte, or NULL
   * @return the string, or null
   */
  @SuppressWarnings("restricted")
  public static @Nullable String read(@Nullable MemorySegment pointer) {
    return pointer == null || Linkage.isNull(pointer)
        ? null
        : pointer.reinterpret(Long.MAX_VALUE).getString(0);
  }

  static MemorySegment allocate(@Nullable String text, Arena arena) {
    return text == null ? MemorySegment.NULL : arena.allocateFrom(text);
  }

  static MemorySegment allocate(String[] texts, Arena arena) {
    MemorySegment pointers = arena.allocate(ValueLayout.ADDRESS, texts.length);
    for (int i = 0; i < texts.length; i++) {
      pointers.setAtIndex(ValueLayout.ADDRESS, i, allocate(texts[i], arena));
    }
    return pointers;
  }
}
