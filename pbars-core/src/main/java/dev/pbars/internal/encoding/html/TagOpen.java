package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.text.PlainText;
import java.util.List;

/**
 * After {@code <}, {@code </} or {@code <!-}, until it is clear what that opens: the tag open, end tag open and markup
 * declaration open states (HTML standard, 13.2.5). {@code seen} is what has been read of it.
 */
record TagOpen(MarkupText around, String seen) implements DocumentState {
    static final String CDATA = "<![CDATA[";

    @Override
    public State next(char c) {
        if (opensTag()) {
            return afterBracket(c);
        }
        String longer = seen + c;
        if (longer.equals("<!--")) {
            return Comment.opened(around);
        }
        if (around.isForeign() && longer.equals(CDATA)) {
            return new Cdata(around, 0);
        }
        if (longer.equals("<!-") || (around.isForeign() && CDATA.startsWith(longer))) {
            return new TagOpen(around, longer);
        }
        return declaration().next(c);
    }

    private State afterBracket(char c) {
        boolean xmlName = around.dialect() != MarkupText.Dialect.HTML && (c == '_' || c == ':' || c >= 0x80);
        if (Ascii.isLetter(c) || xmlName) {
            return name("").next(c);
        }
        if (seen.equals("</")) {
            return declaration().next(c);
        }
        return switch (c) {
            case '/' -> new TagOpen(around, "</");
            case '!' -> new TagOpen(around, "<!");
            case '?' -> declaration();
            default -> around.next(c);
        };
    }

    private boolean opensTag() {
        return seen.equals("<") || seen.equals("</");
    }

    private State name(String start) {
        return new InTag(MarkupTag.named(around, start, seen.equals("</")), InTag.Phase.TAG_NAME, "");
    }

    private State declaration() {
        return new Comment(around, Comment.Phase.DECLARATION, PlainText.NO_MARKUP);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (opensTag()) {
            return name("").encoder(context);
        }
        throw refusal("Write the whole of <!-- or <!DOCTYPE before the value");
    }

    @Override
    public List<State> after(Insert insert) {
        return List.of(insert == Insert.CALL ? this : opensTag() ? name(State.UNKNOWN) : declaration());
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        return "straight after '" + seen + "'";
    }
}
