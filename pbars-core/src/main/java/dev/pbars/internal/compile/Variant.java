package dev.pbars.internal.compile;

import dev.pbars.internal.encoding.pass.Position;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a template is compiled.
 *
 * @param indented whether its lines get the indent of the call
 * @param called whether another template calls it, and so may lend it names
 * @param fragment the one fragment to compile, or null for the whole template
 * @param override where the one Mustache override to compile starts
 */
public record Variant(
        Position position,
        boolean indented,
        boolean called,
        @Nullable String fragment,
        int override) {
    /** The {@code override} of a variant that is none. */
    public static final int NO_OVERRIDE = -1;

    // The generated equals and hashCode would add tens of milliseconds to a JVM's first render.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variant variant
                && position.equals(variant.position)
                && indented == variant.indented
                && called == variant.called
                && override == variant.override
                && Objects.equals(fragment, variant.fragment);
    }

    @Override
    public int hashCode() {
        return Objects.hash(position, indented, called, fragment, override);
    }
}
