<#assign name = dialect.names.exception>
/** A command has returned an error. */
public final class ${name} extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The code. */
  private final int result;

  ${name}(String command, int result, String name) {
    super(command + " failed with " + name);
    this.result = result;
  }

  /** {@return the code, which is negative} */
  public int result() {
    return result;
  }
}
