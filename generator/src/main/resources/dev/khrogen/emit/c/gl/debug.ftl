/**
 * Traces each call, and throws {@link IllegalStateException} if it caused an error. It also refuses
 * an offset for which no buffer is bound, and a virtual thread.
 */
public final class ${it.debugName} extends ${it.name} {
  /**
   * Creates an instance.
   *
   * @param getProcAddress gives a function's address by its name, or NULL
   * @param trace gets a line for each call
   */
  public ${it.debugName}(Function<String, MemorySegment> getProcAddress, Consumer<String> trace) {
    super(getProcAddress, Objects.requireNonNull(trace));
  }
}
