<#import "forms.ftl" as forms>
<#list it.sections as section>

public ${section.declaration} {
  <#list section.fields as field>
  ${field.type} ${field.name} = ${field.literal};
  </#list>
  <#list section.methods as head>
  <@forms.head head/>;
  </#list>
}
</#list>
<#list it.structs as struct>

public class ${struct.type}<#if struct.parent??> extends ${struct.parent}</#if><#list struct.markers> implements <#items as marker>${marker}<#sep>, </#items></#list> {
  <#list struct.members as member>
  ${member.accessors.result} ${member.name}();
  </#list>
}
</#list>
