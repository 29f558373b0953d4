package dev.pbars.spring.internal.check;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The check of all templates.
 *
 * @param check What a mistake in a template does at start-up. In development mode, fail acts as warn.
 * @param checkIgnoreUrls Patterns, such as /blog/**, of the URLs that something other than this application serves.
 */
@ConfigurationProperties("pbars")
record CheckProperties(
        @DefaultValue("fail") Mode check, @DefaultValue List<String> checkIgnoreUrls) {
    enum Mode {
        /** Stop start-up. */
        FAIL,
        /** Log the problems. */
        WARN,
        /** Check nothing. */
        OFF
    }
}
