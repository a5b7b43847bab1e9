<#-- One macro for each kind of Expression. None may hold a line break. -->
<#macro of e><@.namespace[e.kind] e/></#macro>

<#macro Given e>${e.name}</#macro>
<#macro Whole e>${e.value}</#macro>
<#macro NoMemory e>MemorySegment.NULL</#macro>
<#macro NoStruct e>null</#macro>
<#macro Offset e>MemorySegment.ofAddress(${e.name})</#macro>
<#macro Call e><#if e.checked>check("${e.function}", </#if>this.${e.method}(<@all e.arguments/>)<#if e.checked>)</#if></#macro>
<#macro all arguments><#list arguments as e><#if e.isGiven>${e.name}<#else><@.namespace[e.kind] e/></#if><#sep>, </#list></#macro>

<#-- What the function as C has it passes, and its checks -->
<#macro Word e><@toWord e.type e.name e.function/></#macro>
<#macro Unsigned e>${e.name} & ${{"byte": "0xFF", "short": "0xFFFF", "int": "0xFFFFFFFFL"}[e.from]}</#macro>
<#macro StructAddress e>Pointers.address(${e.name})</#macro>
<#macro NativeAddress e>Linkage.address(<@of e.memory/>, "${e.function}", "${e.name}")</#macro>
<#macro Required e>Pointers.required(<@of e.address/>, <#if e.elements??><@of e.elements/>, </#if>"${e.function}", "${e.name}")</#macro>
<#macro Sized e>Sizes.need(${e.name}, <@of e.bytes/>, "${e.function}", "${e.name}")</#macro>

<#-- Counts and sizes -->
<#macro Bytes e><#if e.isMasked>(<@of e.count/>)<#else><@of e.count/></#if><#if e.isDivided> / ${e.divisor}</#if><#if e.isMultiplied> * ${e.unit}L</#if><#if e.wide> * (long) Sizes.HANDLE</#if></#macro>
<#macro CountIn e>Pointers.count(${e.name}, ${e.bytes})</#macro>
<#macro MemberOf e>${e.name}.${e.getter}()</#macro>
<#macro Count e>Sizes.count(${e.local}, <#if e.wide>Sizes.HANDLE<#else>${e.unit}</#if>, "${e.function}", "${e.name}")</#macro>
<#macro Greater e>Math.max(<@of e.first/>, <@of e.second/>)</#macro>
<#macro ByteSize e>${e.local}.byteSize()</#macro>
<#macro TextLength e>Sizes.length(${e.local})</#macro>
<#macro ArrayLength e>${e.name}.length</#macro>
<#macro AsCounted e>Pointers.counted(${e.local}, <@of e.bytes/>, "${e.function}", "${e.name}")</#macro>

<#-- Java's values as memory -->
<#macro Buffer e>Sizes.of(${e.name}, "${e.function}", "${e.name}")</#macro>
<#macro Upcall e>${e.type}.allocate(${e.name})</#macro>
<#macro NewStruct e>new ${e.type}()</#macro>
<#macro Copy e>scratch.in(${e.name}<#if e.wide>, Sizes.HANDLE</#if>)</#macro>
<#macro CopyBack e>scratch.out(<@Copy e/>, ${e.name})</#macro>
<#macro CopyOfStructs e>${e.type}.TYPE.copy(${e.name}, scratch)</#macro>
<#macro CopyOfHandles e>scratch.in(Pointers.of(${e.name}))</#macro>
<#macro NativeBytes e>scratch.asNative(${e.name})</#macro>
<#macro OneInt e>scratch.one(${e.name})</#macro>
<#macro OneText e>scratch.in(new String[] {${e.name}})</#macro>
<#macro RoomForOne e>scratch.result(${e.bytes})</#macro>
<#macro Room e>scratch.room(<@of e.bytes/>)</#macro>

<#-- What the driver has written -->
<#macro WrittenValue e><#if e.type.isAddress>${e.local}.get(ValueLayout.ADDRESS, 0)<#else><@fromWord e.type>${e.local}.get(<@layout e.type/>, 0)</@fromWord></#if></#macro>
<#macro WrittenElements e><@elements e.element>${e.local}</@elements></#macro>
<#macro WrittenText e>CStrings.written(${e.local})</#macro>
<#macro TextAt e>CStrings.read(<@of e.address/>)</#macro>
<#macro WholeText e>CStrings.whole(${e.size} -> <@Call e.call/>)</#macro>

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
