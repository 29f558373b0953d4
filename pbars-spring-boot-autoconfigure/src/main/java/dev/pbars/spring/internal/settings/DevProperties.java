package dev.pbars.spring.internal.settings;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Development mode.
 *
 * @param enabled Whether to read templates from their sources, refresh open pages and show failures with their source. Boot's devtools turn it on.
 */
@ConfigurationProperties("pbars.dev")
public record DevProperties(@DefaultValue("false") boolean enabled) {}
