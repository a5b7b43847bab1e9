package dev.khrogen.report.texture;

import dev.khrogen.model.asset.Dimensions;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the sizes next to a refused one that work. Every rule asks for multiples or powers of two.
 */
final class NearestSizes {
  private final Dimensions size;
  private final Predicate<Dimensions> works;
  private final int limit;
  private final int blockWidth;
  private final int blockHeight;

  NearestSizes(
      Dimensions size, int limit, int blockWidth, int blockHeight, Predicate<Dimensions> works) {
    this.size = size;
    this.limit = limit;
    this.blockWidth = blockWidth;
    this.blockHeight = blockHeight;
    this.works = works;
  }

  /** Returns a text such as "1254x1254: resize to 1252 or 1256", unless no size helps. */
  Optional<String> advice() {
    boolean square = size.width() == size.height();
    List<String> sizes =
        Stream.of(false, true)
            .map(up -> square || size.faces() > 1 ? nearestSquare(up) : nearestRectangle(up))
            .flatMap(Optional::stream)
            .map(
                found ->
                    square ? Integer.toString(found.width()) : found.width() + "x" + found.height())
            .distinct()
            .toList();
    return sizes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            size.width() + "x" + size.height() + ": resize to " + String.join(" or ", sizes));
  }

  private Optional<Dimensions> nearestSquare(boolean up) {
    int side = up ? Math.max(size.width(), size.height()) : Math.min(size.width(), size.height());
    int commonDivisor =
        BigInteger.valueOf(blockWidth).gcd(BigInteger.valueOf(blockHeight)).intValue();
    return candidates(side, blockWidth * blockHeight / commonDivisor, up).stream()
        .map(both -> size.resized(both, both))
        .filter(works)
        .findFirst();
  }

  private Optional<Dimensions> nearestRectangle(boolean up) {
    List<Integer> widths = candidates(size.width(), blockWidth, up);
    List<Integer> heights = candidates(size.height(), blockHeight, up);
    return widths.stream()
        .flatMap(width -> heights.stream().map(height -> size.resized(width, height)))
        .sorted(
            Comparator.comparingLong(
                other ->
                    Math.abs((long) other.width() - size.width())
                        + Math.abs((long) other.height() - size.height())))
        .filter(works)
        .findFirst();
  }

  /** Returns the side rounded to each unit that may matter, the nearest first. */
  private List<Integer> candidates(int side, int block, boolean up) {
    long from = up ? side : Math.min(side, limit);
    return IntStream.range(0, Integer.SIZE)
        .boxed()
        .flatMap(shift -> Stream.of(1L << shift, (long) block << shift))
        .map(unit -> (up ? from + unit - 1 : from) / unit * unit)
        .filter(rounded -> rounded > 0 && rounded <= limit)
        .distinct()
        .sorted(Comparator.comparingLong(rounded -> Math.abs(rounded - from)))
        .map(Long::intValue)
        .toList();
  }
}
