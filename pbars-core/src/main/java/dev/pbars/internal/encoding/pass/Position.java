package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.DocumentState;
import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.css.CssState;
import dev.pbars.internal.encoding.data.CsvText;
import dev.pbars.internal.encoding.data.JsonText;
import dev.pbars.internal.encoding.html.InTag;
import dev.pbars.internal.encoding.html.MarkupText;
import dev.pbars.internal.encoding.script.CodeText;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place in the output, as far as it matters to encoding. After branches it can be any of several. */
public final class Position {
    /** Anywhere in a template that is not encoded. */
    public static final Position UNENCODED = new Position(Language.NONE, List.of());

    /** Ordinary text of an HTML page. */
    public static final Position HTML_TEXT = new Position(Language.HTML, List.of(MarkupText.HTML));

    private static final int MOST_ALTERNATIVES = 64;

    /** Past this, the names of a long row of optional attributes are no longer told apart. */
    private static final int MANY_ALTERNATIVES = 16;

    private final Language language;
    private final List<State> states;

    private Position(Language language, List<State> states) {
        this.language = language;
        this.states = states;
    }

    /** Where a template with that extension, dot included, begins. */
    public static Position startOf(String extension) {
        Language language = Objects.requireNonNullElse(Language.ofExtension(extension), Language.HTML);
        boolean wellFormed = extension.equalsIgnoreCase(".svg") || extension.equalsIgnoreCase(".xhtml");
        return switch (language) {
            case NONE -> UNENCODED;
            case HTML -> wellFormed ? new Position(language, List.of(MarkupText.XHTML)) : HTML_TEXT;
            case XML -> new Position(language, List.of(MarkupText.XML));
            case JSON -> new Position(language, List.of(JsonText.OUTSIDE));
            case CSV -> new Position(language, List.of(CsvText.START));
            case JAVASCRIPT -> new Position(language, List.of(CodeText.of(ScriptState.START)));
            case CSS -> new Position(language, List.of(CodeText.of(CssState.START)));
        };
    }

    public Language language() {
        return language;
    }

    /** Whether this is ordinary text of its language, where a body compiled for {@link #bodyStart} may be rendered. */
    public boolean takesMarkup() {
        for (State state : states) {
            if (!(state instanceof DocumentState document && document.takesMarkup())) {
                return false;
            }
        }
        return true;
    }

    /** Where a component's body or a section that is written here starts and must end. */
    public Position bodyStart() {
        List<State> starts = new ArrayList<>();
        for (State state : states) {
            starts.add(((DocumentState) state).bodyStart());
        }
        return with(starts);
    }

    /** This position in a page that loads those libraries. A state inside a tag inherits them from the text before. */
    Position loading(Set<FrontEnd> frontEnds) {
        List<State> all = new ArrayList<>();
        for (State state : states) {
            all.add(state instanceof MarkupText text ? text.with(frontEnds) : state);
        }
        return with(all);
    }

    List<State> states() {
        return states;
    }

    /** The position that is any of those states. */
    Position with(List<State> alternatives) {
        if (alternatives.size() == 1) {
            // Compared by identity, since the JVM takes milliseconds to link a record's equals on its first call.
            return states.size() == 1 && states.get(0) == alternatives.get(0)
                    ? this
                    : new Position(language, List.of(alternatives.get(0)));
        }
        List<State> distinct = List.copyOf(new LinkedHashSet<>(alternatives));
        if (distinct.size() > MANY_ALTERNATIVES) {
            distinct = distinct.stream()
                    .map(state -> state instanceof InTag tag ? tag.withAnyName() : state)
                    .distinct()
                    .toList();
        }
        if (distinct.size() > MOST_ALTERNATIVES) {
            throw new Fault(
                    Code.UNBALANCED_MARKUP,
                    "the branches and loops up to here can end in more than " + MOST_ALTERNATIVES
                            + " different positions. Close each tag, quote and bracket in the block that opens it");
        }
        return new Position(language, distinct);
    }

    Position or(Position other) {
        if (covers(other)) {
            return this;
        }
        List<State> both = new ArrayList<>(states);
        both.addAll(other.states);
        return with(both);
    }

    boolean covers(Position other) {
        return states.containsAll(other.states);
    }

    Position after(State.Insert insert) {
        List<State> all = new ArrayList<>();
        for (State state : states) {
            all.addAll(state.after(insert));
        }
        return with(all);
    }

    Position after(String text) {
        List<State> all = new ArrayList<>();
        for (State state : states) {
            all.add(state.next(text));
        }
        return with(all);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position position
                && language == position.language
                && states.size() == position.states.size()
                && covers(position);
    }

    @Override
    public int hashCode() {
        int hash = language.ordinal();
        for (State state : states) {
            hash += state.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return language + " " + states;
    }
}
