package dev.pbars.spring.workshop;

import dev.pbars.PBarsCompiler;
import dev.pbars.PipeMethod;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** An application whose templates the tests write. Spring Security denies all that it does not know, and allows no inline script. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Controller
public class Workshop {
    private static final String LOADERS = "workshop.loaders";

    @Autowired
    PBarsCompiler compiler;

    public record Owner(String firstName, String lastName, String city) {
        public String getBalance() {
            throw new IllegalStateException("the <ledger> is closed");
        }
    }

    /** Devtools call this again at each restart, in a new class loader; only the JDK's classes outlive that. */
    public static void main(String[] arguments) {
        loaders().add(new WeakReference<>(Workshop.class.getClassLoader()));
        SpringApplication.run(Workshop.class, arguments);
    }

    @SuppressWarnings("unchecked")
    private static List<WeakReference<ClassLoader>> loaders() {
        return (List<WeakReference<ClassLoader>>)
                System.getProperties().computeIfAbsent(LOADERS, key -> Collections.synchronizedList(new ArrayList<>()));
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers(
                                "/view/**",
                                "/missing/**",
                                "/mail",
                                "/loaders",
                                "/error",
                                "/css/**",
                                "/js/**",
                                "/webjars/**",
                                "/actuator/**")
                        .permitAll()
                        .anyRequest()
                        .denyAll())
                .csrf(csrf -> csrf.disable())
                .headers(headers -> headers.cacheControl(cache -> cache.disable())
                        .contentSecurityPolicy(policy -> policy.policyDirectives("default-src 'self'")))
                .build();
    }

    @RequestMapping("/view/{*name}")
    ModelAndView view(@PathVariable String name) {
        return new ModelAndView(name.substring(1), Map.of("owners", List.of(new Owner("Ada", "Lovelace", "London"))));
    }

    @GetMapping("/mail")
    @ResponseBody
    String mail(@RequestParam String name) {
        return compiler.load(name).render(Map.of());
    }

    @PipeMethod
    public String greet(Owner owner) {
        return "Dear " + owner.firstName();
    }

    /** Whether each start's class loader is still held. */
    @GetMapping("/loaders")
    @ResponseBody
    String heldLoaders() {
        try {
            // Only a heap that runs out gives up its soft references.
            long[] all = new long[Math.toIntExact(Runtime.getRuntime().maxMemory() / Long.BYTES)];
            return "the heap held " + all.length;
        } catch (OutOfMemoryError expected) {
            return loaders().stream()
                    .map(loader -> loader.refersTo(null) ? "freed" : "held")
                    .toList()
                    .toString();
        }
    }
}
