package dev.pbars.internal.encoding.script;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Inside JavaScript or JSON: as much of a lexer as it takes to tell code from strings, comments and regular expressions.
 *
 * @param token the token being read, kept only while it can still become a keyword, {@code ++}, {@code --} or
 *     {@code <!--}
 * @param brackets the open brackets whose end matters: {@code $} for a template literal's substitution, {@code c} for
 *     the condition of an {@code if} or a loop, and any that are opened inside those
 */
public record ScriptState(Mode mode, boolean escaped, String token, Before before, String brackets) implements State {
    public static final ScriptState START = new ScriptState(Mode.CODE, false, "", Before.OPERATOR, "");

    private static final int DEEPEST = 64;
    private static final String ANY_WORD = "_";
    private static final List<String> BEFORE_CONDITION = List.of("if", "for", "while", "with");
    private static final List<String> BEFORE_EXPRESSION = List.of(
            "await",
            "break",
            "case",
            "continue",
            "default",
            "delete",
            "do",
            "else",
            "in",
            "instanceof",
            "new",
            "of",
            "return",
            "throw",
            "typeof",
            "void",
            "yield");
    private static final Set<String> KEYWORD_STARTS = keywordStarts();

    /** What is being read, with its section of the lexical grammar (ECMAScript 2024). */
    enum Mode {
        /** {@code let a =} (12.7 and 12.8). */
        CODE,
        /** {@code a /}, which may open a comment, open a regular expression or divide (12.4, 12.8 and 12.9.5). */
        SLASH,
        /** {@code f('a} (12.9.4). */
        SINGLE_QUOTED,
        /** {@code f("a} (12.9.4). */
        DOUBLE_QUOTED,
        /** {@code f(`a} (12.9.6). */
        TEMPLATE,
        /** {@code f(`a$}, where a brace would open a substitution (12.9.6). */
        TEMPLATE_DOLLAR,
        /** {@code // a} (12.4) or {@code <!-- a} (B.1.1). */
        LINE_COMMENT,
        /** {@code /* a} (12.4). */
        BLOCK_COMMENT,
        /** {@code /* a *}, where a slash would end the comment (12.4). */
        BLOCK_COMMENT_STAR,
        /** {@code a = /b} (12.9.5). */
        REGEX,
        /** {@code a = /[b}, where a slash does not end the expression (12.9.5). */
        REGEX_CLASS
    }

    /** The kind of the last token, which decides what a slash means. */
    enum Before {
        /** {@code a =} or {@code return}: a slash opens a regular expression. */
        OPERATOR,
        /** {@code a} or {@code f()}: a slash divides. */
        OPERAND,
        /** {@code a.}: the next word is a property, even if it is spelled like a keyword. */
        DOT,
        /** {@code if}: a slash after the condition's closing parenthesis opens a regular expression. */
        CONDITION_KEYWORD
    }

    private static Set<String> keywordStarts() {
        Set<String> starts = new HashSet<>();
        for (List<String> keywords : List.of(BEFORE_CONDITION, BEFORE_EXPRESSION)) {
            for (String keyword : keywords) {
                for (int length = 1; length <= keyword.length(); length++) {
                    starts.add(keyword.substring(0, length));
                }
            }
        }
        return starts;
    }

    @Override
    public State next(char c) {
        if (escaped) {
            // A backslash before CRLF continues the line over both characters.
            return c == '\r' ? new ScriptState(mode, false, "\r", before, brackets) : in(mode);
        }
        return switch (mode) {
            case CODE -> code(c);
            case SLASH -> afterSlash(c);
            case SINGLE_QUOTED -> quoted(c, '\'');
            case DOUBLE_QUOTED -> quoted(c, '"');
            case TEMPLATE, TEMPLATE_DOLLAR -> template(c);
            case LINE_COMMENT -> endsLine(c) ? in(Mode.CODE) : this;
            case BLOCK_COMMENT, BLOCK_COMMENT_STAR ->
                c == '/' && mode == Mode.BLOCK_COMMENT_STAR
                        ? in(Mode.CODE)
                        : in(c == '*' ? Mode.BLOCK_COMMENT_STAR : Mode.BLOCK_COMMENT);
            case REGEX, REGEX_CLASS -> regex(c);
        };
    }

