package dev.pbars.spring.internal.settings;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The view resolver.
 *
 * @param order Place of the resolver among the view resolvers.
 * @param viewNames Patterns of the view names that are PBars', such as "shop/*". All are, when there is no pattern.
 * @param excludedViewNames Patterns of the view names that are left to other engines.
 * @param bufferSize How much of a page is held back, so that a failure gives a clean error. A longer page streams.
 */
@ConfigurationProperties("pbars.view")
public record ViewProperties(
        @DefaultValue("2147483637") int order,
        @DefaultValue List<String> viewNames,
        @DefaultValue List<String> excludedViewNames,
        @DefaultValue("1MB") DataSize bufferSize) {}
