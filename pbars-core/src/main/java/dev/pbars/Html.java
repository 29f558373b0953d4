package dev.pbars;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Markup that is printed as it is in HTML text. In any other position it is encoded like other text. */
public final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = Objects.requireNonNull(markup, "markup");
    }

    /** Vouches for the markup: it must be well balanced and hold nothing that a visitor wrote. */
    public static Html trusted(String markup) {
        return new Html(markup);
    }

    /** The markup. */
    @Override
    public String toString() {
        return markup;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Html html && markup.equals(html.markup);
    }

    @Override
    public int hashCode() {
        return markup.hashCode();
    }
}
