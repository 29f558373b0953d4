package dev.pbars.internal.encoding;

import java.util.List;

/** Inside a comment, or inside a doctype or processing instruction, which the first {@code >} ends. */
record Comment(MarkupText around, Phase phase) implements DocumentState {
    /** How much of a comment's end has been read. */
    enum Phase {
        START,
        START_DASH,
        BODY,
        DASH,
        DASHES,
        DASHES_BANG,
        DECLARATION
    }

    /** Only HTML takes {@code <!-->} for a whole comment. */
    static Comment opened(MarkupText around) {
        return new Comment(around, around.dialect() == MarkupText.Dialect.HTML ? Phase.START : Phase.BODY);
    }

    @Override
    public State next(char c) {
        if (phase == Phase.DECLARATION) {
            return c == '>' ? around : this;
        }
        if (c == '>' && phase != Phase.BODY && phase != Phase.DASH) {
            return around;
        }
        if (c == '-') {
            return in(
                    switch (phase) {
                        case START -> Phase.START_DASH;
                        case BODY, DASHES_BANG -> Phase.DASH;
                        default -> Phase.DASHES;
                    });
        }
        return in(c == '!' && phase == Phase.DASHES ? Phase.DASHES_BANG : Phase.BODY);
    }

    private Comment in(Phase newPhase) {
        return newPhase == phase ? this : new Comment(around, newPhase);
    }

    @Override
    public Encoder encoder(Use use) {
        if (around.dialect() == MarkupText.Dialect.HTML) {
            return HtmlEncoder.NO_MARKUP;
        }
        return phase == Phase.DECLARATION ? XmlEncoder.DATA : XmlEncoder.COMMENT;
    }

    /** A value cannot end the comment, but its last dashes can with the text that follows. */
    @Override
    public List<State> after(Insert insert) {
        if (phase == Phase.DECLARATION) {
            return List.of(this);
        }
        boolean keepsDashes = insert == Insert.CALL || around.dialect() == MarkupText.Dialect.HTML;
        return List.of(this, in(Phase.BODY), in(keepsDashes && insert != Insert.RAW ? Phase.DASHES : Phase.BODY));
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof Comment other && (phase == Phase.DECLARATION) == (other.phase == Phase.DECLARATION);
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        return phase == Phase.DECLARATION ? "inside a <! or <? declaration" : "inside a <!-- comment";
    }
}
