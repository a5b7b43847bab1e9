package dev.khrogen.shipped.ffm.structs;

/**
 * Some bits of one kind. Each constant of an enum of bits is such a set, and {@link #or} joins
 * them.
 *
 * @param <E> the enum
 */
public interface Flags<E extends Flags<E>> {
  /**
   * Returns no bits.
   *
   * @param <E> the enum
   * @return the empty set
   */
  static <E extends Flags<E>> Flags<E> none() {
    return () -> 0;
  }

  /**
   * Returns the bits.
   *
   * @return them as C has them, without a sign if they are 32
   */
  long bits();

  /**
   * Joins two sets.
   *
   * @param other more bits
   * @return the bits of both
   */
  default Flags<E> or(Flags<E> other) {
    long both = bits() | other.bits();
    return () -> both;
  }

  /**
   * Tells whether these bits are set.
   *
   * @param flags as a getter returns them
   * @return true if all of these are among them
   */
  default boolean in(long flags) {
    return (flags & bits()) == bits();
  }
}
