package dev.pbars.sample.mail;

import dev.pbars.PBarsCompiler;
import dev.pbars.Problem;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import dev.pbars.sample.orders.Order;
import dev.pbars.spring.TemplateStore;
import java.util.List;
import org.springframework.stereotype.Service;

/** Writes the mail that confirms an order. It needs no request, so a queue listener or a scheduled job can call it. */
@Service
public class ConfirmationMail {
    static final String TEMPLATE = "mail/confirmation.html";

    private final PBarsCompiler compiler;
    private final TemplateStore store;
    private final ShopTenants tenants;

    ConfirmationMail(PBarsCompiler compiler, TemplateStore store, ShopTenants tenants) {
        this.compiler = compiler;
        this.store = store;
        this.tenants = tenants;
    }

    /** The mail's HTML in the customer's language, from the shop's stored template if it has one, else from the file. */
    public String render(Order order) {
        return tenants.as(order.shop(), () -> render(compiler.load(TEMPLATE), order));
    }

    /** Tries an unsaved template. A check finds many problems at once, and a render those that only data shows. */
    Preview preview(Order order, String source) {
        String tenant = ShopTenants.idOf(order.shop());
        List<Problem> problems = store.check(tenant, TEMPLATE, source);
        if (!problems.isEmpty()) {
            return Preview.failed(source, problems);
        }
        try {
            return Preview.rendered(render(store.preview(tenant, TEMPLATE, source), order));
        } catch (TemplateException e) {
            return Preview.failed(
                    source,
                    List.of(new Problem(e.templateName(), e.line(), e.column(), String.valueOf(e.getMessage()))));
        }
    }

    private static String render(Renderer template, Order order) {
        return template.withLocale(order.customer().language()).render(order);
    }
}
