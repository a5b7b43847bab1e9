/**
 * All the functions of ${code(it.api.api.toString)}, without its extensions.
 *
 * <p>The constants are in {@link ${it.wholeConstants}}.
 */
public interface ${it.whole}<#list it.versions> extends <#items as version>${version.name}<#sep>, </#items></#list> {}