    private State code(char c) {
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
            return in(Mode.CODE);
        }
        if (isWordPart(c)) {
            return word(c);
        }
        char innermost = brackets.isEmpty() ? ' ' : brackets.charAt(brackets.length() - 1);
        return switch (c) {
            case '\'' -> literal(Mode.SINGLE_QUOTED);
            case '"' -> literal(Mode.DOUBLE_QUOTED);
            case '`' -> literal(Mode.TEMPLATE);
            case '/' -> in(Mode.SLASH);
            case '(', '{' -> {
                boolean condition = c == '(' && before == Before.CONDITION_KEYWORD;
                yield condition || !brackets.isEmpty() ? open(condition ? 'c' : c) : after("", Before.OPERATOR);
            }
            case ')' ->
                closed(innermost == 'c' || innermost == '(')
                        .after("", innermost == 'c' ? Before.OPERATOR : Before.OPERAND);
            // Dividing an object or a function is pointless, so a slash after a brace opens a regular expression.
            case '}' ->
                innermost == '$'
                        ? closed(true).literal(Mode.TEMPLATE)
                        : closed(innermost == '{').after("", Before.OPERATOR);
            case ']' -> after("", Before.OPERAND);
            case '.' -> after("", Before.DOT);
            case '<' -> after("<", Before.OPERATOR);
            case '!' -> after(token.equals("<") ? "<!" : "", Before.OPERATOR);
            case '+', '-' -> sign(String.valueOf(c));
            default -> after("", Before.OPERATOR);
        };
    }

    private static boolean isWordPart(char c) {
        return Ascii.ALPHANUMERIC.has(c) || c == '_' || c == '$' || c == '#' || c == '\\' || c >= 0x80;
    }

    private State word(char c) {
        if (token.equals(ANY_WORD)) {
            return this;
        }
        String word = !token.isEmpty() && isWordPart(token.charAt(0)) ? token + c : String.valueOf(c);
        if (before == Before.DOT || !KEYWORD_STARTS.contains(word)) {
            return after(ANY_WORD, Before.OPERAND);
        }
        if (BEFORE_CONDITION.contains(word)) {
            return after(word, Before.CONDITION_KEYWORD);
        }
        return after(word, BEFORE_EXPRESSION.contains(word) ? Before.OPERATOR : Before.OPERAND);
    }

    private State sign(String sign) {
        if (sign.equals("-") && token.startsWith("<!")) {
            return token.equals("<!-") ? in(Mode.LINE_COMMENT) : after("<!-", Before.OPERATOR);
        }
        return token.equals(sign) ? after("", Before.OPERAND) : after(sign, Before.OPERATOR);
    }

    private State afterSlash(char c) {
        if (c == '/' || c == '*') {
            return in(c == '/' ? Mode.LINE_COMMENT : Mode.BLOCK_COMMENT);
        }
        return slashResolved().next(c);
    }

    private ScriptState slashResolved() {
        return before == Before.OPERATOR ? literal(Mode.REGEX) : after("", Before.OPERATOR);
    }

    private State quoted(char c, char quote) {
        if (c == '\\') {
            return afterBackslash(mode);
        }
        boolean unterminated = c == '\r' || (c == '\n' && token.isEmpty());
        return in(c == quote || unterminated ? Mode.CODE : mode);
    }

    private State template(char c) {
        return switch (c) {
            case '\\' -> afterBackslash(Mode.TEMPLATE);
            case '`' -> in(Mode.CODE);
            case '$' -> in(Mode.TEMPLATE_DOLLAR);
            default -> c == '{' && mode == Mode.TEMPLATE_DOLLAR ? open('$') : in(Mode.TEMPLATE);
        };
    }

    private State regex(char c) {
        if (endsLine(c) || (c == '/' && mode == Mode.REGEX)) {
            return in(Mode.CODE);
        }
        return switch (c) {
            case '\\' -> afterBackslash(mode);
            case '[' -> in(Mode.REGEX_CLASS);
            case ']' -> in(Mode.REGEX);
            default -> this;
        };
    }

    public boolean isInQuotes() {
        return mode == Mode.SINGLE_QUOTED || mode == Mode.DOUBLE_QUOTED;
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }

    private ScriptState in(Mode newMode) {
        return newMode == mode && !escaped && token.isEmpty()
                ? this
                : new ScriptState(newMode, false, "", before, brackets);
    }

    private ScriptState literal(Mode newMode) {
        return new ScriptState(newMode, false, "", Before.OPERAND, brackets);
    }

    private ScriptState afterBackslash(Mode newMode) {
        return new ScriptState(newMode, true, "", before, brackets);
    }

    private ScriptState after(String newToken, Before kind) {
        return new ScriptState(Mode.CODE, false, newToken, kind, brackets);
    }

    private State open(char bracket) {
        return brackets.length() < DEEPEST
                ? new ScriptState(Mode.CODE, false, "", Before.OPERATOR, brackets + bracket)
                : new UnsafeText("in script that nests this deeply", "Assign the value to a variable further up");
    }

    private ScriptState closed(boolean matches) {
        return matches
                ? new ScriptState(mode, false, token, before, brackets.substring(0, brackets.length() - 1))
                : this;
    }

    /** The state that a value sees: a half-read token, such as a lone slash, is taken as finished. */
    private ScriptState settled() {
        return switch (mode) {
            case SLASH -> slashResolved();
            case TEMPLATE_DOLLAR -> in(Mode.TEMPLATE);
            case BLOCK_COMMENT_STAR -> in(Mode.BLOCK_COMMENT);
            default -> in(mode);
        };
    }

    @Override
    public Encoder encoder(ValueContext context) {
        if (escaped) {
            throw new Fault(
                    Code.UNSAFE_POSITION,
                    "a value cannot follow a backslash in script. Write two for a backslash, or remove it");
        }
        return switch (settled().mode) {
            case CODE ->
                new ScriptEncoder.Value(
                        context.pipe() == LastPipe.JSON,
                        context.carrier().readsEntities(),
                        context.next() == FollowingText.DOT_AND_LETTER);
            case LINE_COMMENT, BLOCK_COMMENT -> ScriptEncoder.LEFT_OUT;
            case REGEX, REGEX_CLASS -> throw refusal("Build it from a string: new RegExp({{value}})");
            default -> ScriptEncoder.STRING;
        };
    }

    @Override
    public List<State> after(Insert insert) {
        ScriptState settled = settled();
        if (settled.mode != Mode.CODE) {
            return insert == Insert.RAW ? List.of(settled) : List.of(this, settled);
        }
        ScriptState operand = after("", Before.OPERAND);
        // A nested template may have ended a statement, after which a slash opens a regular expression.
        return insert == Insert.CALL ? List.of(operand, after("", Before.OPERATOR)) : List.of(operand);
    }

    @Override
    public boolean mayEndAt(State end) {
        return end instanceof ScriptState other
                && !other.escaped
                && other.mode == settled().mode
                && brackets.equals(other.brackets);
    }

    @Override
    public String describe() {
        return switch (settled().mode) {
            case CODE -> "in script code";
            case TEMPLATE -> "in a script's template literal";
            case LINE_COMMENT, BLOCK_COMMENT -> "in a script's comment";
            case REGEX, REGEX_CLASS -> "in a regular expression";
            default -> "in a script's quoted string";
        };
    }
}
