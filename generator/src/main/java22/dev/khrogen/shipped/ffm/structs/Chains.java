package dev.khrogen.shipped.ffm.structs;

import dev.khrogen.shipped.ffm.Linkage;
import dev.khrogen.shipped.ffm.Sizes;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chains of structs. A struct remembers the links that it was given, and nothing is joined until a
 * call, so that one link can serve several heads, on several threads.
 */
final class Chains {
  /** Where a link has its pointer to the next. */
  static final int NEXT = 8;

  private Chains() {}

  /** A link of a type that is not generated, with whatever follows it. */
  record Foreign(MemorySegment segment) implements Chained {}

  static void set(Struct head, Chained @Nullable [] links) {
    Chained[] given =
        links == null || links.length == 0
            ? null
            : Arrays.copyOf(links, links.length, Chained[].class);
    if (given != null) {
      flatten(head.memory, head.offset + NEXT, given);
    }
    head.memory.point(head.offset + NEXT, given);
  }

  static void set(Struct head, MemorySegment link, String member) {
    boolean none = Linkage.address(link, "the setter", member) == 0;
    set(
        head,
        none
            ? null
            : new Chained[] {new Foreign(Sizes.need(link, 2 * Long.BYTES, "the setter", member))});
  }

  /**
   * Returns the links behind a pointer, each followed by the chain that it was given itself. A
   * foreign link comes last, since its pointer is not ours to change.
   */
  static List<Chained> flatten(Memory memory, int at, Chained[] given) {
    List<Chained> all = new ArrayList<>();
    List<Chained> foreign = new ArrayList<>(0);
    collect(memory, at, given, all, foreign);
    if (foreign.size() > 1) {
      throw new IllegalArgumentException(
          "a chain can have one link that is given as a segment; let that one point to the others");
    }
    all.addAll(foreign);
    return all;
  }

  /** Returns whether a pointer is that of a link to the next. */
  static boolean hasNextAt(Chained link, Memory memory, int at) {
    return link instanceof Struct struct && struct.memory == memory && struct.offset + NEXT == at;
  }

  private static void collect(
      Memory head, int at, Chained[] given, List<Chained> all, List<Chained> foreign) {
    for (int i = 0; i < given.length; i++) {
      Chained link = Pointers.element(given[i], i, "a chain");
      if (!(link instanceof Struct struct)) {
        foreign.add(link);
        continue;
      }
      int next = struct.offset + NEXT;
      boolean twice = hasNextAt(link, head, at);
      for (int earlier = 0; earlier < all.size(); earlier++) {
        twice |= hasNextAt(all.get(earlier), struct.memory, next);
      }
      if (twice) {
        throw new IllegalArgumentException(
            "one " + struct.type.name() + " stands twice in a chain");
      }
      all.add(link);
      if (struct.memory.target(next) instanceof Chained[] own) {
        collect(head, at, own, all, foreign);
      } else if (Pointers.given(struct.memory, next) != 0) {
        foreign.add(new Foreign(MemorySegment.ofAddress(struct.memory.getLong(next))));
      }
    }
  }
}
