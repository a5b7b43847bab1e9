<#import "../expressions.ftl" as expression>
<#import "../forms.ftl" as forms>
<#assign part = it.part>
/** Some methods of {@link ${it.implementation}}, in a public superclass so that reflection can call them. */
@SuppressWarnings("doclint")
final class ${part.name} {
  private ${part.name}() {}

  <#if part.previous??>
  public abstract static class Part extends ${part.previous}.Part {
    Part(ContextFunctions functions) {
      super(functions);
    }
  <#else>
  public abstract static class Part {
    final ContextFunctions functions;
    final Guards guards;

    Part(ContextFunctions functions) {
      this.functions = functions;
      guards = functions.guards;
    }
  </#if>
  <#list part.calls as call>

    public <@forms.head call.head/> {
      <#list call.checks as check>
      <@expression.Invoke check/>;
      </#list>
      <#if call.mapping??>MemorySegment mapped$ = <#elseif call.head.returns>return </#if>Downcalls.${call.shape.letters}(this.functions, ${call.index}, "${call.description}"<#if call.arguments?has_content>, <@expression.all call.arguments/></#if>);
      <#if call.mapping??>
      return <@expression.Invoke call.mapping/>;
      </#if>
    }
  </#list>
  <#list it.extras as form>
    <@forms.method "public" form/>
  </#list>
  }
}
