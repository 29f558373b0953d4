@param String title
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
</head>
<body>
<nav><a href="/">Home</a> <a href="/products">Products</a> <a href="/cart">Cart</a></nav>
<main>
${body}
</main>
<footer>Prices include tax. <a href="/delivery">Delivery and returns</a></footer>
</body>
</html>
