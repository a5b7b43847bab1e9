<#import "../expressions.ftl" as expression>
<#import "members.ftl" as members>
<#assign name = it.type>
<#-- One macro for each kind of StructPlan.Part -->
<#macro Padding part>MemoryLayout.paddingLayout(${part.bytes})</#macro>
<#macro Field part><#t>
  <#list part.dimensions as length>MemoryLayout.sequenceLayout(${length}, </#list><#t>
  <#if part.type.kind == "Struct">${part.type.java}.LAYOUT<#else><@expression.layout part.type/></#if><#t>
  <#list part.dimensions as length>)</#list>.withName("${part.name}")<#t>
</#macro>
/**
 * The ${it.struct.keyword} ${code(it.struct.name)}.
 *
 * @see <a href="${dialect.page(it.struct.name)}">Reference page</a>
 */
@SuppressWarnings("doclint:missing")
public class ${name} extends Struct<#list it.markers> implements <#items as marker>${marker}<#sep>, </#items></#list> {
  /** The layout, whose members have the names that they have in C. */
  public static final GroupLayout LAYOUT = MemoryLayout.${it.struct.keyword}Layout(
      <#list it.layout as part>
      <@.namespace[part.kind] part/><#if part?has_next>,<#else>).withName("${it.struct.name}");</#if>
      </#list>

  static final StructType<${name}> TYPE = new StructType<>(LAYOUT, ${name}::new<#list it.presets as preset>, ${preset.offset}, ${preset.value}</#list>);

  /** Allocates one that the garbage collector frees. */
  public ${name}() {
    this(Arena.ofAuto());
  }

  public ${name}(SegmentAllocator allocator) {
    super(TYPE.allocate(1, allocator));
  }

  private ${name}(Memory memory) {
    super(memory);
  }

  /** Views native memory as this type. */
  public static ${name} at(MemorySegment memory) {
    return TYPE.at(memory);
  }

  /** Allocates an array that the garbage collector frees. */
  public static StructArray<${name}> array(int count) {
    return array(count, Arena.ofAuto());
  }

  public static StructArray<${name}> array(int count, SegmentAllocator allocator) {
    return TYPE.array(count, allocator);
  }
  <#list it.members as member>
  <@members[member.accessors.kind] member member.accessors/>
  </#list>
}
