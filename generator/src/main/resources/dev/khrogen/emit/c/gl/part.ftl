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

    Part(ContextFunctions functions) {
      this.functions = functions;
    }
  </#if>
  <#list part.calls as call>

    public <@forms.head call.head/> {
      <#if call.head.returns>return </#if>Downcalls.${call.shape.letters}(this.functions, ${call.index}, "${call.description}"<#if call.arguments?has_content>, <@expression.all call.arguments/></#if>);
    }
  </#list>
  <#list it.extras as form>
    <@forms.method "public" form/>
  </#list>
  }
}
