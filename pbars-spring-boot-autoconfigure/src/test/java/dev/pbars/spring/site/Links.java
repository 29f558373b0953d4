package dev.pbars.spring.site;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.format.FormatterRegistry;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Values for links, and a handler that reads them back. */
@Controller
public class Links implements WebMvcConfigurer {
    public record Order(int id, List<String> tags) {}

    /** Has no converter. */
    public enum Status {
        ON_HOLD {
            @Override
            public String toString() {
                return "On hold";
            }
        }
    }

    /** Is converted only from text. */
    enum Size {
        HUGE;

        @Override
        public String toString() {
            return "xl";
        }
    }

    /** Is converted both ways. */
    enum Colour {
        RED
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(
                String.class,
                Size.class,
                text -> Arrays.stream(Size.values())
                        .filter(size -> size.toString().equals(text))
                        .findFirst()
                        .orElseThrow());
        registry.addConverter(String.class, Colour.class, text -> Colour.values()[text.charAt(1) - '0']);
        registry.addConverter(Colour.class, String.class, colour -> "c" + colour.ordinal());
    }

    @GetMapping("/links")
    String links(@RequestParam String view, Model model) {
        Order order = new Order(7, List.of("a", "b/c"));
        model.addAllAttributes(Map.of(
                "order",
                order,
                "dots",
                "..",
                "filter",
                new TreeMap<>(Map.of("a[0]", "x", "tag", order.tags())),
                "status",
                Status.ON_HOLD,
                "size",
                Size.HUGE,
                "colour",
                Colour.RED));
        return view;
    }

    @GetMapping("/forward/{view}")
    String forward(@PathVariable String view) {
        return "forward:/links?view=" + view;
    }

    @GetMapping("/read/{status}")
    @ResponseBody
    String read(@PathVariable Status status, @RequestParam Size size, @RequestParam Colour colour) {
        return status.name() + " " + size.name() + " " + colour.name();
    }
}
