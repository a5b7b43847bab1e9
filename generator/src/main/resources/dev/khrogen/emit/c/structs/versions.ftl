<#assign word = it.isWide?then("long", "int") minor = it.patchBits major = minor + it.minorBits variant = major + it.majorBits>
<#function most bits><#return (bits == 32)?then("0xFFFFFFFFL", "(1 << ${bits}) - 1")></#function>
<#macro part name shift bits>

  /** Returns the ${name} of a version. */
  public static int ${name}(${word} version) {
    return <#if it.isWide>(int) (</#if>version<#if shift != 0> >>> ${shift}</#if> & ${most(bits)}<#if it.isWide>)</#if>;
  }
</#macro>
/** Packs and unpacks the version numbers of ${dialect.title}. */
@SuppressWarnings("doclint:missing")
public final class Versions {
  private Versions() {}

  /** Packs a version, whose parts have ${it.majorBits}, ${it.minorBits} and ${it.patchBits} bits. */
  public static ${word} make(int major, int minor, int patch) {
    <#if it.isWide>
    return (long) major << ${major} | (long) minor << ${minor} | Integer.toUnsignedLong(patch);
    <#else>
    return major << ${major} | minor << ${minor} | patch;
    </#if>
  }
  <#if it.variantBits != 0><@part "variant" variant it.variantBits/></#if>
  <@part "major" major it.majorBits/>
  <@part "minor" minor it.minorBits/>
  <@part "patch" 0 it.patchBits/>

  /** Returns a text such as 1.3.239. */
  public static String text(${word} version) {
    return major(version) + "." + minor(version) + "." + Integer.toUnsignedString(patch(version));
  }
}
