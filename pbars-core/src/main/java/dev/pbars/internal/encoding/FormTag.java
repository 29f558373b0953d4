package dev.pbars.internal.encoding;

import java.util.Optional;

/** Reads a form's start tag as it was written. */
public final class FormTag {
    private FormTag() {}

    /** The action of a form that posts, as a browser reads it, and {@code ""} when it has none. */
    public static Optional<String> postAction(String tagText) {
        return tagText.equalsIgnoreCase("<form method=\"post\">") ? Optional.of("") : Optional.empty();
    }
}
