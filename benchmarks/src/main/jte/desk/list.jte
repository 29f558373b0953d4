@import dev.pbars.benchmarks.mvc.Desk
@import dev.pbars.benchmarks.mvc.Visit
@param Visit visit
@param java.util.List<Desk.Order> orders
@template.desk.layout(visit = visit, body = @`
<table>
<thead><tr><th>Order</th><th>Customer</th><th>Status</th><th>Placed</th><th>Total</th><th></th></tr></thead>
<tbody>
@for(var order : orders)
<tr>
<td><a href="${visit.url("/orders/", order.id(), "")}">${order.number()}</a></td>
<td><a href="${visit.url("/customers/", order.customer().id(), "")}">${order.customer().name()}</a></td>
<td>${visit.message("status." + order.status())}</td>
<td>${visit.date(order.placed())}</td>
<td class="amount">${visit.amount(order.total())}</td>
<td><a href="${visit.url("/orders/edit?number=", order.number(), "")}">${visit.message("order.edit")}</a></td>
</tr>
@endfor
</tbody>
</table>
`)
