<#import "expressions.ftl" as expression>
<#import "forms.ftl" as forms>
<#assign plan = it.plan>
<#-- One macro for each kind of CallbackPlan.Received -->
<#macro AsValue argument index><@expression.fromWord argument.type>a${index}</@expression.fromWord></#macro>
<#macro AsStruct argument index>${argument.type}.TYPE.lent(a${index}, call)</#macro>
<#macro AsText argument index>CStrings.read(MemorySegment.ofAddress(a${index})<#if argument.afterLength>, a${index - 1}</#if>)</#macro>
<#macro call>callback.${plan.head.name}(<#list plan.upcall.arguments as a><@.namespace[a.kind] a a?index/><#sep>, </#list>)</#macro>
${it.doc}
@FunctionalInterface
<#if plan.upcall??>
@SuppressWarnings("doclint:missing")
</#if>
public interface ${plan.type} {
  ${it.methodDoc}
  <@forms.head plan.head/>;
<#if plan.upcall??>
  <#assign upcall = plan.upcall>

  /**
   * Makes a function that C can call until an arena is closed, or NULL for null. What the callback
   * throws goes to the thread's uncaught-exception handler. A method that takes the callback itself
   * never frees it.
   */
  static MemorySegment allocate(${plan.orNull} callback, Arena arena) {
    return Linkage.upcall(MethodHandles.lookup(), callback, "${upcall.shape.letters}", arena);
  }
  <#if upcall.permanent>

  /** Makes such a function that is never freed. */
  static MemorySegment allocate(${plan.orNull} callback) {
    return allocate(callback, Arena.global());
  }
  </#if>

  private static ${upcall.shape.result} upcall(${plan.type} callback<#list upcall.shape.parameters as word>, ${word} a${word?index}</#list>) {
    try<#if upcall.lends> (Arena call = Arena.ofConfined())</#if> {
      <#if plan.head.returns>
      ${plan.head.result} result = <@call/>;
      return <@expression.toWord upcall.result "result" plan.callback.name/>;
      <#else>
      <@call/>;
      </#if>
    } catch (Throwable thrown) {
      Linkage.report(thrown);
      <#if plan.head.returns>
      return <#if upcall.shape.result == "boolean">false<#else>0</#if>;
      </#if>
    }
  }
</#if>
}
