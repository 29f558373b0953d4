package dev.pbars.internal.values;

/**
 * A body or section, which becomes text only if it cannot be rendered in place. Every value is tested for being one, and
 * that test is far quicker for a class than for an interface.
 */
public abstract class Unrendered {
    public abstract boolean isBlank();

    /** Renders it to an {@code Html} value, or to plain text where it was not encoded. */
    public abstract Object capture();
}
