package dev.pbars.internal.spi;

import dev.pbars.Limits;
import dev.pbars.TemplateRegistry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A registry in which a scope, such as a tenant, can override templates, and in which some templates are not trusted.
 * A compiler that is given one as its registry asks {@link #find} in place of {@link #source}, and caches each answer,
 * "none" too, until it is invalidated or a bounded cache drops it.
 */
public interface ScopedRegistry extends TemplateRegistry {
    /** A template's text; one that is not trusted runs in the {@link Sandbox}, along with all that it calls. */
    record Found(String source, boolean trusted) {}

    /**
     * The rules for templates that are not trusted.
     *
     * @param readableTypes what they may read besides maps, sequences, records and plain values
     * @param allowsPipe which custom pipes they may name; the built-in ones and the converters are always there
     * @param hiddenVariables the {@code @} names that are null to them, and to all that they call
     */
    record Sandbox(
            Limits limits, List<Class<?>> readableTypes, Predicate<String> allowsPipe, Set<String> hiddenVariables) {}

    /** The scope of the calling thread, or null. It is asked once for each {@code load}, {@code find} or {@code compile}. */
    @Nullable
    String currentScope();

    /** What the scope itself has under the name; for a null scope, the shared template. The compiler asks in that order. */
    Optional<Found> find(@Nullable String scope, String name);

    Sandbox sandbox();
}
