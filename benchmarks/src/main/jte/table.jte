@import dev.pbars.benchmarks.pages.Quote
@import java.util.List
@param String title
@param List<Quote> items
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="Closing prices of the most traded shares, with the change since the day before.">
<title>${title}</title>
<link rel="icon" href="/images/icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="/css/site.css">
<script src="/js/sortable-table.js" defer></script>
<style>
body { margin: 0 auto; max-width: 60rem; font-family: system-ui, sans-serif; color: #1c2430; }
h1 { margin: 2rem 0 1rem; font-size: 1.5rem; font-weight: 600; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.4rem 0.8rem; border-bottom: 1px solid #d8dee6; text-align: left; }
th { position: sticky; top: 0; background: #ffffff; }
a { color: #1a56b0; text-decoration: none; }
a:hover { text-decoration: underline; }
.odd { background: #f4f6f9; }
.even { background: #ffffff; }
.down { color: #b3261e; }
</style>
</head>
<body>
<h1>${title}</h1>
<table>
<thead>
<tr><th>#</th><th>Symbol</th><th>Company</th><th>Price</th><th>Change</th><th>Percent</th></tr>
</thead>
<tbody>
!{int number = 1;}
@for(var quote : items)
<tr class="${number % 2 == 1 ? "odd" : "even"}">
<td>${number++}</td>
<td><a href="/quotes/${quote.symbol()}">${quote.symbol()}</a></td>
<td><a href="${quote.url()}">${quote.company()}</a></td>
<td><strong>${quote.price()}</strong></td>
@if(quote.change() < 0)
<td class="down">${quote.change()}</td>
<td class="down">${quote.percent()}</td>
@else
<td>${quote.change()}</td>
<td>${quote.percent()}</td>
@endif
</tr>
@endfor
</tbody>
</table>
</body>
</html>
