package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/**
 * Inside the content of {@code <meta http-equiv="refresh">}: seconds, then {@code ;url=} and a URL.
 *
 * @param seen what has been read of {@code url=}
 * @param url where in the URL, once it has begun
 */
public record RefreshState(Phase phase, String seen, UrlState url) implements State {
    public static final RefreshState START = new RefreshState(Phase.EMPTY, "", UrlState.LINK);

    private static final String KEY = "url=";

    /** What is being read (HTML standard, 4.2.5.3, the shared declarative refresh steps). */
    enum Phase {
        /** {@code content="} */
        EMPTY,
        /** {@code content="5} */
        SECONDS,
        /** {@code content="5; ur} */
        KEY,
        /** {@code content="5; url=/a} */
        URL
    }

    @Override
    public State next(char c) {
        boolean separator = c == ';' || c == ',' || Ascii.isSpace(c);
        return switch (phase) {
            case EMPTY -> Ascii.isSpace(c) ? this : in(Phase.SECONDS).next(c);
            case SECONDS -> separator ? in(Phase.KEY) : this;
            case KEY -> {
                String longer = seen + Ascii.lower(c);
                if (separator) {
                    yield this;
                }
                if (longer.equals(KEY)) {
                    yield in(Phase.URL);
                }
                yield KEY.startsWith(longer)
                        ? new RefreshState(phase, longer, url)
                        : in(Phase.URL).next(longer);
            }
            case URL ->
                url.part() == UrlState.Part.START && (c == '\'' || c == '"')
                        ? this
                        : new RefreshState(phase, "", url.next(c));
        };
    }

    private RefreshState in(Phase newPhase) {
        return new RefreshState(newPhase, "", url);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (phase == Phase.KEY) {
            throw refusal("Write url= before the value, as in content=\"0; url={{value}}\"");
        }
        if (phase == Phase.URL) {
            return url.encoder(context, "'");
        }
        boolean whole = phase == Phase.EMPTY && context.next() == FollowingText.QUOTE;
        return CheckedEncoder.of(whole ? CheckedEncoder.Check.REFRESH : CheckedEncoder.Check.SECONDS, context);
    }

    @Override
    public List<State> after(Insert insert) {
        if (phase != Phase.URL) {
            return List.of(phase == Phase.EMPTY ? in(Phase.SECONDS) : this);
        }
        List<State> states = new ArrayList<>();
        for (State state : url.after(insert)) {
            states.add(new RefreshState(phase, "", (UrlState) state));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof RefreshState other
                && (phase == Phase.URL
                        ? other.phase == Phase.URL && url.mayEndAt(other.url)
                        : phase != Phase.KEY && other.phase == Phase.SECONDS);
    }

    @Override
    public String describe() {
        return phase == Phase.URL ? url.describe() : "before the URL of a refresh";
    }
}
