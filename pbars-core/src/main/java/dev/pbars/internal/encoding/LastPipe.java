package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** What the last pipe of a tag means to encoding. */
public enum LastPipe {
    /** No pipe, or one whose result is encoded like any other value. */
    OTHER,
    /** The author vouches for the text, so it is not encoded. */
    RAW,
    /** A map that is written as the attributes of a tag. */
    ATTRIBUTES,
    /** The text is JSON already. */
    JSON,
    /** The text is percent-encoded already. */
    URL_ENCODE,
    /** The author has chosen the form: {@code Format}, {@code Currency} or a converter. */
    FORMAT;

    /** Tells a tag's last pipe by its name. */
    public static Function<Node.Print, LastPipe> byName(Predicate<String> isBuiltIn) {
        return tag -> {
            String name = tag.lastPipe();
            if (name == null) {
                return tag.raw() ? RAW : OTHER;
            }
            String lower = name.toLowerCase(Locale.ROOT);
            return switch (lower.endsWith("converter") ? "format" : lower) {
                case "raw" -> RAW;
                case "attributes" -> ATTRIBUTES;
                case "json" -> isBuiltIn.test(name) ? JSON : OTHER;
                case "urlencode" -> isBuiltIn.test(name) ? URL_ENCODE : OTHER;
                case "format", "currency" -> isBuiltIn.test(name) ? FORMAT : OTHER;
                default -> OTHER;
            };
        };
    }
}
