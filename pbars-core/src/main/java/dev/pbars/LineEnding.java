package dev.pbars;

/** The line breaks of template text and of {@code @newline}. Printed values are never changed. */
public enum LineEnding {
    /** As the template has them; {@code @newline} is a line feed. */
    KEEP,
    /** A line feed. */
    LF,
    /** A carriage return and a line feed. */
    CRLF
}
