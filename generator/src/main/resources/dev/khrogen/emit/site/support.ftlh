<#import "layout.ftlh" as layout>
<@layout.page "Uncompressed formats">
<p>What Chromium, Firefox and WebKit do with each format, and with which extensions. A use leaves out what the upload needs
already. <span class="driver">This</span> works on the drivers that were measured, but no specification promises it.</p>
<#list view.support as table>
<h2>${table.title}</h2>
<div class="passage"><table class="support">
<thead><tr><th>Format</th><#list table.uses as use><th>${use?cap_first}</th></#list></tr></thead>
<tbody>
<#list table.rows as row>
<tr><td>${row.formats?join(", ")}</td><#list row.cells as cell><td><#list cell as one><div class="${one.works?then(one.promised?then('yes', 'driver'), 'no')}"><#if one.browsers?has_content><b>${one.browsers}:</b> </#if><#if one.needs?has_content>${one.needs}<#else>${one.works?then("yes", "no")}</#if></div></#list></td></#list></tr>
</#list>
</tbody>
</table></div>
<#else>
<p>This reference is not one of WebGL.</p>
</#list>
</@layout.page>
