package dev.pbars.internal.encoding;

import dev.pbars.CompilerOptions;
import dev.pbars.Html;
import org.jspecify.annotations.Nullable;

/** The forms of a value that an encoder chooses from. They depend on the render, so the renderer gives them. */
public interface ValueForms {
    /** Through the converters; a String or {@link Html} gives its own text. */
    String forPeople(Object value);

    /** Whatever the culture and the settings: {@code 1234.5}, {@code true}, ISO 8601. */
    String forMachines(Object value);

    /** As {@link #forMachines}, but an enum is written as the application reads it back from a request. */
    default String forRequests(Object value) {
        return forMachines(value);
    }

    /** Ordinary JSON, on one line. */
    String json(@Nullable Object value);

    boolean isTrue(@Nullable Object value);

    /** The compiler's options, which name the URLs that the application allows. */
    CompilerOptions options();

    /** An Optional or a lazy body as a plain value. */
    @Nullable
    Object unwrap(@Nullable Object value);
}
