package dev.pbars.internal.render;

/** What a place in a template does with a name that is not there. */
public enum Missing {
    /** Printed or piped: an error. */
    FAILS,
    /** In a condition: null, unless an object that is not a map lacks the property. */
    TESTED,
    /** Before {@code ??} or {@code Default}: null. */
    IS_NULL;

    /** For the operands of {@code not}, {@code and} and {@code or}, which are conditions wherever they stand. */
    public Missing tested() {
        return this == FAILS ? TESTED : this;
    }
}
