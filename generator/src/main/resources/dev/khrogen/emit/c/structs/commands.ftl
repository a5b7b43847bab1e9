<#import "../forms.ftl" as forms>
<#assign plan = it.plan level = plan.level exported = level.finding == "EXPORTED">
<#function finder finding><#return finding?capitalize></#function>
<#macro failure log='""'>new ${dialect.exception}(command, result, <#if plan.codes??>${plan.codes}.name<#else>Integer.toString</#if>(result)<#if dialect.isPlainHeader>, ${log}</#if>)</#macro>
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
    this(LookUp.installed("${dialect.title}", "${level.lookUp}"<#list dialect.libraries as library>, "${library}"</#list>)<#if !exported>.find("${level.lookUp}").orElseThrow()</#if>);
  }

  /** Takes another loader, by <#if exported>its symbols<#else>the address of its ${level.lookUp}</#if>. */
  public ${plan.name}(<#if exported>SymbolLookup<#else>MemorySegment</#if> lookUp) {
    table = new OwnedFunctions(new LookUp.${finder(level.finding)}(lookUp), 0, SIGNATURES);
  }
  <#if level.finding == "RETURNED">

  /** Returns the address of this loader's ${level.lookUp}, which other libraries ask for. */
  public MemorySegment procAddr() {
    return ((LookUp.Returned) table.lookUp).function();
  }
  </#if>
  <#else>
  ${plan.name}(LookUp lookUp, long owner) {
    table = new OwnedFunctions(lookUp, owner, SIGNATURES);
  }
  </#if>
  <#if plan.inner??>
  <#assign inner = plan.inner>
  <#assign own><#if inner.lookUp??>new LookUp.${finder(inner.finding)}(table.find("${inner.lookUp}"))<#else>table.lookUp</#if></#assign>

  /** Returns the commands of a {@link ${inner.handle}}. Keep them for as long as it lives. */
  public ${inner.commands} commands(${inner.handle} owner) {
    return new ${inner.commands}(<#if exported>new LookUp.Either(${own}, table.lookUp)<#else>${own}</#if>, Pointers.required(Pointers.of(owner), "commands", "${inner.handleName}"));
  }
  </#if>
  <#list it.methods as method>
  <@forms.method "public" method/>
  </#list>

  private static int check(int result, String command) {
    if (result < 0) {
      throw <@failure/>;
    }
    return result;
  }
  <#if dialect.results.incomplete??>

  private static int checkUnless(int result, int again, String command) {
    return result == again ? result : check(result, command);
  }
  </#if>
  <#if dialect.isPlainHeader>

  /** Returns what a command has made, unless it has written an error to an address. */
  private static long check(long made, long code, String command) {
    check(Pointers.ALL.get(ValueLayout.JAVA_INT, code), command);
    return made;
  }

  private int checkBuild(int result, Handle program, String command) {
    if (result < 0) {
      throw <@failure "BuildLogs.of(table, program.handle())"/>;
    }
    return result;
  }

  /** A link that fails may still make a program, which only has the log. */
  private long checkBuild(long program, long code, String command) {
    int result = Pointers.ALL.get(ValueLayout.JAVA_INT, code);
    if (result < 0) {
      throw <@failure "BuildLogs.take(table, program)"/>;
    }
    return program;
  }
  </#if>
}
