package dev.pbars.benchmarks.mvc;

import java.util.List;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.util.HtmlUtils;

/** The list and the form as a programmer would write them with a StringBuilder, and the same helpers as jte has. */
final class HandwrittenDesk {
    private final StringBuilder html = new StringBuilder(8192);
    private final Visit visit;

    HandwrittenDesk(Visit visit) {
        this.visit = visit;
    }

    String list(List<?> orders) {
        top();
        html.append(
                "<table>\n<thead><tr><th>Order</th><th>Customer</th><th>Status</th><th>Placed</th><th>Total</th><th></th></tr></thead>\n<tbody>\n");
        for (Object row : orders) {
            Desk.Order order = (Desk.Order) row;
            put("<tr>\n<td><a href=\"", visit.url("/orders/", order.id(), ""));
            put("\">", order.number());
            put(
                    "</a></td>\n<td><a href=\"",
                    visit.url("/customers/", order.customer().id(), ""));
            put("\">", order.customer().name());
            put("</a></td>\n<td>", visit.message("status." + order.status()));
            put("</td>\n<td>", visit.date(order.placed()));
            put("</td>\n<td class=\"amount\">", visit.amount(order.total()));
            put("</td>\n<td><a href=\"", visit.url("/orders/edit?number=", order.number(), ""));
            put("\">", visit.message("order.edit"));
            html.append("</a></td>\n</tr>\n");
        }
        html.append("</tbody>\n</table>\n");
        return bottom();
    }

    String form(Desk.Contact contact, BindingResult result) {
        top();
        put("<form method=\"post\" action=\"", visit.url("/contacts"));
        html.append("\">\n");
        input(result, "firstName", "First name", "text", contact.firstName());
        input(result, "lastName", "Last name", "text", contact.lastName());
        input(result, "email", "Email", "email", contact.email());
        input(result, "phone", "Phone", "tel", contact.phone());
        input(result, "street", "Street", "text", contact.street());
        input(result, "city", "City", "text", contact.city());
        put("<button>", visit.message("contact.save"));
        html.append("</button>\n</form>\n");
        return bottom();
    }

    private void input(BindingResult result, String name, String label, String type, String value) {
        List<FieldError> errors = result.getFieldErrors(name);
        html.append("<div class=\"field\">\n  <label for=\"")
                .append(name)
                .append("\">")
                .append(label);
        html.append("</label>\n  <input type=\"")
                .append(type)
                .append("\" id=\"")
                .append(name)
                .append("\" name=\"")
                .append(name);
        put("\" value=\"", value);
        if (errors.isEmpty()) {
            html.append("\">\n</div>\n");
            return;
        }
        html.append("\" class=\"is-invalid\" aria-invalid=\"true\" aria-describedby=\"")
                .append(name);
        html.append("-errors\">\n  <ul id=\"").append(name).append("-errors\" class=\"field-errors\">\n");
        for (FieldError error : errors) {
            put("    <li>", visit.message(error));
            html.append("</li>\n");
        }
        html.append("  </ul>\n</div>\n");
    }

    private void top() {
        put(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>",
                visit.message("desk.title"));
        put("</title>\n<link rel=\"stylesheet\" href=\"", visit.url("/css/app.css"));
        html.append("\">\n</head>\n<body>\n<nav>\n");
        for (Desk.Link link : Desk.MENU) {
            put("<a href=\"", visit.url(link.href()));
            put(visit.isAt(link.href()) ? "\" aria-current=\"page\">" : "\">", link.label());
            html.append("</a>\n");
        }
        html.append("</nav>\n<main>\n");
    }

    private String bottom() {
        return html.append("</main>\n<footer>Prices include tax.</footer>\n</body>\n</html>\n")
                .toString();
    }

    private void put(String markup, String value) {
        html.append(markup).append(HtmlUtils.htmlEscape(value, "UTF-8"));
    }
}
