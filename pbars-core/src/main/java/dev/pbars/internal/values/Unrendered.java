package dev.pbars.internal.values;

/** A body or section, which becomes text only if it cannot be rendered in place. */
public interface Unrendered {
    boolean isBlank();

    /** Renders it to an {@code Html} value, or to plain text where it was not encoded. */
    Object capture();
}
