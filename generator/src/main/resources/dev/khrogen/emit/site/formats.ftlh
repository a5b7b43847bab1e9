<#import "layout.ftlh" as layout>
<@layout.page "Compressed formats">
<p class="controls" id="calculator">
<label>Width <input id="width" type="number" min="1" max="65536" value="256"></label>
<label>Height <input id="height" type="number" min="1" max="65536" value="256"></label>
</p>
<table>
<thead><tr><th>Format</th><th>Block</th><th>Level bytes</th><th>Mip chain</th></tr></thead>
<tbody>
<#list view.formats as format>
<tr data-steps="${format.steps}"><td><a href="extensions/${format.extension.href}" title="${format.extension.text}">${format.constant.name}</a>
<code class="hit">${format.constant.hex}: ${format.formula}</code></td><td>${format.block}</td><td class="bytes"></td><td class="bytes"></td></tr>
</#list>
</tbody>
</table>
<#list view.differences>
<h2>Differences between browsers</h2>
<ul><#items as difference><li>${difference}</li></#items></ul>
</#list>
</@layout.page>
