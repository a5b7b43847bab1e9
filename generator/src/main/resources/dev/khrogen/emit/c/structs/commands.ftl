<#import "../expressions.ftl" as expression>
<#import "../forms.ftl" as forms>
<#assign plan = it.plan>
<#macro call direct>Downcalls.${direct.shape.caller}(this.table.get(${direct.index}, "${direct.description}")<#list direct.arguments as e>, <@expression[e.kind] e/></#list>)</#macro>
/**
 * The commands ${plan.level.scope}.
 *
 * <p>Each is looked up at its first call, under its own name and then its aliases. If it is
 * missing, the call throws {@link UnsupportedOperationException}.
 */
@SuppressWarnings("doclint:missing")
public final class ${plan.name} {
  private final OwnedFunctions table;

  <#if plan.isGlobal>
  /** Opens the loader that is installed. */
  public ${plan.name}() {
    this(OwnedFunctions.installed("${dialect.title}", "${plan.level.lookUp}"<#list dialect.libraries as library>, "${library}"</#list>));
  }

  /** Takes another loader, by the address of its ${plan.level.lookUp}. */
  public ${plan.name}(MemorySegment lookUp) {
    table = new OwnedFunctions(lookUp, 0, ${plan.pairs?size});
  }
  <#else>
  ${plan.name}(MemorySegment lookUp, long owner) {
    table = new OwnedFunctions(lookUp, owner, ${plan.pairs?size});
  }
  </#if>
  <#if plan.inner??>
  <#assign inner = plan.inner>

  /** Returns the commands of a {@link ${inner.handle}}. Keep them for as long as it lives. */
  public ${inner.commands} commands(${inner.handle} owner) {
    return new ${inner.commands}(<#if inner.lookUp??>table.find("${inner.lookUp}")<#else>table.lookUp</#if>, Pointers.required(Pointers.of(owner), "commands", "${inner.handleName}"));
  }
  </#if>
  <#list it.pairs as pair>
  <#assign direct = pair.direct.item>

  ${pair.direct.doc}
  public <@forms.head direct.head/> {
    <#if direct.head.returns>
    ${direct.head.result} result = <@expression.fromWord direct.result><@call direct/></@>;
    <#else>
    <@call direct/>;
    </#if>
    <#list direct.lent as name>
    Reference.reachabilityFence(${name});
    </#list>
    <#if direct.head.returns>
    return result;
    </#if>
  }
  <@forms.method "public" pair.form it.constants/>
  </#list>

  private static int check(String command, int result) {
    if (result < 0) {
      throw new ${dialect.names.exception}(command, result, <#if plan.codes??>${plan.codes}.name<#else>Integer.toString</#if>(result));
    }
    return result;
  }
}
