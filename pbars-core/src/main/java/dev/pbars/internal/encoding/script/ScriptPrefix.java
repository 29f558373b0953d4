package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.encoding.url.UrlState;
import dev.pbars.internal.output.Output;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * At the start of text that a library runs as script if it begins with a prefix, as in {@code hx-confirm="js:ask()"}.
 * Only the template's own text may write that prefix.
 *
 * @param seen the part of a prefix that has been read
 * @param otherwise the state if the text turns out to have no prefix
 */
public record ScriptPrefix(List<String> prefixes, String seen, State otherwise) implements State {
    /** The text of a comment, which Knockout reads as in {@code <!-- ko if: open -->}. */
    public static final ScriptPrefix KNOCKOUT = new ScriptPrefix(List.of("ko "), "", PlainText.NO_MARKUP);

    /** Breaks a prefix without showing: it has no width, and script does not trim it as white space. */
    private static final String WORD_JOINER = "\u2060";

    public static ScriptPrefix htmx(State otherwise) {
        return new ScriptPrefix(List.of("js:", "javascript:"), "", otherwise);
    }

    @Override
    public State next(char c) {
        String longer = extend(seen, c);
        if (prefixes.contains(longer)) {
            return ScriptState.START;
        }
        boolean skippedInUrl = otherwise instanceof UrlState && longer.equals(seen);
        return beginsAny(prefixes, longer) && !skippedInUrl
                ? new ScriptPrefix(prefixes, longer, otherwise.next(c))
                : otherwise.next(c);
    }

    /** White space before a prefix does not count. Nor do braces, which htmx drops when it appends to a value. */
    private static String extend(String seen, char c) {
        boolean space = Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
        return c == '{' || c == '}' || (space && seen.isEmpty()) ? seen : seen + (space ? ' ' : c);
    }

    private static boolean beginsAny(List<String> prefixes, String start) {
        for (String prefix : prefixes) {
            if (prefix.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    /** The rules of a URL already keep a value from forming a scheme. */
    @Override
    public Encoder encoder(ValueContext context) {
        Encoder encoder = otherwise.encoder(context);
        return otherwise instanceof UrlState
                ? encoder
                : new Guard(prefixes, Set.of(seen), context.next() == FollowingText.QUOTE, encoder);
    }

    @Override
    public List<State> after(Insert insert) {
        List<State> states = new ArrayList<>(otherwise.after(insert));
        if (!(otherwise instanceof UrlState)) {
            states.add(this);
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return equals(end) || otherwise.mayEndAt(end);
    }

    @Override
    public String describe() {
        return otherwise.describe();
    }

    /**
     * Writes an invisible character before a value that would complete a prefix, or bring one nearer.
     *
     * @param starts each part of a prefix that the template may have written before the value
     * @param beforeQuote whether a quote follows, so that nothing can complete what the value begins
     */
    private record Guard(List<String> prefixes, Set<String> starts, boolean beforeQuote, Encoder text)
            implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            if (value == null) {
                return;
            }
            String written = text.isForPeople() ? forms.forPeople(value) : forms.forMachines(value);
            for (String start : starts) {
                if (advances(start, written)) {
                    out.write(WORD_JOINER);
                    break;
                }
            }
            text.write(value, forms, out);
        }

        private boolean advances(String start, String value) {
            String seen = start;
            for (int i = 0; i < value.length(); i++) {
                seen = extend(seen, value.charAt(i));
                if (prefixes.contains(seen)) {
                    return true;
                }
                if (!beginsAny(prefixes, seen)) {
                    return false;
                }
            }
            return !beforeQuote && !seen.equals(start);
        }

        @Override
        public @Nullable Encoder or(Encoder other) {
            if (other instanceof Guard guard && text.equals(guard.text) && prefixes.equals(guard.prefixes)) {
                Set<String> both = new HashSet<>(starts);
                both.addAll(guard.starts);
                return new Guard(prefixes, both, beforeQuote, text);
            }
            return text.equals(other) ? this : null;
        }

        @Override
        public boolean isForPeople() {
            return text.isForPeople();
        }
    }
}
