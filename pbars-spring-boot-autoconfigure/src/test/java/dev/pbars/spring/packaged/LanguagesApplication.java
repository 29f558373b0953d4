package dev.pbars.spring.packaged;

import dev.pbars.TemplateRegistry;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Controller;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Shows a page that gives the visitor's language to all that takes one. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Controller
public class LanguagesApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(LanguagesApplication.class, arguments);
    }

    public record Order(@NumberFormat double price) {}

    @Bean
    TemplateRegistry inline() {
        return TemplateRegistry.of(Map.of("_languages.txt", """
                {{'greeting' | Message Ada}}|{{order.price | Format N1}}|{{day | Format MMMM}}|\
                {{#with 'order.price' | Field}}{{value}}{{/with}}|{{order.price | Currency EUR}} {{day | Format D}} \
                {{'cart.items' | Message [order.price]}} {{names | OrderBy | Join}} {{('none' | Message) ?? ''}} \
                {{error | Message}}"""));
    }

    @GetMapping("/languages")
    ModelAndView languages(String typed) {
        // As a binding error does, it has arguments and quotes what was typed.
        var error = new ObjectError("order", new String[] {"unknown"}, new Object[] {"price"}, "{0} is not " + typed);
        return new ModelAndView(
                "_languages.txt",
                Map.of(
                        "order",
                        new Order(1234567.5),
                        "day",
                        LocalDate.of(2026, 3, 7),
                        "names",
                        List.of("b", "a"),
                        "error",
                        error));
    }
}
