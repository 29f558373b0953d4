@import dev.pbars.benchmarks.pages.Note
@import java.util.List
@param String title
@param List<Note> items
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
</head>
<body>
<table>
<tr><th>Id</th><th>Note</th></tr>
@for(var note : items)
<tr><td>${note.id()}</td><td>${note.text()}</td></tr>
@endfor
</table>
</body>
</html>
