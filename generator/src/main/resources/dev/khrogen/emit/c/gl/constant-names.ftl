/** Finds the names of a constant by its value, for logs and debuggers. */
public final class ConstantNames {
  private static final Map<Long, List<String>> NAMES = new HashMap<>();

  static {
    <#list it as row>
    add("<#list row as entry>${entry.name}=${entry.value}<#sep> </#list>");
    </#list>
  }

  private ConstantNames() {}

  /**
   * Returns every name that a value has, those of the core first.
   *
   * @param value a 32-bit value, signed or unsigned, or a 64-bit value
   * @return the names; empty if the value has none
   */
  public static List<String> of(long value) {
    List<String> names = NAMES.get(key(value));
    return names == null ? Collections.emptyList() : Collections.unmodifiableList(names);
  }

  private static void add(String entries) {
    for (String entry : entries.split(" ")) {
      String[] parts = entry.split("=");
      NAMES.computeIfAbsent(key(Long.decode(parts[1])), key -> new ArrayList<>()).add(parts[0]);
    }
  }

  private static long key(long value) {
    return value >>> 32 == 0 ? (int) value : value;
  }
}
