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
 * @param contentSecurityPolicy Content-Security-Policy header of each view, in which {nonce} is the response's own nonce.
 */
@ConfigurationProperties("pbars.view")
public record ViewProperties(
        @DefaultValue("2147483637") int order,
        @DefaultValue List<String> viewNames,
        @DefaultValue List<String> excludedViewNames,
        @DefaultValue("1MB") DataSize bufferSize,
        @DefaultValue("") String contentSecurityPolicy) {
    public ViewProperties {
        // A long policy is written on several lines, which a header cannot have.
        contentSecurityPolicy = contentSecurityPolicy.strip().replaceAll("\\s+", " ");
        if (contentSecurityPolicy.replace("'nonce-{nonce}'", "").contains("{nonce}")) {
            throw SetupException.badProperty(
                    "pbars.view.content-security-policy",
                    contentSecurityPolicy,
                    "a browser knows a nonce only as 'nonce-{nonce}', with the single quotes");
        }
    }
}
