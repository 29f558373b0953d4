package dev.pbars.internal.encoding.css;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.url.UrlState;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inside CSS.
 *
 * @param closer the character that ends the string or URL being read
 * @param word the word being read, as long as it can still become {@code url} or {@code @import}
 * @param url where in the URL, when the string is one
 * @param depth how many brackets and at-rules are open in this declaration, where a string may name a file to load
 */
public record CssState(
        Mode mode,
        char closer,
        boolean escaped,
        String word,
        @Nullable State url,
        int depth) implements State {
    public static final CssState START = in(Mode.CODE, "");

    private static final int DEEPEST = 4;
    private static final String IMPORT = "@import";
    private static final String ANY_WORD = "_";
    private static final State AFTER_ESCAPE =
            new UnsafeText("in a CSS URL that holds a backslash", "Write the URL with percent-encoding instead");

    /** What is being read, with its section of CSS Syntax Level 3. */
    enum Mode {
        /** {@code color:} (4.3.1). */
        CODE,
        /** {@code font: 1em/}, where a star would open a comment (4.3.2). */
        SLASH,
        /** {@code /* a} (4.3.2). */
        COMMENT,
        /** {@code /* a *}, where a slash would end the comment (4.3.2). */
        COMMENT_STAR,
        /** {@code url(}, before it is clear whether the URL has quotes (4.3.4). */
        BEFORE_URL,
        /** {@code content: "a} (4.3.5) or {@code url(a} (4.3.6). */
        STRING
    }

    private static CssState in(Mode mode, String word) {
        return new CssState(mode, ' ', false, word, null, 0);
    }

    private static CssState string(char closer, @Nullable State url) {
        return new CssState(Mode.STRING, closer, false, "", url, 0);
    }

    private CssState at(int newDepth) {
        return newDepth == depth ? this : new CssState(mode, closer, escaped, word, url, newDepth);
    }

    @Override
    public State next(char c) {
        return step(c).at(depthAfter(c));
    }

    /** Past the deepest, the count is lost, so it stays there until the declaration ends. */
    private int depthAfter(char c) {
        boolean endsUrl = c == ')' && (mode == Mode.BEFORE_URL || closer == ')');
        if (escaped || !(isInCode() || endsUrl)) {
            return depth;
        }
        return switch (c) {
            case '(', '@' -> Math.min(DEEPEST, depth + 1);
            case ')' -> depth == DEEPEST ? depth : Math.max(0, depth - 1);
            case ';', '{', '}' -> 0;
            default -> depth;
        };
    }

    boolean isInCode() {
        return mode == Mode.CODE || mode == Mode.SLASH;
    }

    boolean takesStrings() {
        return isInCode() && depth == 0;
    }

    /** Whether a value that began at {@code start} may end here: in code, and in no word that could open a URL. */
    boolean leavesNoMoreOpenThan(CssState start) {
        return mode == Mode.CODE && !escaped && depth <= start.depth && (word.isEmpty() || word.equals(ANY_WORD));
    }

    private CssState step(char c) {
        if (escaped) {
            return mode == Mode.STRING ? string(closer, url == null ? null : AFTER_ESCAPE) : in(Mode.CODE, ANY_WORD);
        }
        if (c == '\\' && (mode == Mode.CODE || mode == Mode.STRING)) {
            return new CssState(mode, closer, true, "", url, 0);
        }
        return switch (mode) {
            case CODE -> code(c);
            case SLASH -> c == '*' ? in(Mode.COMMENT, "") : START.step(c);
            case COMMENT, COMMENT_STAR ->
                c == '/' && mode == Mode.COMMENT_STAR ? START : in(c == '*' ? Mode.COMMENT_STAR : Mode.COMMENT, "");
            case BEFORE_URL -> {
                if (c == '"' || c == '\'') {
                    yield string(c, UrlState.LINK);
                }
                yield Ascii.isSpace(c) ? this : string(')', UrlState.LINK).step(c);
            }
            case STRING -> {
                if (c == closer || (closer != ')' && (c == '\n' || c == '\r' || c == '\f'))) {
                    yield START;
                }
                yield url == null ? this : string(closer, url.next(c));
            }
        };
    }

    private CssState code(char c) {
        if (c == '"' || c == '\'') {
            return string(c, word.equals(IMPORT) ? UrlState.LINK : null);
        }
        if (c == '/') {
            return in(Mode.SLASH, "");
        }
        if (c == '(' && word.equals("url")) {
            return in(Mode.BEFORE_URL, "");
        }
        if (Ascii.ALPHANUMERIC.has(c) || c == '-' || c == '_' || c == '@' || c >= 0x80) {
            String longer = (word.equals(IMPORT) || c == '@' ? "" : word) + Ascii.lower(c);
            return in(Mode.CODE, "url".startsWith(longer) || IMPORT.startsWith(longer) ? longer : ANY_WORD);
        }
        return Ascii.isSpace(c) && word.equals(IMPORT) ? this : START;
    }

    /** The state that a value sees: a half-read token, such as a lone slash, is taken as finished. */
    private CssState settled() {
        CssState settled =
                switch (mode) {
                    case CODE, SLASH -> START;
                    case COMMENT, COMMENT_STAR -> in(Mode.COMMENT, "");
                    case BEFORE_URL -> string(')', UrlState.LINK);
                    case STRING -> string(closer, url);
                };
        return settled.at(depth);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (escaped) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value cannot follow a backslash in CSS. Print the character itself, with no backslash");
        }
        State inner = settled().url;
        if (inner != null) {
            return inner instanceof UrlState link ? link.encoder(context, "'()") : inner.encoder(context);
        }
        return mode == Mode.STRING ? CssStringEncoder.INSTANCE : CssEncoder.at(this, context);
    }

    @Override
    public List<State> after(Insert insert) {
        CssState settled = settled();
        if (settled.url == null) {
            return insert == Insert.RAW ? List.of(settled) : List.of(this, settled);
        }
        List<State> states = new ArrayList<>();
        for (State state : settled.url.after(insert)) {
            states.add(string(settled.closer, state).at(depth));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        CssState start = settled();
        return end instanceof CssState other
                && !other.escaped
                && start.mode == other.mode
                && start.closer == other.closer
                && (start.url == null ? other.url == null : other.url != null && start.url.mayEndAt(other.url));
    }

    @Override
    public String describe() {
        CssState settled = settled();
        if (settled.url != null) {
            return settled.url.describe() + " in CSS";
        }
        return mode == Mode.STRING
                ? "in a quoted CSS string"
                : settled.mode == Mode.COMMENT ? "in a CSS comment" : "in CSS";
    }
}
