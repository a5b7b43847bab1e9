/**
 * Names the values of ${code(it.name)}. They are in {@link ${dialect.title}Constants}.
 *
 * @see <a href="${dialect.page(it.name)}">Reference page</a>
 */
@SuppressWarnings("doclint:missing")
public final class ${it.type} {
  private static final EnumNames NAMES = new EnumNames(<#list it.rows as row>"<#list row as one>${one.name}=${one.value}<#sep> </#list>"<#sep>, </#list>);

  private ${it.type}() {}

  <#if it.flags>
  /** Names each bit of some flags. A bit without a name is given as a number. */
  public static String name(${it.word} value) {
    return NAMES.ofBits(value<#if !it.isWide> & 0xFFFFFFFFL</#if>);
  }
  <#else>
  /** Names a value. One without a name is given as a number. */
  public static String name(${it.word} value) {
    return NAMES.of(value);
  }
  </#if>
}
