package dev.pbars.internal.encoding;

/** What the choice of an encoder depends on besides the state: the tag's last pipe and its surroundings. */
public record ValueContext(LastPipe pipe, FollowingText next, Carrier carrier, RejectionLog rejections) {
    /** What the encoded value is written into. */
    public enum Carrier {
        /** The document itself, such as the text of a page or a file of script. */
        DOCUMENT,
        /** Text whose entities are not decoded, such as that of {@code <script>} or an HTML comment. */
        RAW_TEXT,
        XML_COMMENT,
        HTML_ATTRIBUTE,
        XML_ATTRIBUTE;

        public boolean readsEntities() {
            return this == HTML_ATTRIBUTE || this == XML_ATTRIBUTE;
        }
    }

    public ValueContext in(Carrier newCarrier) {
        return new ValueContext(pipe, next, newCarrier, rejections);
    }
}
