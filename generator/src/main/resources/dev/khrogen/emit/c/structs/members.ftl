<#-- One macro for each kind of StructPlan.Accessors: m is the member, and a its accessors. -->
<#import "../expressions.ftl" as expression>

<#macro getter m>

  /** Returns ${code(m.declaration)}. */
  public ${m.accessors.result} ${m.name}() {
    return <#nested>;
  }
</#macro>

<#macro setter m type doc="">

  <#if doc?has_content>
  /** ${doc} */
  </#if>
  public ${it.type} ${m.name}(${type} value) {
    <#nested>
    return this;
  }
</#macro>

<#macro Bits m a>
  <@getter m>memory.getBits(${m.offset}, ${a.shift}, ${a.width})</@>
  <@setter m "int">
    memory.setBits(${m.offset}, ${a.shift}, ${a.width}, value, "${m.label}");
  </@>
</#macro>

<#macro Plain m a>
  <#local word = a.type.word?cap_first>
  <@getter m><@expression.fromWord a.type>memory.get${word}(${m.offset})</@></@>
  <#if !a.fixed>
  <@setter m a.type.java>
    memory.set${word}(${m.offset}, <@expression.toWord a.type "value" m.label/>);
  </@>
  </#if>
  <#if a.type.kind == "Callback">
  <@setter m a.type.type "Sets it to a function that is never freed.">
    memory.point(${m.offset}, ${a.type.type}.allocate(value, Arena.global()), "${m.label}");
  </@>
  </#if>
</#macro>

<#macro Held m a>
  <@getter m>${a.type}.TYPE.view(memory, ${m.offset})</@>
  <@setter m a.type "Copies a struct in.">
    memory.copy(${m.offset}, value.memory);
  </@>
</#macro>

<#macro HeldText m a>
  <@getter m>CStrings.written(memory.slice(${m.offset}, ${a.bytes}).segment)</@>
  <@setter m "String">
    memory.fill(${m.offset}, ${a.bytes}, value, "${m.label}");
  </@>
</#macro>

<#macro HeldElements m a>
  <@elementsGetter m a.element>memory.slice(${m.offset}, ${a.bytes})</@>
  <@elementsSetters m a.element "Copies elements in. The rest becomes 0."; size, data>
    memory.fill(${m.offset}, ${a.bytes}, <#if a.element.kind == "Struct">${data}<#else>new Memory(${data})</#if>, "${m.label}");
  </@>
</#macro>

<#macro HeldBytes m a>
  <@getter m>memory.slice(${m.offset}, ${a.bytes}).segment</@>
</#macro>

<#macro Next m a>
  <@addressGetter m/>
  <#if a.marker??>
  <@setter m "${a.marker}..." "Sets the chain. Each link is followed by the chain that it was given itself.">
    memory.chain(value);
  </@>
  </#if>
</#macro>

<#macro ToText m a>
  <@getter m>CStrings.read(MemorySegment.ofAddress(memory.getLong(${m.offset})))</@>
  <@setter m a.result>
    memory.pointToText(${m.offset}, value);
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToStruct m a>
  <@getter m>${a.type}.TYPE.behind(memory, ${m.offset})</@>
  <@setter m a.result "Points to a struct, whose later changes show.">
    memory.point(${m.offset}, value);
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToTexts m a>
  <@getter m>memory.texts(${m.offset}, <@count a.counter/>)</@>
  <@listSetters m "String" "Sets it, and {@code ${a.counter.name}}.">
    <@setCount m a.counter>value.size()</@>
    memory.pointToTexts(${m.offset}, value);
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToElements m a>
  <#local doc = "Sets it, and {@code ${a.counter.name}}.">
  <@elementsGetter m a.element>memory.target(${m.offset}, <@count a.counter/> * ${a.element.bytes}L)</@>
  <@elementsSetters m a.element doc; size, data>
    <@setCount m a.counter>${size}</@>
    memory.<#if a.element.kind == "Struct">point<#else>pointToCopy</#if>(${m.offset}, ${data});
  </@>
  <#if a.takesBytes>
  <@setter m "byte[]" doc>
    <@setCount m a.counter>Sizes.count(MemorySegment.ofArray(value), ${a.counter.scale}, "${it.struct.name}", "${m.name}")</@>
    memory.pointToCopy(${m.offset}, MemorySegment.ofArray(value));
  </@>
  </#if>
  <@addressSetter m/>
</#macro>

<#macro ToMemory m a>
  <@addressGetter m/>
  <#if a.number??>
  <@setter m "${a.number}..." "Points to a copy of some numbers.">
    memory.pointToCopy(${m.offset}, MemorySegment.ofArray(value));
  </@>
  </#if>
  <@addressSetter m/>
</#macro>

<#macro addressGetter m>
  <@getter m>MemorySegment.ofAddress(memory.getLong(${m.offset}))</@>
</#macro>

<#macro addressSetter m>
  <@setter m "MemorySegment">
    memory.point(${m.offset}, value, "${m.label}");
  </@>
</#macro>

<#macro count counter>${counter.name}()<#if counter.isScaled> / ${counter.scale}</#if></#macro>

<#macro setCount m counter>${counter.name}(<#if counter.isNarrow>(${counter.word}) </#if>memory.count(${counter.offset}, <#nested><#if counter.isScaled> * ${counter.scale}L</#if>, "${m.label}"));</#macro>

<#macro elementsGetter m element>
  <#if element.kind == "Struct">
  <@getter m>${element.java}.TYPE.array(<#nested>)</@>
  <#elseif element.isElement>
  <@getter m><@expression.elements element><#nested>.segment</@></@>
  <#else>
  <@getter m><#nested>.segment</@>
  </#if>
</#macro>

<#-- The body gets the number of elements, and their memory. -->
<#macro elementsSetters m element doc>
  <#if element.kind == "Struct">
  <@listSetters m element.java doc><#nested "value.size()", "${element.java}.TYPE.together(value).memory"></@>
  <#elseif element.kind == "Handle">
  <@listSetters m element.java doc><#nested "value.size()", "MemorySegment.ofArray(Pointers.of(value))"></@>
  <#else>
  <@setter m element.isNumber?then("${element.word}...", "byte[]") doc><#nested "value.length", "MemorySegment.ofArray(value)"></@>
  </#if>
</#macro>

<#macro listSetters m element doc>
  <@setter m "List<${element}>" doc><#nested></@>

  public ${it.type} ${m.name}(${element}... value) {
    return ${m.name}(List.of(value));
  }
</#macro>
