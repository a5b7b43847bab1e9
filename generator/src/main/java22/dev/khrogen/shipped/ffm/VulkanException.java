package dev.khrogen.shipped.ffm;

/** A command has returned an error. */
public final class VulkanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The code. */
  private final int result;

  VulkanException(String command, int result, String name) {
    super(command + " failed with " + name);
    this.result = result;
  }

  /**
   * Returns the code.
   *
   * @return such as VK_ERROR_DEVICE_LOST
   */
  public int result() {
    return result;
  }
}
