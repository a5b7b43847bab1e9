<#import "../forms.ftl" as forms>
${it.doc}
<#if it.foreign>
@SuppressWarnings("doclint:missing")
</#if>
public interface ${it.name} {
  /** The name in the registry. */
  String NAME = "${it.inRegistry}";
<#list it.functions as function>
  <#list function.heads as head>

  ${head.doc}
  <@forms.head head.item/>;
  </#list>
  <#list function.defaults as form>
  <@forms.method "default" form/>
  </#list>
</#list>
}
