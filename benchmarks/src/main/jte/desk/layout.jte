@import dev.pbars.benchmarks.mvc.Desk
@import dev.pbars.benchmarks.mvc.Visit
@param Visit visit
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${visit.message("desk.title")}</title>
<link rel="stylesheet" href="${visit.url("/css/app.css")}">
</head>
<body>
<nav>
@for(var link : Desk.MENU)
<a href="${visit.url(link.href())}" aria-current="${visit.isAt(link.href()) ? "page" : null}">${link.label()}</a>
@endfor
</nav>
<main>
${body}
</main>
<footer>Prices include tax.</footer>
</body>
</html>
