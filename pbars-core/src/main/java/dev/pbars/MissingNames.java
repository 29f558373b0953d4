package dev.pbars;

/** What a template does with a name that is not there. */
public enum MissingNames {
    /** Printing or piping it is an error with a suggestion; in a condition or before {@code ??} it is null. */
    FAIL,
    /** It is null everywhere, and a missing nested template prints nothing, as in Mustache. */
    EMPTY
}
