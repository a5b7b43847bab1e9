<#assign name = it.implementation.name>
/**
 * Calls ${code(it.api.api.toString)} and its extensions. Use one instance per context.
 *
 * <p>A function is looked up at its first call, under its own name and then its aliases. If it is
 * missing, the call throws {@link UnsupportedOperationException}. Memory that is too short for a
 * call gives {@link IllegalArgumentException}.
 */
@SuppressWarnings("doclint:missing")
public class ${name} extends ${it.implementation.lastPart.name}.Part implements ${it.whole}<#list it.extensions as one>, ${one.name}</#list> {
  /** Creates an instance for the driver that is installed. */
  public ${name}() {
    this(loader());
  }

  /** Creates an instance, given what finds a function's address by its name, or else NULL. */
  public ${name}(Function<String, MemorySegment> getProcAddress) {
    this(getProcAddress, null);
  }

  ${name}(Function<String, MemorySegment> getProcAddress, ${nullable}Consumer<String> trace) {
    super(new ContextFunctions(getProcAddress, ${it.implementation.functions}, ${dialect.display???c}, trace));
  }

  /**
   * Opens the library that this system usually has, as {@link #library} does.
   *
   * @throws UnsupportedOperationException if there is none
   */
  public static Function<String, MemorySegment> loader() {
    return Loaders.usual("${dialect.id}");
  }

  /**
   * Opens a shared library such as libEGL.so.1, for the constructor.
   *
   * @return a lookup of its symbols and, failing that, of the getProcAddress of WGL, GLX or EGL
   */
  public static Function<String, MemorySegment> library(String name) {
    return Loaders.library(name);
  }

  <#if dialect.display??>
  /** Returns the version and the extensions of an initialized display, or for NULL of the client. */
  public Capabilities capabilities(MemorySegment display) {
    return functions.ofDisplay(display);
  }
  <#else>
  /** Returns the version and the extensions that the context has now. It must be current. */
  public Capabilities capabilities() {
    return functions.ofContext();
  }
  </#if>
}
