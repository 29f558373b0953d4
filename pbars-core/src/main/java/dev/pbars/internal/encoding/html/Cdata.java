package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.text.XmlEncoder;
import java.util.List;

/**
 * Inside a CDATA section, as in {@code <![CDATA[a]}: the CDATA section states (HTML standard, 13.2.5). {@code brackets}
 * counts the {@code ]} that were just read.
 */
record Cdata(MarkupText around, int brackets) implements DocumentState {
    @Override
    public State next(char c) {
        if (c == '>' && brackets == 2) {
            return around;
        }
        int count = c == ']' ? Math.min(2, brackets + 1) : 0;
        return count == brackets ? this : new Cdata(around, count);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        // A body can be printed where HTML's parser takes CDATA for a comment; only entities are safe in both.
        return around.dialect() == MarkupText.Dialect.HTML ? HtmlEncoder.NO_MARKUP : XmlEncoder.CDATA;
    }

    @Override
    public List<State> after(Insert insert) {
        boolean keepsBrackets = insert == Insert.CALL || around.dialect() == MarkupText.Dialect.HTML;
        return List.of(this, new Cdata(around, 0), new Cdata(around, keepsBrackets ? 2 : 0));
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof Cdata;
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        return "inside a <![CDATA[ section";
    }
}
