<#-- The methods that take Java's own values, with one macro for each kind of Form.Ending. -->
<#import "expressions.ftl" as expression>

<#macro head h>${h.result} ${h.name}(<#list h.parameters as p>${p.type} ${p.name}<#sep>, </#list>)</#macro>

<#-- A finally block costs javac less than a resource in the head of the try. -->
<#macro method modifier documented constants="">
  <#local form = documented.item>

  ${documented.doc}
  ${modifier} <@head form.head/> {
    <#if form.usesScratch>
    Scratch scratch = Scratch.open();
    try {
    </#if>
      <#list form.locals as local>
      ${local.type} ${local.name} = <@expression.of local.value/>;
      </#list>
      <@.namespace[form.ending.kind] form.ending constants/>
    <#if form.usesScratch>
    } finally {
      <#list form.lent as name>
      Reference.reachabilityFence(${name});
      </#list>
      scratch.close();
    }
    </#if>
  }
</#macro>

<#macro Runs ending constants>
  <@expression.Call ending.call/>;
</#macro>

<#macro Returns ending constants>
  return <@expression.of ending.value/>;
</#macro>

<#macro Reads ending constants>
  <#if ending.withCode>int result = </#if><@expression.Call ending.call/>;
  <@return ending><@expression.of ending.value/></@return>
</#macro>

<#macro Lists ending constants>
  <#local structs = ending.element.kind == "Struct" list = ending.list>
  <#local count><@expression.of ending.count/></#local>
  <#if structs>StructArray<${ending.element.java}><#else>MemorySegment</#if> ${list};
  <#if ending.filling.checked>
  int result;
  </#if>
  <#if ending.incomplete??>
  do {
  </#if>
    <@expression.Call ending.counting/>;
    <#if structs>
    ${list} = ${ending.element.java}.array(Math.toIntExact(${count}));
    <#else>
    ${list} = scratch.take(${count} * ${ending.element.bytes});
    </#if>
    <#if ending.filling.checked>result = </#if><@expression.Call ending.filling/>;
  <#if ending.incomplete??>
  } while (result == ${constants}.${ending.incomplete});
  </#if>
  <#if structs>
  <@return ending>${list}.subList(0, (int) ${count})</@return>
  <#else>
  <@return ending><@expression.elements ending.element>${list}.asSlice(0, ${count} * ${ending.element.bytes})</@expression.elements></@return>
  </#if>
</#macro>

<#macro return ending>
  return <#if ending.withCode>new Outcome<>(result, <#nested>)<#else><#nested></#if>;
</#macro>
