@import dev.pbars.benchmarks.mvc.Desk
@import dev.pbars.benchmarks.mvc.Visit
@param Visit visit
@param Desk.Contact contact
@param org.springframework.validation.BindingResult result
@template.desk.layout(visit = visit, body = @`
<form method="post" action="${visit.url("/contacts")}">
@template.desk.input(visit, result, "firstName", "First name", "text", contact.firstName())
@template.desk.input(visit, result, "lastName", "Last name", "text", contact.lastName())
@template.desk.input(visit, result, "email", "Email", "email", contact.email())
@template.desk.input(visit, result, "phone", "Phone", "tel", contact.phone())
@template.desk.input(visit, result, "street", "Street", "text", contact.street())
@template.desk.input(visit, result, "city", "City", "text", contact.city())
<button>${visit.message("contact.save")}</button>
</form>
`)
