<#macro layout>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>${title}</title>
</head>
<body>
<nav><a href="/">Home</a> <a href="/products">Products</a> <a href="/cart">Cart</a></nav>
<main>
<#nested>
</main>
<footer>Prices include tax. <a href="/delivery">Delivery and returns</a></footer>
</body>
</html>
</#macro>

<#macro card product>
<article class="card" id="product-${product.id}">
<h2><a href="/products/${product.id}">${product.name}</a></h2>
<p>${product.description}</p>
<p class="price">${plain(product.price)}</p>
<#if product.available>
<button>Add to cart</button>
<#else>
<p class="sold-out">Sold out</p>
</#if>
<ul>
<#list product.tags as tag>
<li>${tag}</li>
</#list>
</ul>
</article>
</#macro>
