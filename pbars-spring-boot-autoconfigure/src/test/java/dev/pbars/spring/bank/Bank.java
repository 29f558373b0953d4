package dev.pbars.spring.bank;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.pbars.PipeMethod;
import dev.pbars.spring.site.Site;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.expression.WebExpressionAuthorizationManager;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** An application with rules for its paths, and a principal that is full of secrets. */
@SpringBootApplication
public class Bank {
    public record Address(String city) {}

    public record Grant(String scope, String tokenValue) {}

    public record Customer(
            String login,
            String pw,
            Address address,
            List<Grant> grants,
            Map<String, Object> attributes,
            @JsonIgnore String note)
            implements UserDetails {
        @Override
        public Collection<? extends GrantedAuthority> getAuthorities() {
            return AuthorityUtils.createAuthorityList(login.equals("ada") ? "ROLE_ADMIN" : "ROLE_CLERK");
        }

        @Override
        public String getPassword() {
            return pw;
        }

        @Override
        public String getUsername() {
            return login;
        }
    }

    @Bean
    Site.Sources sources() {
        return new Site.Sources(new ConcurrentHashMap<>());
    }

    @Bean
    Site.LastFailure lastFailure() {
        return new Site.LastFailure();
    }

    @Bean
    UserDetailsService users() {
        return name -> new Customer(
                name,
                "{noop}" + name,
                new Address("Bath"),
                List.of(new Grant("read", "HIDDEN")),
                Map.of("nick", "Al", "access_token", "HIDDEN"),
                "private");
    }

    /** Has no generated login page, whose filter reads the parameters of every request. */
    @Bean
    @Order(1)
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.securityMatcher("/open/**", "/search").build();
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> {
                    requests.requestMatchers("/admin/**").hasRole("ADMIN");
                    requests.requestMatchers(HttpMethod.POST, "/loans").authenticated();
                    requests.requestMatchers("/accounts/{name}")
                            .access(new WebExpressionAuthorizationManager("#name == authentication.name"));
                    requests.anyRequest().permitAll();
                })
                .formLogin(Customizer.withDefaults())
                .build();
    }

    @Component
    static class Pipes {
        @PipeMethod
        public String cityOf(Customer customer) {
            return customer.address().city();
        }
    }

    @Controller
    static class Views {
        @GetMapping({"/view/{view}", "/open/{view}"})
        String view(@PathVariable String view, Model model) {
            model.addAllAttributes(Map.of("who", "bob", "markup", "<script>document.title = 'value'</script>"));
            return view;
        }

        @GetMapping("/search")
        String search(@RequestParam String q) {
            return "never";
        }

        @GetMapping("/writer/{view}")
        String writer(
                @PathVariable String view,
                @RequestParam(defaultValue = "") String first,
                HttpServletResponse response,
                Model model)
                throws IOException {
            response.setStatus(202);
            response.setHeader("Kept", "yes");
            response.getWriter().write(first);
            return view;
        }
    }
}
