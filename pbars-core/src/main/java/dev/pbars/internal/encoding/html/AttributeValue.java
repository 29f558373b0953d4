package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.text.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Inside an attribute's value, as in {@code <a href="/a}: the attribute value states (HTML standard, 13.2.5).
 * {@code content} is the state of the value's own language.
 */
public record AttributeValue(MarkupTag tag, String name, char quote, State content) implements DocumentState {
    static final char UNQUOTED = ' ';

    /** Collects the value of a tag's {@link MarkupTag#kindAttribute}. */
    private record Kind(String text) implements State {
        private static final int LONGEST = 64;

        @Override
        public State next(char c) {
            if (Ascii.isSpace(c) || text.equals(State.UNKNOWN)) {
                return this;
            }
            return new Kind(text.length() < LONGEST ? text + Ascii.lower(c) : State.UNKNOWN);
        }

        @Override
        public Encoder encoder(ValueContext context) {
            return PlainText.FOR_MACHINES.encoder(context);
        }

        @Override
        public List<State> after(Insert insert) {
            return List.of(new Kind(State.UNKNOWN));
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
        return new AttributeValue(
                tag, name, quote, content instanceof PlainText ? content : new EntityDecoder("", content));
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
        return content instanceof EntityDecoder decoded && decoded.content() instanceof PlainText plain
                ? plain
                : content;
    }

    private State closed() {
        MarkupTag read = content instanceof EntityDecoder decoded && decoded.atEnd() instanceof Kind kind
                ? tag.withKind(kind.text())
                : tag;
        return new InTag(read, InTag.Phase.AFTER_VALUE, "");
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (quote == UNQUOTED) {
            throw refusal("Put quotes around it: " + name + "=\"{{value}}\"");
        }
        return content.encoder(context.in(carrierOf(tag)));
    }

    public static ValueContext.Carrier carrierOf(MarkupTag tag) {
        return tag.dialect() == MarkupText.Dialect.HTML
                ? ValueContext.Carrier.HTML_ATTRIBUTE
                : ValueContext.Carrier.XML_ATTRIBUTE;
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
                        content instanceof EntityDecoder && other.content instanceof PlainText
                                ? new EntityDecoder("", other.content)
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

    // Written by hand: the JVM takes tens of milliseconds to link a record's own equals on the first render.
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
