package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.script.ScriptPrefix;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.encoding.text.XmlEncoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Inside a comment, or inside a doctype or processing instruction, which the first {@code >} ends.
 *
 * @param content plain text, unless Knockout or Outlook reads the comment
 */
record Comment(MarkupText around, Phase phase, State content) implements DocumentState {
    /** The states of the tokenizer inside a comment (HTML standard, 13.2.5). */
    enum Phase {
        /** {@code <!--}: comment start state. */
        START,
        /** {@code <!---}: comment start dash state. */
        START_DASH,
        /** {@code <!-- a}: comment state. */
        BODY,
        /** {@code <!-- a -}: comment end dash state. */
        DASH,
        /** {@code <!-- a --}: comment end state. */
        DASHES,
        /** {@code <!-- a --!}: comment end bang state. */
        DASHES_BANG,
        /** {@code <!DOCTYPE} or {@code <?xml}: the DOCTYPE states and the bogus comment state. */
        DECLARATION
    }

    /** Only HTML takes {@code <!-->} for a whole comment. */
    static Comment opened(MarkupText around) {
        boolean knockout =
                around.dialect() != MarkupText.Dialect.XML && around.frontEnds().contains(FrontEnd.KNOCKOUT);
        return new Comment(
                around,
                around.dialect() == MarkupText.Dialect.HTML ? Phase.START : Phase.BODY,
                knockout ? ScriptPrefix.KNOCKOUT : PlainText.NO_MARKUP);
    }

    @Override
    public State next(char c) {
        if (phase == Phase.DECLARATION) {
            return c == '>' ? around : this;
        }
        if (c == '>' && phase != Phase.BODY && phase != Phase.DASH) {
            return around;
        }
        if (c == '[' && phase == Phase.START) {
            return in(Phase.BODY, new Conditional(around, "[", null));
        }
        if (c == '-') {
            return in(
                    switch (phase) {
                        case START -> Phase.START_DASH;
                        case BODY, DASHES_BANG -> Phase.DASH;
                        default -> Phase.DASHES;
                    },
                    content.next(c));
        }
        return in(c == '!' && phase == Phase.DASHES ? Phase.DASHES_BANG : Phase.BODY, content.next(c));
    }

    private Comment in(Phase newPhase, State newContent) {
        return newPhase == phase && newContent == content ? this : new Comment(around, newPhase, newContent);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        boolean html = around.dialect() == MarkupText.Dialect.HTML;
        if (phase == Phase.DECLARATION) {
            return html ? HtmlEncoder.NO_MARKUP : XmlEncoder.DATA;
        }
        if (content instanceof Conditional conditional && conditional.inner() != null && !context.commentsHoldText()) {
            // A space would change a URL, so none is written before an entity, which cannot end a comment.
            FollowingText next = context.next() == FollowingText.HIDDEN ? FollowingText.OTHER : context.next();
            return CommentEncoder.of(content.encoder(context), next);
        }
        ValueContext inComment = context.in(html ? ValueContext.Carrier.RAW_TEXT : ValueContext.Carrier.XML_COMMENT);
        return CommentEncoder.of(content.encoder(inComment), context.next());
    }

    /** A value never ends in hyphens that the next text could make a {@code -->} of, but a nested template may. */
    @Override
    public List<State> after(Insert insert) {
        if (phase == Phase.DECLARATION) {
            return List.of(this);
        }
        List<State> states = new ArrayList<>();
        for (State state : content.after(insert)) {
            states.add(in(phase, state));
            states.add(in(Phase.BODY, state));
            if (insert == Insert.CALL) {
                states.add(in(Phase.DASHES, state));
            }
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof Comment other
                && (phase == Phase.DECLARATION) == (other.phase == Phase.DECLARATION)
                && (content instanceof Conditional
                        || other.content instanceof Conditional
                        || content.mayEndAt(other.content));
    }

    @Override
    public State markup() {
        return content instanceof Conditional conditional && conditional.inner() != null
                ? conditional.inner().markup()
                : this;
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        if (content instanceof Conditional conditional && conditional.inner() != null) {
            return conditional.describe() + " inside a <!-- comment";
        }
        return phase == Phase.DECLARATION ? "inside a <! or <? declaration" : "inside a <!-- comment";
    }
}
