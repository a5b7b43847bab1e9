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

<#-- A setter that passes another what it makes of its value -->
<#macro converter m type doc="">

  <#if doc?has_content>
  /** ${doc} */
  </#if>
  public ${it.type} ${m.name}(${type} value) {
    return ${m.name}(<#nested>);
  }
</#macro>

<#macro Bits m a>
  <@getter m>memory.getBits(offset + ${m.offset}, ${a.shift}, ${a.width})</@>
  <@setter m "int">
    memory.setBits(offset + ${m.offset}, ${a.shift}, ${a.width}, value, "${m.label}");
  </@>
  <#if m.choice?? && !m.choice.isWide><@enumSetters m m.choice/></#if>
</#macro>

<#macro Plain m a>
  <#local word = a.type.word?cap_first>
  <@getter m><@expression.fromWord a.type>memory.get${word}(offset + ${m.offset})</@></@>
  <#if !a.fixed>
  <@setter m a.type.java>
    <#if m.counts && word == "Int">
    Count.setByUser(this, ${m.offset}, <@expression.toWord a.type "value" m.label/>);
    <#else>
    memory.set${word}(offset + ${m.offset}, <@expression.toWord a.type "value" m.label/>);
    <#if m.counts>
    Count.markExplicit(memory, offset + ${m.offset}, value != 0);
    </#if>
    </#if>
    <#list m.types as values>
    ${values}$.retype(this);
    </#list>
  </@>
  <#if m.choice??><@enumSetters m m.choice/></#if>
  </#if>
</#macro>

<#macro Held m a>
  <@getter m>${a.type}.TYPE.view().at(memory, offset + ${m.offset})</@>
  <@setter m a.type "Copies a struct in.">
    memory.copy(offset + ${m.offset}, value.memory, value.offset, ${a.bytes});
  </@>
</#macro>

<#macro HeldText m a>
  <@getter m>slice(${m.offset}, ${a.bytes}).text()</@>
  <@setter m "String">
    slice(${m.offset}, ${a.bytes}).fill(Targets.text(value), "${m.label}");
  </@>
</#macro>

<#macro HeldElements m a>
  <#if m.pointer??>
  <@elementsGetter m a.element>${m.name}$.elements(this)</@>
  <@elementsSetters m a.element "Copies elements in, and sets {@code ${m.pointer.counter.name}}."; target>
    ${m.name}$.fill(this, ${target});
  </@>
  <#else>
  <@elementsGetter m a.element>slice(${m.offset}, ${a.bytes})</@>
  <@elementsSetters m a.element "Copies elements in. The rest becomes 0."; target>
    slice(${m.offset}, ${a.bytes}).fill(${(a.element.word == "float")?then("value", target)}, "${m.label}");
  </@>
  </#if>
</#macro>

<#macro HeldBytes m a>
  <@getter m>slice(${m.offset}, ${a.bytes}).segment()</@>
</#macro>

<#macro Next m a>
  <@addressGetter m/>
  <#list a.markers as marker>
  <@setter m "${marker}..." "Sets the chain. Each link is followed by the chain that it was given itself.">
    Chains.set(this, value);
  </@>
  </#list>
  <@setter m "MemorySegment" "Sets the chain to a link of any type, with whatever follows that.">
    Chains.set(this, value, "${m.label}");
  </@>
</#macro>

<#macro ToText m a>
  <@getter m>slice().textBehind(${m.offset})</@>
  <@setter m a.result>
    ${m.name}$.set(this, Targets.text(value));
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToStruct m a>
  <@getter m>${a.type}.TYPE.first(${m.name}$.elements(this)<#if a.isHeader>, ${a.type}::real</#if>)</@>
  <@setter m a.result "Points to a struct, whose later changes show.">
    ${m.name}$.set(this, value);
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToSubtypes m a>
  <@getter m>${a.header}.TYPE.behind(${m.name}$.elements(this), ${a.header}::real)</@>
  <@setter m "${nullable}List<? extends ${a.header}>" "Points to some structs, whose later changes show, and sets {@code ${m.pointer.counter.name}}.">
    ${m.name}$.set(this, Targets.structs(value, "${m.label}"));
  </@>
  <@converter m "${a.header}..." "Points to them, as for a list.">Pointers.list(value)</@>
  <@addressSetter m/>
</#macro>

<#macro ToTexts m a>
  <@getter m>${m.name}$.elements(this).texts()</@>
  <@listSetters m "String" "Sets it, and {@code ${m.pointer.counter.name}}.">
    ${m.name}$.set(this, Targets.texts(value, "${m.label}"));
  </@>
  <@addressSetter m/>
</#macro>

<#macro ToElements m a>
  <#local doc = "Points to a copy${(a.element.kind == 'Struct')?then(', or to a StructArray itself', '')}, and sets {@code ${m.pointer.counter.name}}." + m.pointer.writes?then(" What the driver writes comes back.", "")>
  <@elementsGetter m a.element>${m.name}$.elements(this)</@>
  <#if a.element.kind == "Struct" && !m.pointer.writes>
  <@listSetters m a.element.java doc true>
    ${m.name}$.set(this, ${a.element.java}.TYPE, value);
  </@>
  <#else>
  <@elementsSetters m a.element doc; target>
    ${m.name}$.set(this, ${target});
  </@>
  </#if>
  <#if a.takesBytes>
  <@setter m "byte[]" doc>
    Sizes.count(Pointers.view(value), ${a.element.bytes}, "${it.struct.name}", "${m.name}");
    ${m.name}$.set(this, ${copy(m)});
  </@>
  </#if>
  <#if m.pointer.unit??>
  <@listSetters m "String" doc>
    ${m.name}$.set(this, Targets.texts(value, "${m.label}"));
  </@>
  </#if>
  <@addressSetter m/>
</#macro>

<#macro ToMemory m a>
  <@addressGetter m/>
  <#if a.number??>
  <@setter m "${a.number}..." "Points to a copy of some numbers.">
    ${m.name}$.set(this, ${copy(m)});
  </@>
  </#if>
  <@addressSetter m/>
  <#if a.callback??>
  <@converter m a.callback "Sets it to a function that is never freed.">${a.callback}.allocate(value, Arena.global())</@>
  </#if>
</#macro>

<#macro addressGetter m>
  <@getter m>${m.name}$.address(this)</@>
</#macro>

<#macro addressSetter m>
  <@setter m "MemorySegment">
    ${m.name}$.set(this, value);
  </@>
</#macro>

<#macro enumSetters m choice>
  <@converter m choice.one><@expression.number "value" choice.mask choice.isWide/></@>
  <#if choice.mask>
  <@converter m "${choice.type}...">${choice.type}.join(value)</@>
  </#if>
</#macro>

<#-- The body is the slice of the elements. -->
<#macro elementsGetter m element>
  <#if element.kind == "Struct">
  <@getter m>${element.java}.TYPE.array(<#nested>)</@>
  <#elseif element.isElement>
  <@getter m><@expression.elements element><#nested>.copy()</@></@>
  <#else>
  <@getter m><#nested>.segment()</@>
  </#if>
</#macro>

<#function writes m><#return m.pointer?? && m.pointer.writes></#function>

<#function copy m><#return writes(m)?then("Targets.output", "Memory.copyOf") + "(Pointers.view(value))"></#function>

<#-- The body gets the target that is made of the value. -->
<#macro elementsSetters m element doc>
  <#if element.kind == "Struct">
  <@listSetters m element.java doc><#nested "${element.java}.TYPE.${writes(m)?then('output', 'together')}(value, \"${m.label}\")"></@>
  <#elseif element.kind == "Handle">
  <@listSetters m element.java doc><#nested "Targets.handles(value)"></@>
  <#elseif element.isNumber>
  <@setter m "${element.word}..." doc><#nested copy(m)></@>
  <#if m.choice?? && !writes(m)>
  <#local choice = m.choice>
  <@converter m choice.list><@expression.numbers "value" m.label choice.type choice.mask choice.isWide/></@>
  <@converter m "${choice.type}...">Pointers.list(value)</@>
  </#if>
  <#else>
  <#list ["byte", "short", "int", "long", "float", "double"] as number>
  <@setter m "${number}[]" number?is_first?then(doc, "")><#nested copy(m)></@>
  </#list>
  </#if>
</#macro>

<#-- The varargs go through the list's setter, unless the body takes either. -->
<#macro listSetters m element doc takesEither=false>
  <#local copies = "Copies them, as for a list.">
  <@setter m "${nullable}List<${element}>" doc><#nested></@>
  <#if takesEither>
  <@setter m "${element}..." copies><#nested></@>
  <#else>
  <@converter m "${element}..." copies>Pointers.list(value)</@>
  </#if>
</#macro>
