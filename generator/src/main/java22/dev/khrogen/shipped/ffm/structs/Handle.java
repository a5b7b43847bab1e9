package dev.khrogen.shipped.ffm.structs;

/** An object of the driver. */
public interface Handle {
  /**
   * Returns the handle as a number.
   *
   * @return what C has; 0 for none
   */
  long handle();
}
