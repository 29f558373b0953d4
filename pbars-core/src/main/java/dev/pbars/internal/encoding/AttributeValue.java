package dev.pbars.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Inside an attribute's value, whose own language is at {@code content}. */
record AttributeValue(MarkupTag tag, String name, char quote, State content) implements DocumentState {
    static final char UNQUOTED = ' ';

    /** Collects the value of a tag's {@link MarkupTag#kindAttribute}. */
    private record Kind(String text) implements State {
        private static final int LONGEST = 64;

        @Override
        public State next(char c) {
            if (Ascii.isSpace(c) || text.equals(MarkupTag.UNKNOWN)) {
                return this;
            }
            return new Kind(text.length() < LONGEST ? text + Ascii.lower(c) : MarkupTag.UNKNOWN);
        }

        @Override
        public Encoder encoder(Use use) {
            return PlainText.FOR_MACHINES.encoder(use);
        }

        @Override
        public List<State> after(Insert insert) {
            return List.of(new Kind(MarkupTag.UNKNOWN));
        }

        @Override
        public boolean mayEndAt(State end) {
            return end instanceof Kind;
        }

        @Override
        public String describe() {
            return "in text";
        }
    }

    static AttributeValue of(MarkupTag tag, String name, char quote) {
        State content = name.equals(tag.kindAttribute()) ? new Kind("") : AttributeLanguages.startOf(tag, name);
        return new AttributeValue(tag, name, quote, content instanceof PlainText ? content : new Decoded("", content));
    }

    @Override
    public State next(char c) {
        if (quote == UNQUOTED && (c == '>' || Ascii.isSpace(c))) {
            return closed().next(c);
        }
        if (c == quote) {
            return closed();
        }
        State next = content.next(c);
        return next instanceof PlainText ? this : new AttributeValue(tag, name, quote, withoutDecoding(next));
    }

    /** References do not matter once the rest of the value is known to be plain text. */
    private static State withoutDecoding(State content) {
        return content instanceof Decoded decoded && decoded.content() instanceof PlainText plain ? plain : content;
    }

    private State closed() {
        MarkupTag read = content instanceof Decoded decoded && decoded.atEnd() instanceof Kind kind
                ? tag.withKind(kind.text())
                : tag;
        return new InTag(read, InTag.Phase.AFTER_VALUE, "");
    }

    @Override
    public Encoder encoder(Use use) {
        if (quote == UNQUOTED) {
            throw refusal("Put quotes around it: " + name + "=\"{{value}}\"");
        }
        return content.encoder(use.in(carrierOf(tag)));
    }

    static Use.Carrier carrierOf(MarkupTag tag) {
        return tag.dialect() == MarkupText.Dialect.HTML ? Use.Carrier.HTML_ATTRIBUTE : Use.Carrier.XML_ATTRIBUTE;
    }

    @Override
    public List<State> after(Insert insert) {
        MarkupTag read = insert != Insert.RAW && name.equals("content") ? tag.withContent() : tag;
        List<State> states = new ArrayList<>();
        for (State state : content.after(insert)) {
            states.add(new AttributeValue(read, name, quote, withoutDecoding(state)));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof AttributeValue other
                && tag.name().equals(other.tag.name())
                && Objects.equals(tag.kind(), other.tag.kind())
                && name.equals(other.name)
                && quote == other.quote
                && content.mayEndAt(
                        content instanceof Decoded && other.content instanceof PlainText
                                ? new Decoded("", other.content)
                                : other.content);
    }

    @Override
    public DocumentState bodyStart() {
        return tag.around().bodyStart();
    }

    @Override
    public String describe() {
        String inner = content instanceof PlainText ? "" : content.describe() + " ";
        return quote == UNQUOTED
                ? "in the unquoted value of " + name + " in " + tag.describe()
                : inner + "inside the quotes of " + name + "=" + quote + "…" + quote + " in " + tag.describe();
    }

    // Nearly every page compares these, and the generated methods would add tens of milliseconds to a JVM's first
    // render.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeValue that
                && Objects.equals(tag, that.tag)
                && Objects.equals(name, that.name)
                && quote == that.quote
                && Objects.equals(content, that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tag.name(), name, quote);
    }
}
