package dev.khrogen.write;

/** How many files a run wrote, found already right, and removed. */
public record Changes(int written, int unchanged, int removed) {
  /** Returns a text such as "3 written, 120 unchanged, 1 removed". */
  @Override
  public String toString() {
    return written
        + " written"
        + (unchanged > 0 ? ", " + unchanged + " unchanged" : "")
        + (removed > 0 ? ", " + removed + " removed" : "");
  }
}
