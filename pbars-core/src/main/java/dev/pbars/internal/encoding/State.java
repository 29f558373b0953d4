package dev.pbars.internal.encoding;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;

/**
 * Where a parser would be after reading the output so far. Each is a small immutable value that is fed one character at
 * a time, so it does not matter how tags and comments cut the text. A state that carries another language, as an
 * attribute carries script, holds a state of that language.
 *
 * <p>Each state is documented with an example, and applies at the end of that example.
 */
public interface State {
    /** Stands in a name for text that is known only when the template renders. */
    String UNKNOWN = "…";

    /** What a tag puts into the output. */
    enum Insert {
        /** Whatever this state's encoder writes, which may be nothing. */
        VALUE,
        /** Text for which the author vouches. */
        RAW,
        /** What the {@code Attributes} pipe writes. */
        ATTRIBUTES,
        /** A nested template, which may end wherever {@link #mayEndAt} allows. */
        CALL
    }

    /** The state after one more character of the template's own text. */
    State next(char c);

    /** The encoder for a value here; a Fault that says what to write instead when none is safe. */
    Encoder encoder(ValueContext context);

    /** Each state that the parser may be in after a tag has written its output here. */
    default List<State> after(Insert insert) {
        return List.of(this);
    }

    /** Whether a nested template that begins in this state may end in {@code end} without misleading its caller. */
    default boolean mayEndAt(State end) {
        return equals(end);
    }

    /** The innermost state of markup: in {@code <script type="text/template">}, that of the script's content. */
    default State markup() {
        return this;
    }

    /** For errors, as in "inside a comment". */
    String describe();

    default State next(String text) {
        State state = this;
        for (int i = 0; i < text.length(); i++) {
            state = state.next(text.charAt(i));
        }
        return state;
    }

    /** The error for a value that cannot stand here. */
    default Fault refusal(String advice) {
        return new Fault(Code.UNSAFE_POSITION, "a value cannot be encoded safely " + describe() + ". " + advice);
    }
}
