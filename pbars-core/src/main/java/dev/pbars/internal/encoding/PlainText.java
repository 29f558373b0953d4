package dev.pbars.internal.encoding;

/** Text that no other language reads. */
enum PlainText implements State {
    FOR_PEOPLE,
    FOR_MACHINES,
    /** Raw text, in which even trusted markup is ordinary text. */
    NO_MARKUP;

    @Override
    public State next(char c) {
        return this;
    }

    @Override
    public Encoder encoder(Use use) {
        if (use.carrier() == Use.Carrier.XML_COMMENT) {
            return XmlEncoder.COMMENT;
        }
        if (use.carrier() == Use.Carrier.XML_ATTRIBUTE) {
            return this == FOR_PEOPLE ? XmlEncoder.LABEL : XmlEncoder.DATA;
        }
        return switch (this) {
            case FOR_PEOPLE -> HtmlEncoder.FOR_PEOPLE;
            case FOR_MACHINES -> HtmlEncoder.FOR_MACHINES;
            case NO_MARKUP -> HtmlEncoder.NO_MARKUP;
        };
    }

    @Override
    public String describe() {
        return "in text";
    }
}
