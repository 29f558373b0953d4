package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import java.util.ArrayList;
import java.util.List;

/** Inside a file of script or CSS, whose language begins at {@code start} and is now at {@code content}. */
public record CodeText(State start, State content) implements DocumentState {
    public static CodeText of(State start) {
        return new CodeText(start, start);
    }

    @Override
    public State next(char c) {
        return new CodeText(start, content.next(c));
    }

    @Override
    public Encoder encoder(ValueContext context) {
        return content.encoder(context);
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
        boolean inLineComment = last instanceof ScriptState script && script.mode() == ScriptState.Mode.LINE_COMMENT;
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
