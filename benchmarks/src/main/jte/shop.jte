@import dev.pbars.benchmarks.pages.Product
@import java.util.List
@param String title
@param List<Product> items
@template.layout(title, @`
<h1>${title}</h1>
@for(var product : items)
@template.card(product)
@endfor
`)
