package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.script.HyperscriptState;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Inside an element whose content only its own end tag ends, such as {@code script} or {@code textarea}.
 *
 * @param pending the start of something that matters here: the end tag, or in a script {@code <!--} or {@code <script}
 * @param dashes how many dashes of a {@code -->} were just read
 */
record RawText(MarkupText around, String element, String pending, Escape escape, int dashes, State content)
        implements DocumentState {
    /**
     * After {@code <!--} and then {@code <script} in a script, the next end tag does not end it (HTML standard,
     * 13.2.5).
     */
    enum Escape {
        /** {@code <script>a}, {@code <style>a} or {@code <textarea>a}: script data, RAWTEXT or RCDATA state. */
        NONE,
        /** {@code <script><!-- a}: script data escaped state. */
        ESCAPED,
        /** {@code <script><!-- <script>}: script data double escaped state. */
        DOUBLE
    }

    RawText {
        // Each level of nesting would double the number of states to follow after a value.
        if (content instanceof RawText inner && inner.content instanceof DocumentState) {
            throw new Fault(
                    Code.UNBALANCED_MARKUP,
                    "a <script> that holds markup cannot hold another, since the first </script> ends both. Close the outer one first");
        }
    }

    static RawText of(MarkupText around, String element, State content) {
        return new RawText(around, element, "", Escape.NONE, 0, content);
    }

    @Override
    public State next(char c) {
        Escape level = c == '>' && dashes == 2 ? Escape.NONE : escape;
        String longer = c == '<' ? "<" : "";
        if (!pending.isEmpty()) {
            if (MarkupTag.endsName(c) && pending.equals("</" + element)) {
                if (escape != Escape.DOUBLE) {
                    return new InTag(MarkupTag.named(around, element, true), InTag.Phase.TAG_NAME, "").next(c);
                }
                level = Escape.ESCAPED;
            } else if (MarkupTag.endsName(c) && pending.equals("<script")) {
                level = Escape.DOUBLE;
            } else if (c == '-' && pending.equals("<!-")) {
                return new RawText(around, element, "", Escape.ESCAPED, 2, content.next(c));
            } else if (matters(pending + Ascii.lower(c))) {
                longer = pending + Ascii.lower(c);
            }
        }
        int count = c == '-' && level != Escape.NONE ? Math.min(2, dashes + 1) : 0;
        return new RawText(around, element, longer, level, count, content.next(c));
    }

    private boolean matters(String start) {
        return ("</" + element).startsWith(start)
                || (escape == Escape.NONE && element.equals("script") && "<!-".startsWith(start))
                || (escape == Escape.ESCAPED && "<script".startsWith(start));
    }

    @Override
    public Encoder encoder(ValueContext context) {
        Encoder encoder = content.encoder(context.in(ValueContext.Carrier.RAW_TEXT));
        // No value in script begins with / or !, so a lone < stays what it is.
        boolean harmless = pending.equals("<")
                && escape == Escape.NONE
                && (content instanceof ScriptState || content instanceof HyperscriptState);
        if (!pending.isEmpty() && !harmless) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value straight after '" + pending + "' could move the end of <" + element + ">. Write "
                            + (content instanceof ScriptState ? "\\u003C" : "&lt;")
                            + " for the <, or put a space after it");
        }
        return encoder;
    }

    @Override
    public List<State> after(Insert insert) {
        List<State> states = new ArrayList<>();
        for (State state : content.after(insert)) {
            states.add(new RawText(around, element, pending, escape, dashes, state));
            states.add(new RawText(around, element, "", escape, 0, state));
            if (escape != Escape.NONE) {
                states.add(new RawText(around, element, "", escape, 2, state));
            }
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof RawText other
                && element.equals(other.element)
                && other.pending.isEmpty()
                && escape == other.escape
                && content.mayEndAt(other.content);
    }

    @Override
    public State markup() {
        return content instanceof DocumentState ? content : this;
    }

    @Override
    public DocumentState bodyStart() {
        return around.bodyStart();
    }

    @Override
    public String describe() {
        String inner = content instanceof PlainText ? "" : content.describe() + " ";
        return inner + "inside <" + element + ">"
                + (escape == Escape.NONE ? "" : ", where <!-- and then <script keep the next </script> from ending it");
    }

    // Written by hand: the JVM takes tens of milliseconds to link a record's own equals on the first render.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RawText that
                && Objects.equals(around, that.around)
                && Objects.equals(element, that.element)
                && Objects.equals(pending, that.pending)
                && escape == that.escape
                && dashes == that.dashes
                && Objects.equals(content, that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(element, pending, escape, dashes);
    }
}
