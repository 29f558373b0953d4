package dev.pbars.internal.encoding;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/**
 * Inside the content of {@code <meta http-equiv="refresh">}: seconds, then {@code ;url=} and a URL.
 *
 * @param seen what has been read of {@code url=}
 * @param url where in the URL, once it has begun
 */
record Refresh(Phase phase, String seen, Url url) implements State {
    static final Refresh START = new Refresh(Phase.EMPTY, "", Url.LINK);

    private static final String KEY = "url=";

    /** What is being read. */
    enum Phase {
        EMPTY,
        SECONDS,
        KEY,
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
                        ? new Refresh(phase, longer, url)
                        : in(Phase.URL).next(longer);
            }
            case URL ->
                url.part() == Url.Part.START && (c == '\'' || c == '"') ? this : new Refresh(phase, "", url.next(c));
        };
    }

    private Refresh in(Phase newPhase) {
        return new Refresh(newPhase, "", url);
    }

    @Override
    public Encoder encoder(Use use) {
        if (phase == Phase.KEY) {
            throw refusal("Write url= before the value, as in content=\"0; url={{value}}\"");
        }
        if (phase == Phase.URL) {
            return url.encoder(use, "'");
        }
        boolean whole = phase == Phase.EMPTY && use.next() == Lookahead.Next.QUOTE;
        return CheckedEncoder.of(whole ? CheckedEncoder.Check.REFRESH : CheckedEncoder.Check.SECONDS, use);
    }

    @Override
    public List<State> after(Insert insert) {
        if (phase != Phase.URL) {
            return List.of(phase == Phase.EMPTY ? in(Phase.SECONDS) : this);
        }
        List<State> states = new ArrayList<>();
        for (State state : url.after(insert)) {
            states.add(new Refresh(phase, "", (Url) state));
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof Refresh other
                && (phase == Phase.URL
                        ? other.phase == Phase.URL && url.mayEndAt(other.url)
                        : phase != Phase.KEY && other.phase == Phase.SECONDS);
    }

    @Override
    public String describe() {
        return phase == Phase.URL ? url.describe() : "before the URL of a refresh";
    }
}
