/** Another name of {@link ${it.target}}. */
@SuppressWarnings("doclint:missing")
public final class ${it.type} extends ${it.target} {
  public ${it.type}() {}

  public ${it.type}(SegmentAllocator allocator) {
    super(allocator);
  }
}
