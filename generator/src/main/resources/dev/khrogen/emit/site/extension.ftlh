<#import "layout.ftlh" as layout>
<#macro sections all>
<#list all as section>
<h2>${section.title}</h2>
<#list section.facts><ul><#items as fact><li><#if fact.href?has_content><a href="${fact.href}">${fact.text}</a><#else>${fact.text}</#if></li></#items></ul></#list>
<#list section.passages as passage><#if passage.title?has_content><h3>${passage.title}</h3></#if><div class="passage">${passage.html}</div></#list>
</#list>
</#macro>
<@layout.page view.name "../">
<p><#if view.status?has_content>Status: ${view.status}.</#if><#if view.number?has_content> Number ${view.number}.</#if><#if view.link?has_content> <a href="${view.link}">Specification</a></#if></p>
<@sections view.before/>
<div class="pair">
<section><h2>${view.language}</h2><pre>${view.declarations}</pre></section>
<section><h2>Java</h2><pre>${view.java}</pre></section>
</div>
<@sections view.after/>
</@layout.page>
