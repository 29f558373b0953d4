<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
</head>
<body>
<table>
<tr><th>Id</th><th>Note</th></tr>
<#list items as note>
<tr><td>${note.id}</td><td>${note.text}</td></tr>
</#list>
</table>
</body>
</html>
