<#assign packing = dialect.versions word = packing.isWide?then("long", "int") suffix = packing.isWide?then("L", "")>
/** All the constants of the chosen version and extensions of ${dialect.title}. */
public final class ${it.plan.name} {
<#list it.plan.versions as version>

  /** ${dialect.title} ${version.major}.${version.minor}, packed. */
  public static final ${word} ${version.name} = ${version.major}${suffix} << ${packing.minorBits + packing.patchBits} | ${version.minor}${suffix} << ${packing.patchBits};
</#list>
<#list it.fields as field>

  ${field.doc}
  public static final ${field.type} ${field.name} = ${field.literal};
</#list>

  private ${it.plan.name}() {}
}
