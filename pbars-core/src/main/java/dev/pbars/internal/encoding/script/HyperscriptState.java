package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.script.HyperscriptEncoder.Place;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;

/**
 * Inside hyperscript, as in {@code _="on click put 'Hi' into me"}: enough of its lexer to tell code from strings and
 * comments.
 *
 * @param inQuery whether a query such as {@code <input[name='a']/>} is open
 * @param unsure whether a value before may have changed where strings begin and end
 */
public record HyperscriptState(Mode mode, Last last, boolean inQuery, boolean unsure) implements State {
    public static final HyperscriptState START = new HyperscriptState(Mode.CODE, Last.OTHER, false, false);

    /** What is being read. Hyperscript has no specification but its own lexer. */
    enum Mode {
        /** {@code on click put} */
        CODE,
        /** {@code on click -- a} */
        COMMENT,
        /** {@code put 'a} */
        SINGLE_QUOTED,
        /** {@code put "a} */
        DOUBLE_QUOTED,
        /** {@code put `a} */
        TEMPLATE,
        /** Between the braces that follow a template's {@code $}. */
        SUBSTITUTION,
        /** After a template's {@code $name}, an expression whose end only a parser could find. */
        OPEN_SUBSTITUTION
    }

    /** What was read last, where that changes the meaning of the next character. */
    enum Last {
        OTHER,
        /** A name or a closing bracket, after which an apostrophe is the possessive of {@code #menu's}. */
        OPERAND,
        VALUE,
        LESS_THAN,
        DASH,
        SLASH,
        TWO_DASHES,
        TWO_SLASHES,
        BACKSLASH,
        DOLLAR
    }

    @Override
    public State next(char c) {
        if (last == Last.BACKSLASH) {
            return in(mode, Last.OTHER);
        }
        return switch (mode) {
            case CODE -> code(c);
            case COMMENT -> c == '\n' || c == '\r' ? in(Mode.CODE, Last.OTHER) : this;
            case SINGLE_QUOTED -> quoted(c, '\'');
            case DOUBLE_QUOTED -> quoted(c, '"');
            case TEMPLATE, SUBSTITUTION, OPEN_SUBSTITUTION -> template(c);
        };
    }

    private State code(char c) {
        boolean space = Ascii.isSpace(c);
        if ((last == Last.TWO_DASHES && (space || c == '-')) || (last == Last.TWO_SLASHES && (space || c == '/'))) {
            return in(Mode.COMMENT, Last.OTHER).next(c);
        }
        boolean query = last == Last.LESS_THAN ? inQuery || !(space || c == '=') : inQuery;
        if (c == '\'' && (last == Last.OPERAND || last == Last.VALUE)) {
            // After an empty value or a number, hyperscript takes this apostrophe for the start of a string.
            return new HyperscriptState(mode, Last.OTHER, query, unsure || last == Last.VALUE);
        }
        Mode newMode =
                switch (c) {
                    case '\'' -> Mode.SINGLE_QUOTED;
                    case '"' -> Mode.DOUBLE_QUOTED;
                    case '`' -> Mode.TEMPLATE;
                    default -> Mode.CODE;
                };
        Last newLast =
                switch (c) {
                    case '<' -> Last.LESS_THAN;
                    case '-' -> last == Last.DASH ? Last.TWO_DASHES : Last.DASH;
                    case '/' -> last == Last.SLASH ? Last.TWO_SLASHES : Last.SLASH;
                    case ')', '>', '_', '$' -> Last.OPERAND;
                    default -> Ascii.ALPHANUMERIC.has(c) ? Last.OPERAND : Last.OTHER;
                };
        return new HyperscriptState(newMode, newLast, query && !(c == '>' && last == Last.SLASH), unsure);
    }

    private State quoted(char c, char quote) {
        if (c == '\n' || c == '\r') {
            // Had a value made a comment of the line, the string would not have begun.
            return new HyperscriptState(mode, Last.OTHER, inQuery, true);
        }
        return c == quote ? in(Mode.CODE, Last.OTHER) : in(mode, c == '\\' ? Last.BACKSLASH : Last.OTHER);
    }

    private State template(char c) {
        if (c == '`' || c == '\\') {
            return quoted(c, '`');
        }
        if (mode == Mode.TEMPLATE) {
            return c == '$' ? in(Mode.OPEN_SUBSTITUTION, Last.DOLLAR) : quoted(c, '`');
        }
        if (c == '{') {
            // Nested braces are not counted: the rest of the template is then taken for an expression.
            return in(last == Last.DOLLAR ? Mode.SUBSTITUTION : Mode.OPEN_SUBSTITUTION, Last.OTHER);
        }
        return in(c == '}' && mode == Mode.SUBSTITUTION ? Mode.TEMPLATE : mode, Last.OTHER);
    }

    private HyperscriptState in(Mode newMode, Last newLast) {
        return new HyperscriptState(newMode, newLast, inQuery, unsure);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (last == Last.BACKSLASH) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value cannot follow a backslash in hyperscript. Write two for a backslash, or remove it");
        }
        if (mode == Mode.COMMENT) {
            return ScriptEncoder.LEFT_OUT;
        }
        Place place =
                switch (mode) {
                    case CODE -> context.pipe() == LastPipe.JSON ? Place.JSON : Place.CODE;
                    case SUBSTITUTION, OPEN_SUBSTITUTION -> Place.SUBSTITUTION;
                    case TEMPLATE -> Place.TEMPLATE;
                    default -> Place.STRING;
                };
        return new HyperscriptEncoder(place, inQuery, unsure, context.carrier().readsEntities(), context.rejections());
    }

    @Override
    public List<State> after(Insert insert) {
        if (mode != Mode.CODE) {
            return List.of(in(mode, Last.OTHER));
        }
        boolean mayBeComment = last == Last.TWO_DASHES || last == Last.TWO_SLASHES;
        return List.of(new HyperscriptState(
                mode, Last.VALUE, inQuery || last == Last.LESS_THAN, unsure || mayBeComment || insert == Insert.CALL));
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof HyperscriptState other && other.mode == mode && other.last != Last.BACKSLASH;
    }

    @Override
    public String describe() {
        return switch (mode) {
            case CODE -> "in hyperscript code";
            case COMMENT -> "in a hyperscript comment";
            case SINGLE_QUOTED, DOUBLE_QUOTED -> "in a hyperscript string";
            case TEMPLATE, SUBSTITUTION, OPEN_SUBSTITUTION -> "in a hyperscript template literal";
        };
    }
}
