package dev.pbars.internal.encoding;

import dev.pbars.internal.syntax.Node;
import java.util.Locale;
import java.util.function.Predicate;

/** What the choice of an encoder depends on besides the state: the tag's last pipe and its surroundings. */
record Use(LastPipe pipe, Lookahead.Next next, Carrier carrier, Rejections rejections) {
    /** The last pipes that encoding knows. */
    enum LastPipe {
        OTHER,
        RAW,
        ATTRIBUTES,
        JSON,
        URL_ENCODE,
        /** {@code Format}, {@code Currency} or a converter. */
        FORMAT;

        static LastPipe of(Node.Print tag, Predicate<String> isBuiltIn) {
            String name = tag.lastPipe();
            if (name == null) {
                return OTHER;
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
        }
    }

    /** What the encoded value is written into. */
    enum Carrier {
        DOCUMENT,
        RAW_TEXT,
        XML_COMMENT,
        HTML_ATTRIBUTE,
        XML_ATTRIBUTE;

        boolean readsEntities() {
            return this == HTML_ATTRIBUTE || this == XML_ATTRIBUTE;
        }
    }

    Use in(Carrier newCarrier) {
        return new Use(pipe, next, newCarrier, rejections);
    }
}
