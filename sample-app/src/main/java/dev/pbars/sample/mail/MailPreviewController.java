package dev.pbars.sample.mail;

import dev.pbars.sample.orders.Order;
import dev.pbars.sample.orders.Orders;
import dev.pbars.spring.RenderedMail;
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
        RenderedMail rendered = mail.render(order);
        model.addAttribute("subject", rendered.subject());
        model.addAttribute("html", rendered.html());
        model.addAttribute("text", rendered.text());
        return "orders/mail";
    }
}
