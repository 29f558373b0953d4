package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.script.ScriptEncoder;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.url.UrlEncoder;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Decodes character references for the language inside, as in {@code onclick="f(&quo}: the character reference states
 * (HTML standard, 13.2.5). {@code pending} is the reference being read, or empty.
 */
record EntityDecoder(String pending, State content) implements State {
    /** A reference whose name a value has written, and which a semicolon would complete. */
    private static final String WITH_VALUE = "&" + State.UNKNOWN;

    @Override
    public State next(char c) {
        if (pending.isEmpty()) {
            return c == '&' ? new EntityDecoder("&", content) : new EntityDecoder("", content.next(c));
        }
        if (c == ';' && pending.startsWith(WITH_VALUE)) {
            throw couldComplete("&");
        }
        String longer = CharacterReferences.extend(pending, c);
        if (longer != null) {
            return new EntityDecoder(longer, content);
        }
        String meaning = CharacterReferences.resolve(pending, c);
        EntityDecoder after = new EntityDecoder("", content.next(meaning == null ? pending : meaning));
        return meaning != null && c == ';' ? after : after.next(c);
    }

    /** The content's state if the text ends here. */
    State atEnd() {
        return pending.isEmpty()
                ? content
                : content.next(Objects.requireNonNullElse(CharacterReferences.resolve(pending, ' '), pending));
    }

    @Override
    public Encoder encoder(ValueContext context) {
        Encoder encoder = content.next(pending).encoder(context);
        // A query parameter or a script value never begins with the # or ; that would complete a reference.
        boolean completesNone = (encoder instanceof UrlEncoder url && url.rule() == UrlEncoder.Rule.COMPONENT)
                || encoder instanceof ScriptEncoder.Value;
        if (!pending.isEmpty() && (!completesNone || pending.startsWith("&#"))) {
            throw couldComplete(pending);
        }
        return encoder;
    }

    private static Fault couldComplete(String start) {
        return new Fault(
                Code.UNSAFE_POSITION,
                "a value straight after '" + start + "' could complete a character reference. Write &amp; for the &");
    }

    @Override
    public List<State> after(Insert insert) {
        List<State> states = new ArrayList<>();
        if (!pending.isEmpty()) {
            states.add(this);
        }
        if (!pending.isEmpty() && insert == Insert.VALUE && !(content instanceof ScriptState)) {
            states.add(new EntityDecoder(WITH_VALUE, content));
        }
        for (State state : content.next(pending).after(insert)) {
            states.add(new EntityDecoder("", state));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof EntityDecoder other
                && other.pending.isEmpty()
                && content.next(pending).mayEndAt(other.content);
    }

    @Override
    public String describe() {
        return content.describe();
    }
}
