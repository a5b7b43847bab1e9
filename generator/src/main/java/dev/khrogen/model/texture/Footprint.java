package dev.khrogen.model.texture;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The unit of a compressed format: the largest image that takes no more bytes than one pixel.
 *
 * @param tiled whether every image takes a whole number of such blocks; PVRTC's unit is only a
 *     minimum
 */
public record Footprint(int width, int height, int bytes, boolean tiled) {
  private static final int MAX_SIDE = 256;

  /**
   * Returns the unit of a formula, or nothing if it does not grow with both sides from a positive
   * size.
   */
  public static Optional<Footprint> of(Formula size) {
    BigInteger unit = size.bytes(1, 1);
    OptionalInt width =
        IntStream.rangeClosed(1, MAX_SIDE)
            .filter(w -> size.bytes(w + 1L, 1).compareTo(unit) > 0)
            .findFirst();
    OptionalInt height =
        IntStream.rangeClosed(1, MAX_SIDE)
            .filter(h -> size.bytes(1, h + 1L).compareTo(unit) > 0)
            .findFirst();
    if (unit.signum() <= 0 || unit.bitLength() > 24 || width.isEmpty() || height.isEmpty()) {
      return Optional.empty();
    }
    Footprint block = new Footprint(width.getAsInt(), height.getAsInt(), unit.intValue(), true);
    boolean tiled =
        block
            .samples()
            .allMatch(at -> size.bytes(at[0], at[1]).longValue() == block.tiles(at[0], at[1]));
    return Optional.of(new Footprint(block.width, block.height, block.bytes, tiled));
  }

  /**
   * Returns whether two formulas agree on sizes on either side of the first block edges, and on
   * large ones.
   */
  public static boolean agree(Formula first, Formula second) {
    return first.equals(second)
        || of(first)
            .filter(
                unit ->
                    of(second).equals(Optional.of(unit))
                        && unit.samples()
                            .allMatch(
                                at -> first.bytes(at[0], at[1]).equals(second.bytes(at[0], at[1]))))
            .isPresent();
  }

  /**
   * Returns whether a formula is the number of these blocks times their bytes. Unlike {@link
   * #tiled}, which rests on samples, this holds for every size.
   */
  public boolean isCountedBy(WholeFormula size) {
    Formula blocks =
        new Formula.Binary(
            Formula.Operator.TIMES,
            across(Formula.Side.WIDTH, width),
            across(Formula.Side.HEIGHT, height));
    return Optional.of(size)
        .equals(
            WholeFormula.of(
                new Formula.Binary(Formula.Operator.TIMES, blocks, new Formula.Literal(bytes))));
  }

  private static Formula across(Formula.Side side, int block) {
    return new Formula.Rounded(
        true, new Formula.Binary(Formula.Operator.DIVIDED, side, new Formula.Literal(block)));
  }

  private long tiles(long w, long h) {
    return ((w + width - 1) / width) * ((h + height - 1) / height) * bytes;
  }

  private Stream<long[]> samples() {
    return sides(width).boxed().flatMap(w -> sides(height).mapToObj(h -> new long[] {w, h}));
  }

  private static LongStream sides(long side) {
    return LongStream.of(0, 1, side, side + 1, 2 * side, 2 * side + 1, 4099);
  }

  @Override
  public String toString() {
    return (tiled ? "" : "at least ") + width + "x" + height + " in " + bytes + " bytes";
  }
}
