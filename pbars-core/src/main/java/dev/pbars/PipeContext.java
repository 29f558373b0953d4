package dev.pbars;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a pipe can ask while it runs. It is valid during the render that gave it, on that thread. */
public interface PipeContext {
    /**
     * The argument for a declared parameter, or its default. A literal is a {@code String}. A variadic parameter gives a
     * {@code List}, a named one a {@code Map}, a flag a {@code Boolean}, and a per-item one a
     * {@code Function<Object, Object>} from an item to its value.
     */
    @Nullable
    Object argument(String name);

    /** The argument as the given type: text, a number, a boolean, an enum, or a type with a factory that parses text. */
    <T> @Nullable T argument(String name, Class<T> type);

    /** Reads a path, such as {@code order.customer.name} or {@code @site}, as a tag at this place would; null if absent. */
    @Nullable
    Object lookup(String path);

    /** The text that the value would print as, through the converters and without encoding; null is empty. */
    String toText(@Nullable Object value);

    /** The render's locale, else the culture of the settings, else the machine's. */
    Locale locale();

    /** The render's time zone, else that of the settings, else the machine's. */
    ZoneId timeZone();

    /** The options of the compiler. */
    CompilerOptions options();
}
