/** A struct that may stand in the ${dialect.names.nextMember} chain of {@link ${it.head}}. */
public interface ${it.type} extends Chained<#list it.wider as other>, ${other}</#list> {}
