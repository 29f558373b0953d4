package dev.pbars.internal.encoding;

import java.util.List;

/**
 * What the choice of an encoder depends on besides the state: the tag and its surroundings.
 *
 * @param patterns the ways in which the tag may make its value of the template's own literals
 * @param commentsHoldText whether a conditional comment counts as a plain one
 */
public record ValueContext(
        LastPipe pipe,
        FollowingText next,
        Carrier carrier,
        RejectionLog rejections,
        List<TextPattern> patterns,
        boolean commentsHoldText) {
    public ValueContext(LastPipe pipe, FollowingText next, Carrier carrier, RejectionLog rejections) {
        this(pipe, next, carrier, rejections, List.of(), false);
    }

    /** What the encoded value is written into. */
    public enum Carrier {
        /** The document itself, such as the text of a page or a file of script. */
        DOCUMENT,
        /** Text whose entities are not decoded, such as that of {@code <script>} or an HTML comment. */
        RAW_TEXT,
        /** Like raw text, but ended by brackets. */
        CDATA,
        XML_COMMENT,
        HTML_ATTRIBUTE,
        XML_ATTRIBUTE;

        public boolean readsEntities() {
            return this == HTML_ATTRIBUTE || this == XML_ATTRIBUTE;
        }
    }

    public ValueContext in(Carrier newCarrier) {
        return new ValueContext(pipe, next, newCarrier, rejections, patterns, commentsHoldText);
    }

    public ValueContext withCommentsAsText() {
        return new ValueContext(pipe, next, carrier, rejections, patterns, true);
    }
}
