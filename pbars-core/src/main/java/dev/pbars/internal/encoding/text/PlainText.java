package dev.pbars.internal.encoding.text;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;

/** Text that no other language reads. */
public enum PlainText implements State {
    FOR_PEOPLE,
    FOR_MACHINES,
    /** A {@code value} attribute, which a form sends back. */
    FOR_REQUESTS,
    /** Raw text, in which even trusted markup is ordinary text. */
    NO_MARKUP;

    @Override
    public State next(char c) {
        return this;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (context.carrier() == ValueContext.Carrier.XML_COMMENT) {
            return XmlEncoder.COMMENT;
        }
        if (context.carrier() == ValueContext.Carrier.XML_ATTRIBUTE) {
            return this == FOR_PEOPLE ? XmlEncoder.LABEL : XmlEncoder.DATA;
        }
        return switch (this) {
            case FOR_PEOPLE -> HtmlEncoder.FOR_PEOPLE;
            case FOR_MACHINES -> HtmlEncoder.FOR_MACHINES;
            case FOR_REQUESTS -> HtmlEncoder.FOR_REQUESTS;
            case NO_MARKUP -> HtmlEncoder.NO_MARKUP;
        };
    }

    @Override
    public String describe() {
        return "in text";
    }
}
