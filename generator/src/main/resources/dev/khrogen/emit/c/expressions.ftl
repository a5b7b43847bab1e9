<#-- One macro for each kind of Expression. None may hold a line break. -->
<#macro of e><@.namespace[e.kind] e/></#macro>

<#macro Given e>${e.name}</#macro>
<#macro Whole e>${e.value}</#macro>
<#macro NoMemory e>MemorySegment.NULL</#macro>
<#macro Offset e>MemorySegment.ofAddress(${e.name})</#macro>
<#macro Truth e>${e.value?c}</#macro>
<#macro Constant e>${e.owner}.${e.name}</#macro>
<#macro Call e>this.${e.method}(<@all e.arguments/>)</#macro>
<#macro Ints e>new int[] {<@all e.values/>}</#macro>
<#macro Maker e>${e.type}::new</#macro>
<#macro StructType e>${e.type}.TYPE</#macro>
<#macro Checker e>code$ -> check(code$, "${e.command}")</#macro>
<#macro Relayed e><#local others><#list e.others as name>${name}, </#list></#local>relay$.function(${e.type}.class, () -> ${e.type}.allocate((${others}id$) -> Relay.call(id$, ${e.type}.class, own$ -> own$.invoke(${others}MemorySegment.NULL)), Arena.global()))</#macro>
<#macro Invoke e>${e.method}(<@all e.arguments/><#list e.labels as label>, "${label}"</#list>)</#macro>
<#macro Downcall e>Downcalls.${e.shape.caller}(this.table.get(${e.index})<#if e.arguments?has_content>, <@all e.arguments/></#if>)</#macro>
<#macro Undoing e>Pointers.undo(<@of e.call/>, ${e.handles}, <@of e.count/>, made$ -> this.${e.destroy}(${e.owner}, new ${e.type}(made$), null))</#macro>
<#macro all arguments><#list arguments as e><#if e.isGiven>${e.name}<#else><@.namespace[e.kind] e/></#if><#sep>, </#list></#macro>

<#-- What the function as C has it passes, and its checks -->
<#macro Word e><@toWord e.type e.name e.function/></#macro>
<#macro Unsigned e>${e.name} & ${{"byte": "0xFF", "short": "0xFFFF", "int": "0xFFFFFFFFL"}[e.from]}</#macro>

<#-- Counts and sizes -->
<#macro Bytes e><#if e.isMasked>(<@of e.count/>)<#else><@of e.count/></#if><#if e.isDivided> / ${e.divisor}</#if><#if e.isMultiplied> * ${e.unit}L</#if><#if e.wide> * (long) Sizes.HANDLE</#if></#macro>
<#macro MemberOf e><@of e.struct/>.${e.getter}()</#macro>
<#macro Count e>Sizes.count(${e.local}, <#if e.wide>Sizes.HANDLE<#else>${e.unit}</#if>, "${e.function}", "${e.name}")</#macro>
<#macro ByteSize e>${e.local}.byteSize()</#macro>
<#macro TextLength e>Sizes.length(${e.local})</#macro>
<#macro ArrayLength e>${e.name}.length</#macro>

<#-- Java's values as memory -->
<#macro Buffer e>Sizes.of(${e.name}, "${e.function}", "${e.name}")</#macro>
<#macro Upcall e>${e.type}.allocate(${e.name})</#macro>
<#macro NewStruct e><#if e.larger??>${e.type}.at(new ${e.larger}().segment())<#else>new ${e.type}()</#if></#macro>
<#macro Copy e>scratch.in(${e.name}<#if e.wide>, Sizes.HANDLE</#if>)</#macro>
<#macro CopyBack e>scratch.out(<@Copy e/>, ${e.name})</#macro>
<#macro Rows e>scratch.rows(${e.name}, "${e.name}", (row$, i$) -> Pointers.row(<#if e.element.isNumber>scratch.in(Pointers.view(row$)), row$.length<#else>scratch.structs.list(row$, ${e.element.bytes}, false, "${e.name}"), row$.size()</#if>, i$ < Pointers.length(${e.structs}) ? ${e.structs}.get(i$).${e.getter}() : 0, "${e.function}", "${e.name}"))</#macro>
<#macro OneInt e>scratch.one(${e.name})</#macro>
<#macro OneText e>scratch.in(new String[] {${e.name}})</#macro>
<#macro RoomForOne e>scratch.result(${e.bytes})</#macro>
<#macro Room e>scratch.room(<@of e.bytes/>)</#macro>

<#-- What the driver has written -->
<#macro WrittenValue e><#if e.type.isAddress>${e.local}.get(ValueLayout.ADDRESS, 0)<#else><@fromWord e.type>${e.local}.get(<@layout e.type/>, 0)</@fromWord></#if></#macro>
<#macro FromWord e><@fromWord e.type><@of e.word/></@></#macro>
<#macro ValueAt e><@fromWord e.type>Pointers.ALL.get(ValueLayout.JAVA_${e.type.stored?upper_case}, ${e.address})</@></#macro>
<#macro HandlesAt e>scratch.handles(${e.address}, <@of e.count/>, ${e.type}::new)</#macro>
<#macro WrittenText e>CStrings.written(${e.local})</#macro>
<#macro TextAt e>CStrings.read(<@of e.address/>)</#macro>
<#macro WholeText e>CStrings.whole(${e.size} -> <@Call e.call/>)</#macro>

<#-- Enums as numbers -->
<#macro NumberOf e><@number e.name e.mask e.wide/></#macro>
<#macro NumbersOf e><@numbers e.name e.name e.type e.mask e.wide/></#macro>
<#macro Joined e>${e.type}.join(${e.name})</#macro>
<#macro number name mask wide><#if mask && !wide>(int) </#if>${name}.${mask?then("bits", "value")}()</#macro>
<#macro numbers name label type mask wide>EnumNames.${wide?then("longs", "ints")}(${name}, ${mask?then("Flags::bits", type + "::value")}, "${label}")</#macro>

<#-- Between a value of a ValueType and the primitive that C has for it -->
<#macro toWord type name function><#t>
  <#if type.isAddress>Linkage.address(${name}, "${function}", "${name}")<#t>
  <#elseif type.kind == "Handle">Pointers.of(${name})<#t>
  <#elseif type.kind == "Truth">${name} ? 1 : 0<#t>
  <#else>${name}<#t>
  </#if>
</#macro>

<#macro fromWord type><#t>
  <#if type.isAddress>MemorySegment.ofAddress(<#nested>)<#t>
  <#elseif type.kind == "Handle">new ${type.java}(<#nested>)<#t>
  <#elseif type.kind == "Truth"><#nested> != 0<#t>
  <#else><#nested><#t>
  </#if>
</#macro>

<#macro layout type>ValueLayout.<#if type.isAddress>ADDRESS<#else>JAVA_${type.stored?upper_case}</#if></#macro>

<#-- The handles or numbers in a segment -->
<#macro elements type><#t>
  <#if type.kind == "Handle">Pointers.handles(<#nested>, ${type.java}::new)<#t>
  <#else><#nested>.toArray(<@layout type/>)<#t>
  </#if>
</#macro>
