package dev.pbars.sample.mail;

import dev.pbars.sample.orders.Order;
import dev.pbars.sample.orders.Orders;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
class MailPreviewController {
    private final Orders orders;
    private final ConfirmationMail mail;

    MailPreviewController(Orders orders, ConfirmationMail mail) {
        this.orders = orders;
        this.mail = mail;
    }

    @GetMapping("/orders/{id}/mail")
    String preview(@PathVariable long id, Model model) {
        Order order = orders.get(id);
        model.addAttribute("order", order);
        model.addAttribute("html", mail.render(order));
        return "orders/mail";
    }
}
