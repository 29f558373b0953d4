package dev.pbars.internal.encoding;

/** What the last pipe of a tag means to encoding. */
public enum LastPipe {
    /** No pipe, or one whose result is encoded like any other value. */
    OTHER,
    /** The author vouches for the text, so it is not encoded. */
    RAW,
    /** A map that is written as the attributes of a tag. */
    ATTRIBUTES,
    /** It prints nothing, and completes the form control in whose start tag it stands. */
    BIND,
    /** The text is JSON already. */
    JSON,
    /** The text is percent-encoded already. */
    URL_ENCODE,
    /** The author has chosen the form: {@code Format}, {@code Currency} or a converter. */
    FORMAT;
}
