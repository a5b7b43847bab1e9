package dev.khrogen.shipped.ffm;

import dev.khrogen.shipped.Internal;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the strings of C, in UTF-8. */
@SuppressWarnings("restricted")
public final class CStrings {
  private CStrings() {}

  /**
   * Reads a string, such as the result of glGetString.
   *
   * @param pointer the address of a string that ends with a zero byte, or NULL
   * @return the string, or null
   */
  public static @Nullable String read(@Nullable MemorySegment pointer) {
    return pointer == null || Linkage.isNull(pointer)
        ? null
        : pointer.reinterpret(Long.MAX_VALUE).getString(0);
  }

  /**
   * Reads a string that need not end with a zero byte.
   *
   * @param pointer the address of the string, or NULL
   * @param length its bytes at most; negative if only a zero byte ends it
   * @return the string, or null
   */
  public static @Nullable String read(MemorySegment pointer, long length) {
    if (length < 0 || Linkage.isNull(pointer)) {
      return read(pointer);
    }
    MemorySegment bytes = pointer.reinterpret(length);
    long end = 0;
    while (end < length && bytes.get(ValueLayout.JAVA_BYTE, end) != 0) {
      end++;
    }
    return new String(bytes.asSlice(0, end).toArray(ValueLayout.JAVA_BYTE), StandardCharsets.UTF_8);
  }

  /** Returns some characters as a string. */
  @Internal
  public static @Nullable String of(@Nullable CharSequence text) {
    return text == null ? null : text.toString();
  }

  /** Returns each of them as a string. */
  @Internal
  public static String @Nullable [] of(CharSequence @Nullable [] texts) {
    return texts == null ? null : Arrays.stream(texts).map(text -> of(text)).toArray(String[]::new);
  }

  /** Reads what a function has written into a buffer. */
  @Internal
  public static String written(MemorySegment buffer) {
    return Objects.requireNonNullElse(read(buffer, buffer.byteSize()), "");
  }

  /** Asks for a string with ever more room, until some is left over. */
  @Internal
  public static String whole(IntFunction<String> query) {
    for (int size = 1024; ; size = Math.multiplyExact(size, 4)) {
      String text = query.apply(size);
      if (text.getBytes(StandardCharsets.UTF_8).length < size - 1) {
        return text;
      }
    }
  }
}
