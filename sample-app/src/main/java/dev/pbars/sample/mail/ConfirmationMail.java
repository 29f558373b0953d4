package dev.pbars.sample.mail;

import dev.pbars.PBarsCompiler;
import dev.pbars.sample.orders.Order;
import org.springframework.stereotype.Service;

/** Writes the mail that confirms an order. It needs no request, so a queue listener or a scheduled job can call it. */
@Service
public class ConfirmationMail {
    static final String TEMPLATE = "mail/confirmation.html";

    private final PBarsCompiler compiler;

    ConfirmationMail(PBarsCompiler compiler) {
        this.compiler = compiler;
    }

    /** The mail's HTML, in the customer's language. */
    public String render(Order order) {
        return compiler.load(TEMPLATE).withLocale(order.customer().language()).render(order);
    }
}
