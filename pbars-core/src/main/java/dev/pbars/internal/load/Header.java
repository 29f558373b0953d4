package dev.pbars.internal.load;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code key: value} lines that a page may begin with.
 *
 * @param end where the template's own text begins
 * @param places where each value stands
 * @param faults what is wrong with the header, or with what was meant as one
 */
public record Header(Map<String, Object> values, Map<String, Span> places, int end, List<Fault> faults) {
    static final Header NONE = new Header(Map.of(), Map.of(), 0, List.of());

    /** No header, and why not. */
    static Header refused(Fault fault) {
        return new Header(Map.of(), Map.of(), 0, List.of(fault));
    }

    /** The text of one of the engine's own keys, or null. Like any name, it may begin with a capital. */
    public @Nullable String text(String key) {
        Object value = values.get(spelling(key));
        return value == null ? null : value.toString();
    }

    public Span place(String key) {
        return Objects.requireNonNull(places.get(spelling(key)));
    }

    private String spelling(String key) {
        return values.isEmpty() ? key : Objects.requireNonNullElse(new Identifier(key).among(values.keySet()), key);
    }
}
