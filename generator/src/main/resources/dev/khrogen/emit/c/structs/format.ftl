<#-- What the enum of image formats has beyond the others -->

/**
 * A channel.
 *
 * @param name R, G, B or A, or D or S for depth and stencil
 * @param bits 0 if it is compressed
 * @param numericFormat such as UNORM or SFLOAT
 * @param plane the index of the plane that holds it
 */
public record Component(String name, int bits, String numericFormat, int plane) {}

/**
 * A plane, which may have fewer texels than the image.
 *
 * @param compatible its format on its own
 */
public record Plane(int widthDivisor, int heightDivisor, ${name} compatible) {}

/** Returns the bytes of a block, which is one texel in most formats; 0 if the registry has none. */
public int blockSize() {
  return Table.of(this).size;
}

public int blockWidth() {
  return Table.of(this).width;
}

public int blockHeight() {
  return Table.of(this).height;
}

public int blockDepth() {
  return Table.of(this).depth;
}

/** Returns the name of its compression, such as BC or ASTC LDR. */
public Optional<String> compression() {
  return Optional.of(Table.of(this).compression).filter(scheme -> !scheme.isEmpty());
}

public List<Component> components() {
  return Table.of(this).components;
}

/** Returns its planes, or nothing if it has just one. */
public List<Plane> planes() {
  return Table.of(this).planes;
}

/**
 * Returns the bytes of an image whose rows have no padding. Depth and stencil count together,
 * though they are copied apart.
 *
 * @throws UnsupportedOperationException if it has several planes, or no size
 */
public long byteLength(int width, int height, int depth) {
  Table row = Table.of(this);
  if (row.size == 0 || !row.planes.isEmpty()) {
    throw new UnsupportedOperationException(inC + (row.size == 0 ? " has no size" : " has several planes; ask the compatible format of each"));
  }
  if ((width | height | depth) < 0) {
    throw new IllegalArgumentException("an image cannot be " + width + " x " + height + " x " + depth);
  }
  long blocks = (long) Math.ceilDiv(width, row.width) * Math.ceilDiv(height, row.height);
  return Math.multiplyExact(blocks, (long) Math.ceilDiv(depth, row.depth) * row.size);
}

private record Table(int size, int width, int height, int depth, String compression, List<Component> components, List<Plane> planes) {
  private static final Table none$ = new Table(0, 1, 1, 1, "", List.of(), List.of());
  private static final Map<${name}, Table> all$ = new EnumMap<>(${name}.class);

  static {
    <#list it.table as part>
    add${part?index}();
    </#list>
  }

  static Table of(${name} format) {
    return all$.getOrDefault(format, none$);
  }
  <#list it.table as part>

  private static void add${part?index}() {
    <#list part as row>
    all$.put(${name}.${row.constant}, <@format row/>);
    </#list>
  }
  </#list>
}
