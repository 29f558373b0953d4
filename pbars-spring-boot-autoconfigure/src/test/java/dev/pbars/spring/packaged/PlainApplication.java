package dev.pbars.spring.packaged;

import dev.pbars.TemplateRegistry;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** An application with Spring MVC and none of the starter's optional dependencies. */
@SpringBootApplication
@Controller
public class PlainApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(PlainApplication.class, arguments);
    }

    public record Pet(String name) {}

    @Bean
    TemplateRegistry inline() {
        return TemplateRegistry.of(Map.of("_optional.html", """
                {{@user ?? 'nobody'}} {{@csrf ?? 'unguarded'}} {{@nav.main | Count}} <script>{{pet}}</script>
                <form method="post">{{#component pbars/input for="pet.name" /}}</form>{{'src/admin.ts' | Vite}}{{'trash' | Svg}}"""));
    }

    @GetMapping("/view")
    ModelAndView view(@RequestParam String view, @RequestParam(defaultValue = "0") int lines) {
        return new ModelAndView(view, Map.of("lines", lines, "orders", List.of("Tea"), "pet", new Pet("Rex")));
    }

    @GetMapping("/several")
    List<ModelAndView> several() {
        return List.of(view("orders :: rows", 0), view("orders :: count", 0));
    }
}
