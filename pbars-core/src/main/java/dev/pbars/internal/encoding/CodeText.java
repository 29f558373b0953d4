package dev.pbars.internal.encoding;

import java.util.ArrayList;
import java.util.List;

/** Inside a file of script or CSS, whose language begins at {@code start} and is now at {@code content}. */
record CodeText(State start, State content) implements DocumentState {
    static CodeText of(State start) {
        return new CodeText(start, start);
    }

    @Override
    public State next(char c) {
        return new CodeText(start, content.next(c));
    }

    @Override
    public Encoder encoder(Use use) {
        return content.encoder(use);
    }

    @Override
    public List<State> after(Insert insert) {
        List<State> states = new ArrayList<>();
        for (State state : content.after(insert)) {
            states.add(new CodeText(start, state));
        }
        return states;
    }

    /** A file's last line is often a comment with no line break. */
    @Override
    public boolean mayEndAt(State end) {
        State last = ((CodeText) end).content;
        boolean inLineComment = last instanceof Script script && script.mode() == Script.Mode.LINE_COMMENT;
        return content.mayEndAt(last) || (inLineComment && content.mayEndAt(last.next('\n')));
    }

    @Override
    public boolean takesMarkup() {
        return start.mayEndAt(content);
    }

    @Override
    public DocumentState bodyStart() {
        return of(start);
    }

    @Override
    public String describe() {
        return content.describe();
    }
}
