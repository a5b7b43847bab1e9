/** All the constants of the chosen version and extensions of ${dialect.title}. */
public final class ${it.plan.name} {
<#list it.plan.versions as version>

  /** ${dialect.title} ${version.major}.${version.minor}, packed. */
  public static final int ${version.name} = ${version.major} << 22 | ${version.minor} << 12;
</#list>
<#list it.fields as field>

  ${field.doc}
  public static final ${field.type} ${field.name} = ${field.literal};
</#list>

  private ${it.plan.name}() {}
}
