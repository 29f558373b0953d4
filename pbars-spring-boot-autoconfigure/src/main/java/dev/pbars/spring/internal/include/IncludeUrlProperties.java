package dev.pbars.spring.internal.include;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The IncludeUrl pipe.
 *
 * @param allowedOrigins The only origins that it asks, such as https://cms.example.com.
 * @param timeout Longest time for a whole answer, with its redirects.
 * @param maxSize Largest body of one answer.
 * @param cacheSize Memory that the cached answers may take.
 */
@ConfigurationProperties("pbars.include-url")
record IncludeUrlProperties(
        @DefaultValue List<String> allowedOrigins,
        @DefaultValue("5s") Duration timeout,
        @DefaultValue("1MB") DataSize maxSize,
        @DefaultValue("16MB") DataSize cacheSize) {}
