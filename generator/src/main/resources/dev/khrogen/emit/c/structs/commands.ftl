<#import "../forms.ftl" as forms>
<#assign plan = it.plan>
/**
 * The commands ${plan.level.scope}.
 *
 * <p>Each is looked up at its first call, under its own name and then its aliases. If it is
 * missing, the call throws {@link UnsupportedOperationException}.
 */
@SuppressWarnings("doclint:missing")
public final class ${plan.name} {
  private static final String[] SIGNATURES = {
    <#list plan.entries as entry>
    "${entry.signature}",
    </#list>
  };

  private final OwnedFunctions table;

  <#if plan.isGlobal>
  /** Opens the loader that is installed. */
  public ${plan.name}() {
    this(OwnedFunctions.installed("${dialect.title}", "${plan.level.lookUp}"<#list dialect.libraries as library>, "${library}"</#list>));
  }

  /** Takes another loader, by the address of its ${plan.level.lookUp}. */
  public ${plan.name}(MemorySegment lookUp) {
    table = new OwnedFunctions(lookUp, 0, SIGNATURES);
  }
  <#else>
  ${plan.name}(MemorySegment lookUp, long owner) {
    table = new OwnedFunctions(lookUp, owner, SIGNATURES);
  }
  </#if>
  <#if plan.inner??>
  <#assign inner = plan.inner>

  /** Returns the commands of a {@link ${inner.handle}}. Keep them for as long as it lives. */
  public ${inner.commands} commands(${inner.handle} owner) {
    return new ${inner.commands}(<#if inner.lookUp??>table.find("${inner.lookUp}")<#else>table.lookUp</#if>, Pointers.required(Pointers.of(owner), "commands", "${inner.handleName}"));
  }
  </#if>
  <#list it.methods as method>
  <@forms.method "public" method/>
  </#list>

  private static int check(int result, String command) {
    if (result < 0) {
      throw new ${dialect.names.exception}(command, result, <#if plan.codes??>${plan.codes}.name<#else>Integer.toString</#if>(result));
    }
    return result;
  }
}
