package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.url.CheckedEncoder;
import dev.pbars.internal.encoding.url.UrlEncoder;
import dev.pbars.internal.encoding.url.UrlState;
import java.util.List;

/** The small languages of htmx's own attributes. */
public enum HtmxValue implements State {
    /** As in {@code hx-trigger="keyup[ctrlKey] delay:1s"}, where what follows a {@code [} is script. */
    EVENTS,
    /** As in {@code hx-status:422="target:#errors"}, where a further key could give script to run or markup to show. */
    SETTINGS,
    /** The start of a URL that may also be {@code ws:} or {@code wss:}. */
    SOCKET;

    @Override
    public State next(char c) {
        return switch (this) {
            case EVENTS -> c == '[' ? ScriptState.START : this;
            case SETTINGS -> this;
            case SOCKET -> UrlState.LINK.next(c);
        };
    }

    @Override
    public Encoder encoder(ValueContext context) {
        return switch (this) {
            case EVENTS -> CheckedEncoder.of(CheckedEncoder.Check.TRIGGER, context);
            case SETTINGS -> CheckedEncoder.of(CheckedEncoder.Check.WORD, context);
            case SOCKET -> UrlEncoder.of(UrlEncoder.Rule.SOCKET, false, "", context);
        };
    }

    @Override
    public List<State> after(Insert insert) {
        return this == SOCKET ? UrlState.LINK.after(insert) : List.of(this);
    }

    @Override
    public boolean mayEndAt(State end) {
        return end == this || (this == SOCKET && UrlState.LINK.mayEndAt(end));
    }

    @Override
    public String describe() {
        return switch (this) {
            case EVENTS -> "in a list of events";
            case SETTINGS -> "in a list of settings";
            case SOCKET -> UrlState.LINK.describe();
        };
    }
}
