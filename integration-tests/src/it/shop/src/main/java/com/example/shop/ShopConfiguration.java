package com.example.shop;

import dev.pbars.Pipe;
import dev.pbars.spring.TenantResolver;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;

@Configuration
class ShopConfiguration {
    @Bean
    Pipe shoutPipe() {
        return (input, context) -> context.toText(input) + "!";
    }

    /** Each user is a tenant. */
    @Bean
    TenantResolver tenantResolver() {
        return () -> {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user == null ? null : user.getName();
        };
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/actuator/**", "/offer/edit")
                        .hasRole("ADMIN")
                        .anyRequest()
                        .permitAll())
                .csrf(csrf -> csrf.ignoringRequestMatchers("/actuator/**", "/offer/edit"))
                .httpBasic(Customizer.withDefaults())
                .build();
    }
}
