package dev.pbars.spring.internal.dev;

import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Turns development mode on where Boot's devtools are at work, unless a property says otherwise. */
final class DevDefaults implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final String ENABLED = "pbars.dev.enabled";

    /** Devtools add their defaults under this name, though not in a test or a packaged jar. */
    private static final String DEVTOOLS = "devtools";

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        if (Binder.get(environment)
                .bind(ENABLED, Boolean.class)
                .orElse(environment.getPropertySources().contains(DEVTOOLS))) {
            // Boot would otherwise remember for good which error pages there are.
            Map<String, Object> defaults = Map.of(ENABLED, true, "spring.template.provider.cache", false);
            environment.getPropertySources().addLast(new MapPropertySource("pbarsDevelopment", defaults));
        }
    }
}
