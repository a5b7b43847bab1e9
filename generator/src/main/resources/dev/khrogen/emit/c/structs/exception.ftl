<#assign name = dialect.exception>
/** A command has returned an error. */
public final class ${name} extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The code. */
  private final int result;

  <#if dialect.isPlainHeader>
  /** What the compiler said. */
  private final String log;

  ${name}(String command, int result, String name, String log) {
    super(command + " failed with " + name + (log.isBlank() ? "" : ":\n" + log.strip()));
    this.result = result;
    this.log = log;
  }

  /** {@return the log of a build that has failed, on all of its devices; else it is empty} */
  public String log() {
    return log;
  }
  <#else>
  ${name}(String command, int result, String name) {
    super(command + " failed with " + name);
    this.result = result;
  }
  </#if>

  /** {@return the code, which is negative} */
  public int result() {
    return result;
  }
}
