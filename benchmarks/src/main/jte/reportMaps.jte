@import dev.pbars.benchmarks.engines.JdkFormats
@import java.math.BigDecimal
@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@param String title
@param List<Map<String, Object>> items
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
<tr><td>${JdkFormats.pad((String) entry.get("account"))}</td><td>${(String) entry.get("customer")}</td><td>${JdkFormats.date((LocalDate) entry.get("booked"))}</td><td>${JdkFormats.money((BigDecimal) entry.get("amount"))}</td><td>${JdkFormats.money((BigDecimal) entry.get("balance"))}</td></tr>
@endfor
</table>
</body>
</html>
