@param dev.pbars.benchmarks.pages.Product product
<article class="card" id="product-${product.id()}">
<h2><a href="/products/${product.id()}">${product.name()}</a></h2>
<p>${product.description()}</p>
<p class="price">${product.price().toPlainString()}</p>
@if(product.available())
<button>Add to cart</button>
@else
<p class="sold-out">Sold out</p>
@endif
<ul>
@for(var tag : product.tags())
<li>${tag}</li>
@endfor
</ul>
</article>
