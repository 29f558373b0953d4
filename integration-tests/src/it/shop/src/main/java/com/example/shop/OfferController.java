package com.example.shop;

import dev.pbars.spring.InvalidTemplateException;
import dev.pbars.spring.StoredTemplate;
import dev.pbars.spring.TemplateStore;
import java.security.Principal;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;

/** A page that each tenant may rewrite. */
@Controller
class OfferController {
    private static final String NAME = "offer.html";

    private final TemplateStore store;

    OfferController(TemplateStore store) {
        this.store = store;
    }

    @GetMapping("/offer")
    String offer() {
        return NAME;
    }

    @PostMapping("/offer/edit")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void edit(Principal tenant, @RequestParam String source, @RequestParam(defaultValue = NAME) String name) {
        long version =
                store.find(tenant.getName(), name).map(StoredTemplate::version).orElse(0L);
        store.save(tenant.getName(), name, source, version);
    }

    @ExceptionHandler
    ResponseEntity<String> refused(InvalidTemplateException e) {
        return ResponseEntity.badRequest().body(e.problems().get(0).message());
    }
}
