package dev.khrogen.emit.plan;

import java.util.ArrayList;
import java.util.List;

/** Cuts a list into parts, since a string and a method of a class file are limited to 64 KB. */
public final class Rows {
  private Rows() {}

  /** Returns parts of a size, of which the last may be shorter. */
  public static <T> List<List<T>> of(List<T> items, int size) {
    List<List<T>> rows = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      rows.add(items.subList(from, Math.min(items.size(), from + size)));
    }
    return rows;
  }
}
