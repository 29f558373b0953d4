package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inside a list of URLs.
 *
 * @param url where in the current URL; null in the descriptor that follows one in a {@code srcset}
 */
public record UrlListState(Syntax syntax, @Nullable UrlState url, Last last) implements State {
    /** What separates the URLs. */
    public enum Syntax {
        /** {@code srcset="a.png 1x, b.png} (HTML standard, 4.8.4.2.1). */
        SRCSET(","),
        /** {@code ping="/a /b} (HTML standard, 2.3.7). */
        SPACES(""),
        /** {@code values="/a;/b}, in an SVG animation of {@code href}. */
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

    public static UrlListState of(Syntax syntax) {
        return new UrlListState(syntax, UrlState.LINK, Last.NOTHING);
    }

    @Override
    public State next(char c) {
        boolean space = Ascii.isSpace(c);
        if (url == null) {
            return c == ',' ? at(UrlState.LINK) : this;
        }
        if (syntax != Syntax.SRCSET) {
            return at((syntax == Syntax.SPACES ? space : c == ';') ? UrlState.LINK : url.next(c));
        }
        if (url.part() == UrlState.Part.START && (space || c == ',')) {
            return at(url);
        }
        if (space) {
            return at(last == Last.COMMA ? UrlState.LINK : null);
        }
        return new UrlListState(syntax, url.next(c), c == ',' ? Last.COMMA : Last.OTHER);
    }

    private UrlListState at(@Nullable UrlState newUrl) {
        return new UrlListState(syntax, newUrl, Last.OTHER);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (url == null) {
            return UrlEncoder.of(UrlEncoder.Rule.DESCRIPTOR, false, syntax.delimiters, context);
        }
        UrlEncoder encoder = url.encoder(context, syntax.delimiters);
        return last == Last.NOTHING && context.next() == FollowingText.QUOTE
                ? new UrlListEncoder(syntax, encoder)
                : encoder;
    }

    @Override
    public List<State> after(Insert insert) {
        if (insert == Insert.CALL) {
            return List.of(new UnsafeText("after a nested template in a list of URLs", "Move the value into it"));
        }
        List<State> states = new ArrayList<>();
        if (url == null) {
            states.add(this);
        } else {
            for (State state : url.after(insert)) {
                states.add(at((UrlState) state));
            }
        }
        return states;
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof UrlListState || end instanceof UnsafeText;
    }

    @Override
    public String describe() {
        return url == null ? "in the size of an image" : url.describe();
    }
}
