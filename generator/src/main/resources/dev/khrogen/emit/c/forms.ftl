<#-- The methods that take Java's own values, with one macro for each kind of Form.Ending. -->
<#import "expressions.ftl" as expression>

<#macro head h>${h.result} ${h.name}(<#list h.parameters as p>${p.type} ${p.name}<#sep>, </#list>)</#macro>

<#-- A finally block costs javac less than a resource in the head of the try. -->
<#macro method modifier documented>
  <#local form = documented.item>

  ${documented.doc}
  <#if form.isDeprecated>
  @Deprecated
  </#if>
  ${modifier} <@head form.head/> {
    <#if form.scratch??>
    Scratch scratch = <@expression.Invoke form.scratch/>;
    </#if>
    <#local guards = form.scratch?? || form.lent?has_content>
    <#if guards>
    try {
    </#if>
      <#list form.locals as local>
      ${local.type} ${local.name} = <@expression.of local.value/>;
      </#list>
      <#list form.checks as check>
      <@expression.of check/>;
      </#list>
      <@.namespace[form.ending.kind] form.ending/>
    <#if guards>
    } finally {
      <#if form.scratch??>
      scratch.close();
      </#if>
      <#list form.lent as name>
      Reference.reachabilityFence(${name});
      </#list>
    }
    </#if>
  }
</#macro>

<#macro Runs ending>
  <@expression.of ending.call/>;
</#macro>

<#macro Returns ending>
  return <@expression.of ending.value/>;
</#macro>

<#macro Reads ending>
  <#if ending.withCode>int result = </#if><@expression.of ending.call/>;
  <@return ending><@expression.of ending.value/></@return>
</#macro>

<#macro Polls ending>
  if (<@expression.of ending.call/> == <@expression.of ending.nothing/>) {
    return Optional.empty();
  }
  scratch.finish();
  return Optional.of(${ending.header}.real(${ending.header}.TYPE.view().at(${ending.buffer}.memory, 0)));
</#macro>

<#macro Lists ending>
  <#local element = ending.lists[0].element structs = element.kind == "Struct">
  <#local count><@expression.of ending.count/></#local>
  <#local again = ending.incomplete??>
  <#list ending.lists as list>
  <#if structs>StructArray<${list.element.java}><#else>long</#if> ${list.name};
  </#list>
  int count$;
  <#if again || ending.withCode>
  int result;
  </#if>
  <#if again>
  do {
  </#if>
    <@expression.of ending.counting/>;
    count$ = Math.toIntExact(${count});
    <#list ending.lists as list>
    ${list.name} = <#if structs>${list.element.java}.array(count$)<#else><#if ending.hasCapacity>count$ == 0 ? 0 : </#if>scratch.take(count$ * ${element.bytes}L)</#if>;
    <#if ending.prepared>
    ${list.name}.forEach(prepare);
    </#if>
    </#list>
    <#if again || ending.withCode>result = </#if><@expression.of ending.filling/>;
  <#if again>
  } while (result == <@expression.of ending.incomplete/>);
  </#if>
  count$ = (int) Math.min(count$, ${count});
  <#if ending.isText>
  <@return ending>Pointers.text(${ending.lists[0].name}, count$)</@return>
  <#elseif !structs>
  <@return ending><@expression.elements element>Pointers.ALL.asSlice(${ending.lists[0].name}, count$ * ${element.bytes}L)</@></@return>
  <#elseif ending.lists?size == 1>
  <@return ending>${ending.lists[0].name}.subList(0, count$)</@return>
  <#else>
  <@return ending>new Columns<>(<#list ending.lists as list>${list.name}.subList(0, count$)<#sep>, </#list>)</@return>
  </#if>
</#macro>

<#macro return ending>
  return <#if ending.withCode>new Outcome<>(result, <#nested>)<#else><#nested></#if>;
</#macro>
