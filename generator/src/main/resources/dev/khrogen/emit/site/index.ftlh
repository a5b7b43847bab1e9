<#import "layout.ftlh" as layout>
<@layout.page "Extensions">
<p class="controls">
<input id="search" type="search" aria-label="Search" placeholder="Extension, constant or value" autofocus>
<select id="status" aria-label="Status"><option value="">Any status</option><#list view.statuses as status><option>${status}</option></#list></select>
</p>
<table id="extensions">
<thead><tr><th>No.</th><th>Extension</th><th>Status</th></tr></thead>
<tbody>
<#list view.pages as page>
<tr data-status="${page.status}"><td>${page.number}</td><td><a href="${page.folder}/${page.file}">${page.name}</a>
<#list page.constants as constant><code class="hit" data-decimal="${constant.decimal}" hidden>${constant.name} = ${constant.hex}</code></#list></td><td>${page.status}</td></tr>
</#list>
</tbody>
</table>
<p id="nothing" hidden>Nothing matches.</p>
</@layout.page>
