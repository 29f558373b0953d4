package dev.pbars.spring;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version of a template in the {@link TemplateStore}.
 *
 * @param tenant null for everyone
 * @param version from 1; a deletion takes a number too
 * @param savedAt by the clock of the node that saved it
 */
public record StoredTemplate(@Nullable String tenant, String name, long version, String source, Instant savedAt) {}
