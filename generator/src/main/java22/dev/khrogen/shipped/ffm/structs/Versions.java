package dev.khrogen.shipped.ffm.structs;

/** Packs and unpacks version numbers. */
public final class Versions {
  private Versions() {}

  /**
   * Packs a version, as VK_MAKE_API_VERSION does with the variant 0.
   *
   * @param major up to 127
   * @param minor up to 1023
   * @param patch up to 4095
   * @return the number
   */
  public static int make(int major, int minor, int patch) {
    return major << 22 | minor << 12 | patch;
  }

  /**
   * Unpacks a version.
   *
   * @param version the number
   * @return its variant
   */
  public static int variant(int version) {
    return version >>> 29;
  }

  /**
   * Unpacks a version.
   *
   * @param version the number
   * @return its major
   */
  public static int major(int version) {
    return (version >>> 22) & 0x7F;
  }

  /**
   * Unpacks a version.
   *
   * @param version the number
   * @return its minor
   */
  public static int minor(int version) {
    return (version >>> 12) & 0x3FF;
  }

  /**
   * Unpacks a version.
   *
   * @param version the number
   * @return its patch
   */
  public static int patch(int version) {
    return version & 0xFFF;
  }

  /**
   * Puts a version into words.
   *
   * @param version the number
   * @return such as 1.3.239
   */
  public static String text(int version) {
    return major(version) + "." + minor(version) + "." + patch(version);
  }
}
