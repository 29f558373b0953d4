package dev.pbars.spring.site;

import dev.pbars.TemplateRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** An application that shows any template that a test gives it. */
@SpringBootApplication
public class Site {
    @Bean
    Sources sources() {
        return new Sources(new ConcurrentHashMap<>());
    }

    public record Sources(Map<String, String> byName) implements TemplateRegistry {
        @Override
        public Optional<String> source(String name) {
            return Optional.ofNullable(byName.get(name));
        }

        @Override
        public String toString() {
            return "the tests' templates";
        }
    }

    /** Keeps the message of what a request threw, which the container would only log. */
    public static class LastFailure implements Filter {
        public volatile String message = "";

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            try {
                chain.doFilter(request, response);
            } catch (ServletException | RuntimeException e) {
                message = e.toString();
                throw e;
            }
        }
    }

    @Bean
    LastFailure lastFailure() {
        return new LastFailure();
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .formLogin(Customizer.withDefaults())
                .build();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("ada")
                        .password("{noop}ada")
                        .authorities("ROLE_ADMIN", "orders:write")
                        .build(),
                User.withUsername("bob").password("{noop}bob").roles("CLERK").build());
    }

    @Bean
    WebMvcConfigurer stamp() {
        return new WebMvcConfigurer() {
            @Override
            public void addInterceptors(InterceptorRegistry registry) {
                registry.addInterceptor(new HandlerInterceptor() {
                            @Override
                            public boolean preHandle(
                                    HttpServletRequest request, HttpServletResponse response, Object handler) {
                                response.addHeader("Stamp", "once");
                                return true;
                            }
                        })
                        .addPathPatterns("/contact");
            }
        };
    }

    @ControllerAdvice
    static class Everywhere {
        @ModelAttribute("motto")
        String motto() {
            return "at your service";
        }
    }

    @Controller
    static class Views {
        @GetMapping({"/view", "/about/{section}", "/about/team/{member}", "/aboutus", "/users"})
        String view(@RequestParam String view, @PathVariable(required = false) String section, Model model) {
            Owner owner = Owner.ada();
            model.addAllAttributes(Map.of(
                    "name",
                    "<Ada>",
                    "owner",
                    owner,
                    "account",
                    new Account(),
                    "count",
                    3,
                    "price",
                    1234.5,
                    "at",
                    Instant.EPOCH,
                    "orders",
                    List.of("Tea", "Milk"),
                    "pets",
                    owner.pets()));
            model.addAttribute("day", LocalDate.of(2027, 3, 1));
            return view;
        }

        @PostMapping("/owner")
        String owner(@RequestParam String view, @Valid Owner owner, BindingResult result) {
            if (result.hasErrors()) {
                result.reject("unsaved", "Not saved");
            }
            return view;
        }

        record Scores(List<Integer> rounds, Map<String, Integer> bonus) {}

        @PostMapping("/scores")
        String scores(@RequestParam String view, Scores scores, BindingResult result) {
            return view;
        }

        @PostMapping("/account")
        String account(@RequestParam String view, Account account, BindingResult result) {
            return view;
        }

        @InitBinder("account")
        void formats(WebDataBinder binder) {
            binder.addCustomFormatter(
                    new org.springframework.format.Formatter<LocalDate>() {
                        @Override
                        public String print(LocalDate date, Locale locale) {
                            return "day " + date.toEpochDay();
                        }

                        @Override
                        public LocalDate parse(String text, Locale locale) {
                            return LocalDate.ofEpochDay(Long.parseLong(text.substring(4)));
                        }
                    },
                    "since");
        }

        @GetMapping("/several")
        FragmentsRendering several(@RequestParam List<String> view, Model model) {
            model.addAllAttributes(Map.of("name", "Ada", "orders", List.of("Tea")));
            return FragmentsRendering.fragments(
                            view.stream().map(ModelAndView::new).toList())
                    .build();
        }

        @GetMapping("/later")
        SseEmitter later() {
            SseEmitter emitter = new SseEmitter();
            CompletableFuture.runAsync(
                    () -> {
                        try {
                            emitter.send(SseEmitter.event().data(new ModelAndView("orders :: who")));
                            emitter.complete();
                        } catch (IOException e) {
                            emitter.completeWithError(e);
                        }
                    },
                    CompletableFuture.delayedExecutor(100, java.util.concurrent.TimeUnit.MILLISECONDS));
            return emitter;
        }

        @GetMapping(path = "/turbo", produces = "text/vnd.turbo-stream.html")
        ModelAndView turbo() {
            return new ModelAndView("orders :: count", Map.of("orders", List.of()));
        }

        @GetMapping(path = "/as-html", produces = "text/html")
        ModelAndView asHtml() {
            return new ModelAndView("long.txt", Map.of("lines", 1));
        }

        @GetMapping("/posts/latest")
        @ResponseBody
        String latest() {
            return "controller";
        }

        @PostMapping("/contact")
        @ResponseBody
        String contact() {
            return "sent";
        }
    }
}
