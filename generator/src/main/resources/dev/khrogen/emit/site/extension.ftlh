<#import "layout.ftlh" as layout>
<#macro sections all>
<#list all as section>
<h2>${section.title}</h2>
<#list section.facts><ul><#items as fact><li><#if fact.href?has_content><a href="${fact.href}">${fact.text}</a><#else>${fact.text}</#if><#if fact.remark?has_content>: ${fact.remark}</#if></li></#items></ul></#list>
<#list section.passages as passage><#if passage.title?has_content><h3>${passage.title}</h3></#if><div class="passage">${passage.html}</div></#list>
</#list>
</#macro>
<#macro listing code><pre><#list code?split("\n") as line><span>${line}
</span></#list></pre></#macro>
<@layout.page view.name "../">
<p><#if view.status?has_content>Status: ${view.status}.</#if><#if view.number?has_content> Number ${view.number}.</#if><#if view.link?has_content> <a href="${view.link}">Specification</a></#if></p>
<@sections view.before/>
<#-- A context's declarations fill many screens, so they come last. -->
<#assign long = view.folder == "core">
<#if long><@sections view.after/></#if>
<div class="pair">
<section><h2>${view.language}</h2><@listing view.declarations/></section>
<section><h2>Java</h2><@listing view.java/></section>
</div>
<#if !long><@sections view.after/></#if>
</@layout.page>
