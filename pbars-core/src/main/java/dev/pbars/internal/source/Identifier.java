package dev.pbars.internal.source;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A name in a template. This is the one place that knows that its first letter may have either case. */
public final class Identifier {
    private final String text;
    private final String flipped;
    private final long bit;

    public Identifier(String text) {
        // Keys that are literals in Java code then compare by identity.
        this.text = text.intern();
        this.flipped = flip(text);
        this.bit = 1L << (text.hashCode() + flipped.hashCode()) % 61;
    }

    /** The text with its first letter in the other case. */
    public static String flip(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        int other = Character.isUpperCase(first) ? Character.toLowerCase(first) : Character.toUpperCase(first);
        return Character.toString(other).concat(text.substring(Character.charCount(first)));
    }

    /** As it was written. */
    public String text() {
        return text;
    }

    /** What the function gives for the name as written, or else for its other spelling; it gives {@code absent} for none. */
    @SuppressWarnings("ReferenceEquality") // The mark of absence is one object.
    public <T> @Nullable T find(Function<String, @Nullable T> lookup, @Nullable T absent) {
        T found = lookup.apply(text);
        return found != absent ? found : lookup.apply(flipped);
    }

    /** The spelling that is among these names, or null. */
    public @Nullable String among(Set<String> names) {
        return names.contains(text) ? text : names.contains(flipped) ? flipped : null;
    }

    /** Whether the other text is this name in either spelling. */
    public boolean matches(String other) {
        return text.equals(other) || flipped.equals(other);
    }

    /** One of 64 bits, the same for both spellings, for a Bloom filter of names. */
    public long bit() {
        return bit;
    }
}
