package com.example.shop;

import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.RenderedMail;
import java.util.Locale;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Shows a mail in an application that has no mail library. */
@RestController
class MailController {
    private final MailTemplates templates;

    MailController(MailTemplates templates) {
        this.templates = templates;
    }

    @GetMapping(path = "/welcome-mail", produces = "text/plain")
    String welcome() {
        RenderedMail mail = templates.render("welcome", Map.of("name", "Nuts & <bolts>"), Locale.ENGLISH);
        return mail.subject() + "\n" + mail.text();
    }

    @GetMapping(path = "/sent-mail", produces = "text/plain")
    String sent() {
        RenderedMail mail = templates.render("orders/sent", Map.of("name", "Ada\nBcc: Eve"), Locale.GERMAN);
        return mail.subject() + "\n" + mail.text() + mail.html();
    }
}
