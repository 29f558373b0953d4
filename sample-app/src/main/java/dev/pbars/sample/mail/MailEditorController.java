package dev.pbars.sample.mail;

import static dev.pbars.sample.mail.ConfirmationMail.TEMPLATE;

import dev.pbars.CompilerOptions;
import dev.pbars.sample.orders.Orders;
import dev.pbars.sample.orders.Shop;
import dev.pbars.spring.TemplateStore;
import java.util.List;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/admin/mail/{shop}")
class MailEditorController {
    private static final String BACK_TO_EDITOR = "redirect:/admin/mail/{shop}";

    /** The text being edited, and the stored version that it began as; 0 stands for the file. */
    record Draft(String source, long version) {}

    private final TemplateStore store;
    private final CompilerOptions options;
    private final ConfirmationMail mail;
    private final Orders orders;

    MailEditorController(TemplateStore store, CompilerOptions options, ConfirmationMail mail, Orders orders) {
        this.store = store;
        this.options = options;
        this.mail = mail;
        this.orders = orders;
    }

    @GetMapping
    String edit(@PathVariable Shop shop, Model model) {
        Draft draft = inUse(shop);
        model.addAttribute("draft", draft);
        return editor(shop, preview(shop, draft.source()), model);
    }

    @PostMapping("/preview")
    String preview(@PathVariable Shop shop, @RequestParam String source, Model model) {
        model.addAttribute("preview", preview(shop, source));
        return "admin/mail :: preview";
    }

    @PostMapping
    String save(
            @PathVariable Shop shop,
            @RequestParam String source,
            @RequestParam long version,
            Model model,
            RedirectAttributes redirect) {
        Preview preview = preview(shop, source);
        String refusal = "editor.refused";
        if (!preview.hasProblems()) {
            try {
                store.save(ShopTenants.idOf(shop), TEMPLATE, source, version);
                redirect.addFlashAttribute("notice", "editor.saved");
                return BACK_TO_EDITOR;
            } catch (OptimisticLockingFailureException e) {
                refusal = "editor.stale";
            }
        }
        model.addAttribute("warning", refusal);
        model.addAttribute("draft", new Draft(source, version));
        return editor(shop, preview, model);
    }

    /** Restoring version 0 removes the stored template, so that the file shows again. */
    @PostMapping("/restore")
    String restore(
            @PathVariable Shop shop,
            @RequestParam long earlier,
            @RequestParam long version,
            RedirectAttributes redirect) {
        try {
            if (earlier == 0) {
                store.delete(ShopTenants.idOf(shop), TEMPLATE, version);
            } else {
                store.restore(ShopTenants.idOf(shop), TEMPLATE, earlier, version);
            }
            redirect.addFlashAttribute("notice", "editor.restored");
        } catch (OptimisticLockingFailureException e) {
            redirect.addFlashAttribute("warning", "editor.stale");
        }
        return BACK_TO_EDITOR;
    }

    private Draft inUse(Shop shop) {
        String original = options.templateRegistry().source(TEMPLATE).orElseThrow();
        return store.find(ShopTenants.idOf(shop), TEMPLATE)
                .map(stored -> new Draft(stored.source(), stored.version()))
                .orElse(new Draft(original, 0));
    }

    private Preview preview(Shop shop, String source) {
        return mail.preview(orders.latest(shop), source);
    }

    private String editor(Shop shop, Preview preview, Model model) {
        model.addAttribute("shops", List.of(Shop.values()));
        model.addAttribute("preview", preview);
        model.addAttribute("current", inUse(shop).version());
        model.addAttribute("history", store.history(ShopTenants.idOf(shop), TEMPLATE));
        return "admin/mail";
    }
}
