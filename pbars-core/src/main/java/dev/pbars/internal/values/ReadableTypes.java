package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.net.URI;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** What the sandbox may read: maps, sequences, record components, plain values and the types that were allowed. */
public record ReadableTypes(List<Class<?>> allowed) {
    private static final List<Class<?>> PLAIN = List.of(
            CharSequence.class,
            Character.class,
            Number.class,
            Boolean.class,
            Enum.class,
            Date.class,
            UUID.class,
            Currency.class,
            Locale.class,
            URI.class,
            Html.class);

    /** Whether all the properties and the text of such a value may be read. */
    public boolean allowsWhole(Class<?> type) {
        for (Class<?> plain : PLAIN) {
            if (plain.isAssignableFrom(type)) {
                return true;
            }
        }
        for (Class<?> other : allowed) {
            if (other.isAssignableFrom(type)) {
                return true;
            }
        }
        return type.getName().startsWith("java.time.");
    }

    public boolean allows(Class<?> type, Property property) {
        return property.structural() || allowsWhole(type);
    }

    public static Fault refusal(Class<?> type) {
        String advice = type.isRecord()
                ? " beyond its components. Make the value a component"
                : ". Give the template a record or a map";
        return new Fault(
                Code.SANDBOX,
                "the sandbox may not read " + Shape.nameOf(type) + advice
                        + ", or allow the type with sandbox(…) or pbars.jdbc.readable-types");
    }
}
