@import dev.pbars.benchmarks.engines.JdkFormats
@import dev.pbars.benchmarks.pages.Entry
@import java.util.List
@param String title
@param List<Entry> items
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
</head>
<body>
<h1>${title}</h1>
<table>
<tr><th>Account</th><th>Customer</th><th>Booked</th><th>Amount</th><th>Balance</th></tr>
@for(var entry : items)
<tr><td>${JdkFormats.pad(entry.account())}</td><td>${entry.customer()}</td><td>${JdkFormats.date(entry.booked())}</td><td>${JdkFormats.money(entry.amount())}</td><td>${JdkFormats.money(entry.balance())}</td></tr>
@endfor
</table>
</body>
</html>
