package dev.pbars.internal.spi;

/**
 * The nonce of a response's Content-Security-Policy. As a variable it reads as its text, and is null in the sandbox.
 *
 * @param text needs no encoding in an attribute
 */
public record Nonce(String text) {
    /** Where a render finds the one for its scripts and styles. No template can spell this name. */
    public static final String VARIABLE = "pbars:nonce";

    /** With a space before it. */
    public static String attribute(String text) {
        return " nonce=\"" + text + "\"";
    }
}
