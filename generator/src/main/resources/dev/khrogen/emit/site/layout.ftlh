<#macro page title root="">
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="${root}site.css">
</head>
<body>
<nav><a href="${root}index.html">Extensions</a> <a href="${root}formats.html">Compressed formats</a> <a href="${root}support.html">Uncompressed formats</a></nav>
<h1>${title}</h1>
<#nested>
<script src="${root}site.js"></script>
</body>
</html>
</#macro>
