package dev.pbars.spring.internal.check;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The check of all templates.
 *
 * @param check What a mistake in a template does at start-up. In development mode, fail acts as warn.
 */
@ConfigurationProperties("pbars")
record CheckProperties(@DefaultValue("fail") Mode check) {
    enum Mode {
        /** Stop start-up. */
        FAIL,
        /** Log the problems. */
        WARN,
        /** Check nothing. */
        OFF
    }
}
