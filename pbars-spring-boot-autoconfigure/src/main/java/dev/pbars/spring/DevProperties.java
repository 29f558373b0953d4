package dev.pbars.spring;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Development mode.
 *
 * @param enabled Whether development mode is on.
 */
@ConfigurationProperties("pbars.dev")
record DevProperties(@DefaultValue("false") boolean enabled) {}
