package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The start tag of a form that sends its fields in the request's body, as it was written.
 *
 * @param method post, put, patch or delete
 */
public record FormTag(StartTag tag, String method) {
    private static final List<String> METHODS = List.of("post", "put", "patch", "delete");

    /** Empty for any other form, and for text that is not exactly one start tag of a form. */
    public static Optional<FormTag> read(String text) {
        if (!Ascii.hasAt(text, 0, "<form")) {
            return Optional.empty();
        }
        StartTag tag = new StartTag(text, 0);
        String written = tag.attribute("method");
        if (written != null && tag.name().equals("form") && tag.end() == text.length()) {
            for (String method : METHODS) {
                if (written.length() == method.length() && Ascii.hasAt(written, 0, method)) {
                    return Optional.of(new FormTag(tag, method));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a browser knows its method. */
    public boolean posts() {
        return method.equals("post");
    }

    /** With its character references decoded, and {@code ""} when it has none. */
    public String action() {
        return Objects.requireNonNullElse(tag.attribute("action"), "");
    }
}
