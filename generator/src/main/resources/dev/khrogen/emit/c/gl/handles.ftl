/** The constant handles, to pass to functions and to compare their results with. */
public final class ${it.name} {
<#list it.fields as field>

  ${field.doc}
  public static final MemorySegment ${field.name} = MemorySegment.ofAddress(${field.literal});
</#list>

  private ${it.name}() {}
}
