<#macro parameters shape><#list shape.parameters as type>, ${type} a${type?index}</#list></#macro>
<#macro arguments shape><#list shape.parameters as type>, a${type?index}</#list></#macro>
/**
 * The calls to C, by their signature. A handle stands in a class of its own, so that it is linked
 * on first use.
 */
final class Downcalls {
  private Downcalls() {}
<#list it.shapes as shape>
  <#assign letters = shape.letters result = shape.result>
  <#if it.dispatches>
  <#assign careful>${shape.caller}(call.address<#list shape.parameters as type>, <#if type == "MemorySegment">call.pointer(${type?index})<#else>a${type?index}</#if></#list>)</#assign>

  static ${result} ${letters}(ContextFunctions table, int index, String signature<@parameters shape/>) {
    MemorySegment function = table.direct[index];
    if (function != null<#list shape.pointers as index> && table.takes(index, a${index})</#list>) {
      <#if shape.returns>
      return ${shape.caller}(function<@arguments shape/>);
      <#else>
      ${shape.caller}(function<@arguments shape/>);
      return;
      </#if>
    }
    try (Call call = table.begin(index, signature<@arguments shape/>)) {
      <#if shape.returns>
      return call.done(${careful});
      <#else>
      ${careful};
      call.done();
      </#if>
    }
  }
  </#if>

  <#if shape.fitsWords>
  static ${result} ${shape.caller}(MemorySegment function<@parameters shape/>) {
    <#if shape.pointers?has_content>
    if (<#list shape.pointers as index>Linkage.mayClose(a${index})<#sep> || </#list>) {
      <#if shape.returns>return </#if>${letters}.call(function<@arguments shape/>);
      <#if !shape.returns>
      return;
      </#if>
    }
    </#if>
    <#if shape.returns>long result = </#if>${shape.outlined?then("Outlined", "Linkage")}.call(function<#list shape.parameters as type>, <@word type "a${type?index}"/></#list><#list shape.padding as zero>, ${zero}</#list>);
    <#list shape.pointers as index>
    Reference.reachabilityFence(a${index});
    </#list>
    <#if shape.returns>
    return ${{"MemorySegment": "MemorySegment.ofAddress(result)", "boolean": "(byte) result != 0", "long": "result"}[result]!"(${result}) result"};
    </#if>
  }
  </#if>
  <#if !shape.fitsWords || shape.pointers?has_content>

  static final class ${shape.name} {
    static final MethodHandle HANDLE = Linkage.downcall("${letters}"<#list shape.structs as struct>, ${struct.type}.LAYOUT</#list>);

    static ${result} call(MemorySegment function<@parameters shape/>) {
      try {
        <#if shape.returns>return (${result}) </#if>HANDLE.invokeExact(function<@arguments shape/>);
      } catch (Throwable e) {
        throw Linkage.unchecked(e);
      }
    }
  }
  </#if>
</#list>
}
<#macro word type name><#if type == "MemorySegment">Linkage.address(${name})<#elseif type == "boolean">${name} ? 1 : 0<#else>${name}</#if></#macro>
