package dev.pbars.sample.mail;

import dev.pbars.Problem;
import dev.pbars.TemplateException;
import dev.pbars.sample.orders.Order;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.TemplateStore;
import java.util.List;
import org.springframework.stereotype.Service;

/** Writes the mail that confirms an order. It needs no request, so a queue listener or a scheduled job can call it. */
@Service
public class ConfirmationMail {
    static final String TEMPLATE = "mail/confirmation.html";

    private final MailTemplates templates;
    private final TemplateStore store;
    private final ShopTenants tenants;

    ConfirmationMail(MailTemplates templates, TemplateStore store, ShopTenants tenants) {
        this.templates = templates;
        this.store = store;
        this.tenants = tenants;
    }

    /** The mail in the customer's language, from the shop's stored template if it has one, else from the file. */
    public RenderedMail render(Order order) {
        return tenants.as(
                order.shop(),
                () -> templates.render("confirmation", order, order.customer().language()));
    }

    /** Tries an unsaved template. A check finds many problems at once, and a render those that only data shows. */
    Preview preview(Order order, String source) {
        String tenant = ShopTenants.idOf(order.shop());
        List<Problem> problems = store.check(tenant, TEMPLATE, source);
        if (!problems.isEmpty()) {
            return Preview.failed(source, problems);
        }
        try {
            return Preview.rendered(store.preview(tenant, TEMPLATE, source)
                    .withLocale(order.customer().language())
                    .render(order));
        } catch (TemplateException e) {
            return Preview.failed(
                    source,
                    List.of(new Problem(e.templateName(), e.line(), e.column(), String.valueOf(e.getMessage()))));
        }
    }
}
