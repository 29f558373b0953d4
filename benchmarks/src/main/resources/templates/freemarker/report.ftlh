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
<#list items as entry>
<tr><td>${entry.account?left_pad(10, "0")}</td><td>${entry.customer}</td><td>${date(entry.booked)}</td><td>${money(entry.amount)}</td><td>${money(entry.balance)}</td></tr>
</#list>
</table>
</body>
</html>
