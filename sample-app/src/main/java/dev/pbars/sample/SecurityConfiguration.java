package dev.pbars.sample;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

@Configuration
class SecurityConfiguration {
    @Bean
    SecurityFilterChain securityFilterChain(HttpSecurity http) {
        return http.authorizeHttpRequests(requests -> {
                    requests.requestMatchers("/admin/**").hasRole("ADMIN");
                    requests.requestMatchers("/orders/**").authenticated();
                    requests.anyRequest().permitAll();
                })
                .formLogin(login -> login.loginPage("/login").defaultSuccessUrl("/orders"))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(SecurityConfiguration::askToSignIn))
                .build();
    }

    /** htmx would follow a redirect and put the sign-in page where a fragment belongs, so it is told to reload. */
    private static void askToSignIn(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (request.getHeader("HX-Request") == null) {
            response.sendRedirect(request.getContextPath() + "/login");
        } else {
            response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
            response.setHeader("HX-Refresh", "true");
        }
    }

    /** Accounts for trying the sample, which listens on loopback only. */
    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("clerk")
                        .password("{noop}clerk")
                        .roles("CLERK")
                        .build(),
                User.withUsername("admin")
                        .password("{noop}admin")
                        .roles("CLERK", "ADMIN")
                        .build());
    }
}
