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
<#macro pointer member p><#t>
  Pointer.to("${member.label}", ${member.offset}, ${p.size}, Pointer.Use.${p.use})<#t>
  <#if p.counter??><#local c = p.counter>.counted("${c.name}", ${c.offset}, ${c.bytes}, ${c.addend}, ${c.divisor}, Count.Sharing.${c.sharing})</#if><#t>
  <#if p.unit??>.inUnits(${p.unit.offset}, Map.of(<#list p.unit.sizes as one>${one.type}, ${one.bytes}<#sep>, </#list>))</#if><#t>
  <#if p.room != 0>.inPlace(${p.room})</#if><#t>
</#macro>
<#macro parts><#t>
  <#list it.presets as preset>, new StructType.Preset(${preset.offset}, ${preset.value})</#list><#t>
  <#list it.inner as held>, new StructType.Held(${held.offset}, ${held.type}.TYPE, ${held.count})</#list><#t>
  <#list it.members as member><#if member.pointer??>, ${member.name}$</#if></#list><#t>
</#macro>
<#-- A member for toString, which follows no pointer that may dangle -->
<#macro text m a><#t>
  <#local kind = a.kind address = "StructText.pointer(this, ${m.offset})"><#t>
  <#if kind == "Next" || kind == "ToMemory" || (kind == "ToElements" && !a.element.isElement)>${address}<#t>
  <#elseif kind == "HeldBytes">StructText.bytes(${a.bytes})<#t>
  <#else><#t>
    <#local follows = kind?starts_with("To")><#t>
    <#if follows>${m.name}$.isKnown(this) ? </#if><#t>
    <#if !m.choice??>${m.name}()<#t>
    <#elseif kind?ends_with("Elements")>StructText.names(${m.name}(), ${m.choice.type}::name)<#t>
    <#else>StructText.name(${m.choice.type}.name(${m.name}()))<#t>
    </#if><#t>
    <#if follows> : ${address}</#if><#t>
  </#if><#t>
</#macro>
/**
 * The ${it.struct.keyword} ${code(it.struct.name)}.<#if it.children?has_content> It only starts its subclasses.</#if>
<#if dialect.typePage(it.struct.name)??>
 *
 * @see <a href="${dialect.page(it.struct.name)}">Reference page</a>
</#if>
 */
@SuppressWarnings("doclint:missing")
public class ${name} extends ${it.parent!"Struct"}<#list it.markers> implements <#items as marker>${marker}<#sep>, </#items></#list> {
  /** The layout, whose members have the names that they have in C. */
  public static final GroupLayout LAYOUT = MemoryLayout.${it.struct.keyword}Layout(
      <#list it.layout as part>
      <@.namespace[part.kind] part/><#if part?has_next>,<#else>).withName("${it.struct.name}");</#if>
      </#list>

  <#list it.members as member>
  <#if member.pointer??>
  private static final Pointer ${member.name}$ = <@pointer member member.pointer/>;
  </#if>
  </#list>
  static final StructType<${name}> TYPE = StructType.of(LAYOUT, ${name}::new<@parts/>);

  <#if it.children?has_content>
  ${name}(StructType<?> type, Memory memory, int offset) {
    super(type, memory, offset);
  }

  /** Returns a view as the subclass that its type names, if there is one. */
  static ${name} real(${name} header) {
    return switch (header.memory.getInt(header.offset)) {
      <#list it.children as child>
      case ${child.tag} -> (${name}) ${child.type}.TYPE.within(header);
      </#list>
      default -> header;
    };
  }
  <#else>
  /** Creates one on the Java heap, where it costs least. Each command gets a copy. */
  public ${name}() {
    super(TYPE, TYPE.allocate(), 0);
  }

  public ${name}(SegmentAllocator allocator) {
    super(TYPE, TYPE.allocate(allocator), 0);
  }
  </#if>

  private ${name}(Memory memory, int offset) {
    super(TYPE, memory, offset);
  }

  /** Views native memory as this type. */
  public static ${name} at(MemorySegment memory) {
    return TYPE.at(memory);
  }

  <#if !it.children?has_content>
  /** Creates an array on the Java heap. */
  public static StructArray<${name}> array(int count) {
    return TYPE.array(count);
  }

  public static StructArray<${name}> array(int count, SegmentAllocator allocator) {
    return TYPE.array(count, allocator);
  }
  </#if>
  <#list it.members as member>
  <@members[member.accessors.kind] member member.accessors/>
  </#list>

  @Override
  public String toString() {
    return StructText.of(this<#list it.members as member>, "${member.name}", <@text member member.accessors/></#list>);
  }
}
