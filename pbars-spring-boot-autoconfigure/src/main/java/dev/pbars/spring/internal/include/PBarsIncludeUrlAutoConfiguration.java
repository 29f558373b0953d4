package dev.pbars.spring.internal.include;

import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.pipes.StarterPipes;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.Map;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Adds the IncludeUrl pipe, which asks nobody until the application allows an origin. */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBean(TemplateSources.class)
@EnableConfigurationProperties(IncludeUrlProperties.class)
public final class PBarsIncludeUrlAutoConfiguration {
    PBarsIncludeUrlAutoConfiguration() {}

    @Bean
    StarterPipes pbarsIncludeUrlPipe(IncludeUrlProperties properties) {
        requirePositive("timeout", properties.timeout(), properties.timeout().toMillis());
        requirePositive("max-size", properties.maxSize(), properties.maxSize().toBytes());
        requirePositive(
                "cache-size", properties.cacheSize(), properties.cacheSize().toBytes());
        AllowedOrigins origins = AllowedOrigins.of(properties.allowedOrigins());
        AnswerCache cache = new AnswerCache(properties.cacheSize().toBytes());
        return new StarterPipes(
                Map.of("IncludeUrl", new IncludeUrlPipe(origins, cache, new Downloads(origins, properties))));
    }

    private static void requirePositive(String property, Object value, long amount) {
        if (amount <= 0) {
            throw SetupException.badProperty("pbars.include-url." + property, value, "it must be above zero");
        }
    }
}
