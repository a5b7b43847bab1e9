<#assign name = it.type suffix = it.isWide?then("L", "")>
<#macro format row><#local f = row.format><#t>
  new Table(${f.blockSize}, ${f.blockWidth}, ${f.blockHeight}, ${f.blockDepth}, "${f.compression!}", <#lt><#rt>
  List.of(<#list f.components as c>new Component("${c.name}", ${c.bits}, "${c.numericFormat}", ${c.plane})<#sep>, </#list>), <#lt><#rt>
  List.of(<#list f.planes as p>new Plane(${p.widthDivisor}, ${p.heightDivisor}, ${name}.${row.compatible[p?index]})<#sep>, </#list>))<#t>
</#macro>
/**
 * The values of ${code(it.name)}. As numbers they are in {@link ${dialect.title}Constants}.
<#if dialect.typePage(it.name)??>
 *
 * @see <a href="${dialect.page(it.name)}">Reference page</a>
</#if>
 */
@SuppressWarnings("doclint:missing")
public enum ${name}<#if it.flags> implements Flags<${name}></#if> {
  <#list it.constants as one>
  ${one.name}(${one.value}${suffix}, "${one.inC}")<#if one?has_next>,<#else>;</#if>
  <#else>
  ;
  </#list>
  <#list it.aliases as alias>

  /** ${code(alias.inC)}. */
  public static final ${name} ${alias.name} = ${name}.${alias.target};
  </#list>

  private static final EnumNames<${name}> names$ = new EnumNames<>(values(), ${name}::${it.flags?then("bits", "value")}, one -> one.inC);

  private final ${it.word} value;
  private final String inC;

  ${name}(${it.word} value, String inC) {
    this.value = value;
    this.inC = inC;
  }

  public ${it.word} value() {
    return value;
  }

  <#assign number = (it.flags && !it.isWide)?then("value & 0xFFFFFFFFL", "value")>
  /** Finds the constant for a number. A newer driver may give one that has none. */
  public static Optional<${name}> of(${it.word} value) {
    return names$.find(${number});
  }

  <#if it.flags>
  /** Names each bit of some flags as C does. A bit without a name is given as a number. */
  public static String name(${it.word} value) {
    return names$.ofBits(${number});
  }

  @Override
  public long bits() {
    return ${number};
  }

  static ${it.word} join(${name}[] bits) {
    ${it.word} all = 0;
    for (${name} bit : bits) {
      all |= bit.value;
    }
    return all;
  }
  <#else>
  /** Names a value as C does. One without a name is given as a number. */
  public static String name(${it.word} value) {
    return names$.of(value);
  }
  </#if>
  <#if it.table?has_content>
  <#include "format.ftl">
  </#if>
}
