package dev.khrogen.shipped.ffm.structs;

import org.jspecify.annotations.Nullable;

/** The structs of a list, side by side, as they were when a setter got them. */
final class StructCopy extends Memory {
  final StructType<?> type;

  StructCopy(StructType<?> type, int bytes) {
    super(bytes);
    this.type = type;
  }

  /** Takes a {@link #snapshot}, which others may have too. */
  StructCopy(StructType<?> type, int[] snapshot, @Nullable Trusted notes) {
    super(snapshot);
    this.type = type;
    this.notes = notes;
    plain = false;
  }

  int count() {
    return size() / type.size();
  }
}
