package dev.pbars.internal.encoding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inside a list of URLs.
 *
 * @param url where in the current URL; null in the descriptor that follows one in a {@code srcset}
 */
record UrlList(Syntax syntax, @Nullable Url url, Last last) implements State {
    /** How the URLs are parted. */
    enum Syntax {
        SRCSET(","),
        SPACES(""),
        SEMICOLONS(";");

        /** Besides spaces, which no URL holds. */
        final String delimiters;

        Syntax(String delimiters) {
            this.delimiters = delimiters;
        }
    }

    /** What was read last. */
    enum Last {
        NOTHING,
        COMMA,
        OTHER
    }

    static UrlList of(Syntax syntax) {
        return new UrlList(syntax, Url.LINK, Last.NOTHING);
    }

    @Override
    public State next(char c) {
        boolean space = Ascii.isSpace(c);
        if (url == null) {
            return c == ',' ? at(Url.LINK) : this;
        }
        if (syntax != Syntax.SRCSET) {
            return at((syntax == Syntax.SPACES ? space : c == ';') ? Url.LINK : url.next(c));
        }
        if (url.part() == Url.Part.START && (space || c == ',')) {
            return at(url);
        }
        if (space) {
            return at(last == Last.COMMA ? Url.LINK : null);
        }
        return new UrlList(syntax, url.next(c), c == ',' ? Last.COMMA : Last.OTHER);
    }

    private UrlList at(@Nullable Url newUrl) {
        return new UrlList(syntax, newUrl, Last.OTHER);
    }

    @Override
    public Encoder encoder(Use use) {
        if (url == null) {
            return UrlEncoder.of(UrlEncoder.Rule.DESCRIPTOR, false, syntax.delimiters, use);
        }
        UrlEncoder encoder = url.encoder(use, syntax.delimiters);
        return last == Last.NOTHING && use.next() == Lookahead.Next.QUOTE
                ? new UrlListEncoder(syntax, encoder)
                : encoder;
    }

    @Override
    public List<State> after(Insert insert) {
        if (insert == Insert.CALL) {
            return List.of(new Refused("after a nested template in a list of URLs", "Move the value into it"));
        }
        List<State> states = new ArrayList<>();
        if (url == null) {
            states.add(this);
        } else {
            for (State state : url.after(insert)) {
                states.add(at((Url) state));
            }
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof UrlList || end instanceof Refused;
    }

    @Override
    public String describe() {
        return url == null ? "in the size of an image" : url.describe();
    }
}
