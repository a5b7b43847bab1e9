/**
 * Which of the generated enums each parameter accepts, by the registry's groups and the
 * specifications' text.
 */
public final class AcceptedEnums {
  private static final Map<String, List<String>> ROWS = new HashMap<>();

  static {
    <#list it?chunk(1000) as rows>
    addPart${rows?counter}();
    </#list>
  }

  private AcceptedEnums() {}

  /**
   * Returns the enums of a parameter.
   *
   * @param function such as glEnable
   * @param parameter such as cap
   * @return a new map of values by name, empty if nothing is known; a value is null if no input
   *     file gave it
   */
  public static Map<String, ${nullable}Long> of(String function, String parameter) {
    Map<String, ${nullable}Long> enums = new LinkedHashMap<>();
    for (String row : ROWS.getOrDefault(function + "." + parameter, Collections.emptyList())) {
      for (String entry : row.split(" ")) {
        String[] parts = entry.split("=");
        enums.put(parts[0], parts.length > 1 ? Long.decode(parts[1]) : null);
      }
    }
    return enums;
  }

  private static void add(String parameters, String enums) {
    for (String parameter : parameters.split(" ")) {
      ROWS.computeIfAbsent(parameter, key -> new ArrayList<>()).add(enums);
    }
  }
  <#list it?chunk(1000) as rows>

  private static void addPart${rows?counter}() {
    <#list rows as row>
    add("${row.parameters?join(" ")?j_string}", "<#list row.constants as entry>${entry.name?j_string}<#if entry.value??>=${entry.value}</#if><#sep> </#list>");
    </#list>
  }
  </#list>
}
