package dev.pbars.internal.values;

import dev.pbars.Html;
import java.net.URI;
import java.nio.file.Path;
import java.util.Currency;
import java.util.Date;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.BaseStream;

/** What a Java value is to a template, once any adapter has been applied. */
public enum ValueKind {
    /** Has keys, and no properties. */
    MAP,
    /** Has items. */
    SEQUENCE,
    /** Text, a number, a date or the like, which even the sandbox reads whole. */
    PLAIN,
    /** Has properties. */
    OBJECT;

    private static final List<Class<?>> PLAIN_TYPES = List.of(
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

    public static ValueKind of(Class<?> type) {
        if (Map.class.isAssignableFrom(type)) {
            return MAP;
        }
        // A path is iterable too, but nobody means it as a list.
        if (type.isArray()
                || (Iterable.class.isAssignableFrom(type) && !Path.class.isAssignableFrom(type))
                || BaseStream.class.isAssignableFrom(type)
                || Iterator.class.isAssignableFrom(type)
                || Enumeration.class.isAssignableFrom(type)) {
            return SEQUENCE;
        }
        for (Class<?> plain : PLAIN_TYPES) {
            if (plain.isAssignableFrom(type)) {
                return PLAIN;
            }
        }
        return type.getName().startsWith("java.time.") ? PLAIN : OBJECT;
    }
}
