package dev.pbars.internal.encoding;

import java.util.List;

/** The small languages of htmx's own attributes. */
enum HtmxValue implements State {
    /** As in {@code hx-trigger="keyup[ctrlKey] delay:1s"}, where what follows a {@code [} is script. */
    EVENTS,
    /** As in {@code hx-status:422="target:#errors"}, where a further key could give script to run or markup to show. */
    SETTINGS,
    /** The start of a URL that may also be {@code ws:} or {@code wss:}. */
    SOCKET;

    @Override
    public State next(char c) {
        return switch (this) {
            case EVENTS -> c == '[' ? Script.START : this;
            case SETTINGS -> this;
            case SOCKET -> Url.LINK.next(c);
        };
    }

    @Override
    public Encoder encoder(Use use) {
        return switch (this) {
            case EVENTS -> CheckedEncoder.of(CheckedEncoder.Check.TRIGGER, use);
            case SETTINGS -> CheckedEncoder.of(CheckedEncoder.Check.WORD, use);
            case SOCKET -> UrlEncoder.of(UrlEncoder.Rule.SOCKET, false, "", use);
        };
    }

    @Override
    public List<State> after(Insert insert) {
        return this == SOCKET ? Url.LINK.after(insert) : List.of(this);
    }

    @Override
    public boolean mayEndAt(State end) {
        return end == this || (this == SOCKET && Url.LINK.mayEndAt(end));
    }

    @Override
    public String describe() {
        return switch (this) {
            case EVENTS -> "in a list of events";
            case SETTINGS -> "in a list of settings";
            case SOCKET -> Url.LINK.describe();
        };
    }
}
