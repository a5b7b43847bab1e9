${it.doc}
public final class ${it.name} {
<#list it.fields as field>

  ${field.doc}
  public static final ${field.type} ${field.name} = ${field.literal};
</#list>

  private ${it.name}() {}
}
