package dev.pbars.spring.site;

import dev.pbars.Argument;
import dev.pbars.Pipe;
import dev.pbars.PipeMethod;
import dev.pbars.spring.CompilerOptionsCustomizer;
import dev.pbars.spring.NavigationCustomizer;
import dev.pbars.spring.NavigationItem;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** The beans that the manual quotes. */
@Configuration
public class Examples {
    @Bean
    Pipe shoutPipe() {
        return (input, context) -> context.toText(input) + "!";
    }

    @Component
    static class TextPipes {
        @PipeMethod
        public String initials(String name, @Argument(defaultValue = ".") String mark) {
            return name.replaceAll("(\\S)\\S*\\s*", "$1" + mark);
        }
    }

    @Bean
    CompilerOptionsCustomizer copyrightYear() {
        return builder -> builder.variable("since", 2020);
    }

    @Bean
    NavigationCustomizer reports() {
        return menus -> menus.get("main")
                .add(NavigationItem.builder("Reports")
                        .href("/reports")
                        .show("role:ADMIN")
                        .build());
    }

    @Controller
    static class Pages {
        @GetMapping("/hello")
        String hello(Model model) {
            model.addAttribute("name", "Ada");
            return "hello";
        }

        @GetMapping("/orders")
        String orders(Model model, @RequestHeader(name = "HX-Request", defaultValue = "false") boolean htmx) {
            model.addAttribute("orders", List.of("Tea", "Milk"));
            return htmx ? "orders :: rows" : "orders";
        }

        @GetMapping("/orders/changed")
        FragmentsRendering changed(Model model) {
            model.addAttribute("orders", List.of("Tea", "Milk"));
            return FragmentsRendering.fragment("orders :: rows")
                    .fragment("orders :: count")
                    .build();
        }

        @GetMapping("/orders/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            ModelAndView rows = new ModelAndView("orders :: rows", Map.of("orders", List.of("Tea", "Milk")));
            emitter.send(SseEmitter.event().name("rows").data(rows));
            emitter.complete();
            return emitter;
        }

        @PostMapping("/owners")
        String save(@Valid Owner owner, BindingResult result) {
            return result.hasErrors() ? "owners/form" : "redirect:/hello";
        }
    }
}
