package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads pipelines and expressions. */
public final class ExpressionParser {
    private static final int LONGEST_NUMBER = 1000;

    private record Spelling(String text, Operator operator) {}

    /** By rising precedence; {@code not} lies between {@code and} and the comparisons. */
    private static final List<List<Spelling>> LEVELS = List.of(
            List.of(new Spelling("??", Operator.FALLBACK)),
            List.of(new Spelling("or", Operator.OR), new Spelling("||", Operator.OR)),
            List.of(new Spelling("and", Operator.AND), new Spelling("&&", Operator.AND)),
            List.of(
                    new Spelling("==", Operator.EQUAL),
                    new Spelling("!=", Operator.NOT_EQUAL),
                    new Spelling("<=", Operator.AT_MOST),
                    new Spelling(">=", Operator.AT_LEAST),
                    new Spelling("<", Operator.LESS),
                    new Spelling(">", Operator.GREATER),
                    new Spelling("in", Operator.IN),
                    new Spelling("not", Operator.NOT_IN)),
            List.of(new Spelling("+", Operator.PLUS), new Spelling("-", Operator.MINUS)),
            List.of(
                    new Spelling("*", Operator.TIMES),
                    new Spelling("/", Operator.DIVIDE),
                    new Spelling("%", Operator.REMAINDER)));

    private static final int COMPARISONS = 3;
    private static final List<String> FOREIGN_OPERATORS = List.of("===", "!==", "<>", "?:");

    private final Cursor in;
    private final int maxDepth;
    private final PathParser paths;
    private final CollectionParser collections;
    private int depth;
    private boolean aliasFollows;

    ExpressionParser(Cursor in, int maxDepth) {
        this.in = in;
        this.maxDepth = maxDepth;
        this.collections = new CollectionParser(in, this);
        this.paths = new PathParser(in, this, collections);
    }

    /** Reads the whole span as one pipeline. */
    public static Expr parse(Span span, int maxDepth) {
        Cursor in = Cursor.over(span);
        Expr expr = new ExpressionParser(in, maxDepth).pipeline();
        if (!in.skipSpaceToEnd()) {
            throw new Fault(
                    Code.INVALID_SYNTAX, in.here(), "unexpected '" + in.here().text() + "'");
        }
        return expr;
    }

    /** Reads the pipeline of an {@code #each} or {@code #with}, which the word {@code as} ends. */
    Expr pipelineBeforeAlias() {
        aliasFollows = true;
        return pipeline();
    }

    /** Like {@link #pipelineBeforeAlias}, where {@code item in items} can only be another language's loop. */
    Expr subjectBeforeAlias() {
        Expr subject = pipelineBeforeAlias();
        if ((subject instanceof Expr.Piped piped ? piped.input() : subject) instanceof Expr.Operations test
                && test.first() instanceof Expr.Name item
                && test.rest().get(0).operator() == Operator.IN) {
            Span word = test.rest().get(0).span();
            String items = in.from(word.end()).text().strip();
            throw new Fault(Code.FOREIGN_SYNTAX, word, ForeignSyntax.loop(item.name(), items));
        }
        return subject;
    }

    Expr pipeline() {
        in.skipSpace();
        int start = in.position();
        Expr input = expression();
        List<Expr.PipeUse> pipes = new ArrayList<>();
        while (in.take("|")) {
            pipes.add(pipe());
        }
        return pipes.isEmpty() ? input : new Expr.Piped(in.from(start), input, List.copyOf(pipes));
    }

    /** Reads a pipeline and the bracket that closes it; the opening one was just taken. */
    Expr bracketed(String closing) {
        int start = in.position() - 1;
        Expr inner = nested(this::pipeline);
        close(start, closing, inner);
        return inner;
    }

    /** Reads what is inside the bracket that was just taken. */
    <T> T nested(Supplier<T> inside) {
        int outerDepth = depth;
        boolean outerAliasFollows = aliasFollows;
        try {
            descend(in.from(in.position() - 1));
            aliasFollows = false;
            return inside.get();
        } finally {
            aliasFollows = outerAliasFollows;
            depth = outerDepth;
        }
    }

    /** Takes the bracket that closes the one at {@code start}, after the {@code last} value in it. */
    void close(int start, String closing, Expr last) {
        if (in.take(closing)) {
            return;
        }
        if (in.skipSpaceToEnd() && in.peek() >= 0) {
            Span opening = in.opening().source().span(start, start + 1);
            throw new Fault(
                    Code.INVALID_SYNTAX, opening, "this " + opening.text() + " is never closed. Add " + closing);
        }
        throw ForeignSyntax.leftOver(in, last.span(), false);
    }

    private void descend(Span at) {
        if (++depth > maxDepth) {
            throw Fault.limit("this expression is nested more than " + maxDepth + " deep", "nesting")
                    .at(at);
        }
    }

    private Expr.PipeUse pipe() {
        in.skipSpace();
        int start = in.position();
        if (in.at("|")) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
                    in.here(),
                    "an operator cannot follow a pipe. Put the pipeline in parentheses: (a | Pipe) or b");
        }
        String name = in.requireName("a pipe after the |, such as | ToUpper");
        Span span = in.from(start);
        if (in.at("(") || in.at(":")) {
            throw new Fault(Code.FOREIGN_SYNTAX, span, ForeignSyntax.pipeCall(in, span));
        }
        List<Expr.PipeArgument> arguments = new ArrayList<>();
        for (int end = in.position(); ; end = in.position()) {
            if (in.skipSpaceToEnd() || in.at("|") || in.at(")") || in.at("]") || (aliasFollows && in.takeWord("as"))) {
                in.moveTo(end);
                return new Expr.PipeUse(span, name, List.copyOf(arguments));
            }
            arguments.add(argument(false));
        }
    }

    /** Reads one argument; in a call of a template, parentheses also hold data. */
    Expr.PipeArgument argument(boolean ofTemplate) {
        int start = in.position();
        String name = !ofTemplate && in.atQuote() ? quotedName() : argumentName();
        if (in.atQuote()) {
            String literal = in.quoted();
            return new Expr.PipeArgument(in.from(start), name, literal, null, false);
        }
        if (in.takeHere("[")) {
            Expr data = collections.argument();
            return new Expr.PipeArgument(in.from(start), name, null, data, false);
        }
        if (ofTemplate && in.at("(")) {
            Expr data = paths.primary();
            return new Expr.PipeArgument(in.from(start), name, null, data, false);
        }
        Expr map = ofTemplate && collections.atMap() ? collections.mapUnlessWord() : null;
        if (map != null) {
            return new Expr.PipeArgument(in.from(start), name, null, map, false);
        }
        Span word = in.bareWord();
        String text = word.text();
        if (text.isEmpty()
                || (text.contains(in.opening().text()) && !in.opening().text().isEmpty())
                || (text.length() > 1 && ForeignSyntax.isCurlyQuote(text.charAt(0)))) {
            in.moveTo(word.start());
            throw in.unexpected("a value is missing here. Write a word, \"text\" or [data]");
        }
        if (text.length() > 1 && text.startsWith("(") && !text.contains(")")) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
                    word,
                    "a pipe's argument that is data goes in square brackets: [a + b]. Text goes in quotes");
        }
        return new Expr.PipeArgument(in.from(start), name, text, asData(word), true);
    }

    /** As in {@code 'a[0]'=[x]}. A lone {@code =} after the quote is an argument of its own. */
    private @Nullable String quotedName() {
        int start = in.position();
        String name = in.quoted();
        if (!in.at("==") && in.takeHere("=") && (in.atQuote() || in.at("[") || Cursor.isNamePart(in.peek()))) {
            return name;
        }
        in.moveTo(start);
        return null;
    }

    private @Nullable String argumentName() {
        int start = in.position();
        while (!in.name().isEmpty()) {
            int end = in.position();
            if (!in.at("==") && in.takeHere("=")) {
                return in.opening().source().text().substring(start, end);
            }
            if (!in.takeHere(":") && !in.takeHere(".")) {
                break;
            }
        }
        in.moveTo(start);
        return null;
    }

    /** A word in braces, such as <code>{id}</code>, is only text. */
    private @Nullable Expr asData(Span word) {
        try {
            return word.text().startsWith("{") ? null : parse(word, maxDepth);
        } catch (Fault notData) {
            return null;
        }
    }

    Expr expression() {
        // Most tags hold one plain name, which need not go down through every precedence.
        in.skipSpace();
        int start = in.position();
        String word = Character.isLetter(in.peek()) ? in.name() : "";
        boolean alone = !word.isEmpty() && in.atEnd();
        in.moveTo(start);
        if (alone) {
            return paths.word(start);
        }
        Expr condition = operations(0);
        if (!in.take("?")) {
            return condition;
        }
        if (in.at(".")) {
            throw new Fault(
                    Code.FOREIGN_SYNTAX,
                    in.from(in.position() - 1),
                    "there is no '?.', since a path through null is null already. Write a dot alone");
        }
        descend(in.here());
        Expr then = expression();
        if (!in.take(":")) {
            in.skipSpace();
            throw in.unexpected(
                    "the choice needs its other half. Write condition ? a : b, with any pipes in parentheses");
        }
        Expr otherwise = expression();
        depth--;
        return new Expr.Choice(in.from(start), condition, then, otherwise);
    }

    private Expr operations(int level) {
        if (level == LEVELS.size()) {
            return negation();
        }
        in.skipSpace();
        int start = in.position();
        if (level == COMPARISONS && takeNot()) {
            descend(in.from(start));
            Expr operand = operations(level);
            depth--;
            return new Expr.Not(in.from(start), operand);
        }
        Expr first = operations(level + 1);
        List<Expr.Operation> rest = new ArrayList<>(0);
        for (Spelling found = operator(level); found != null; found = operator(level)) {
            Span span = in.from(in.position() - found.text().length());
            if (found.operator() == Operator.NOT_IN && !in.takeWord("in")) {
                throw new Fault(
                        Code.INVALID_SYNTAX,
                        span,
                        "'not' stands before a condition, or in 'x not in xs'. To compare, write !=");
            }
            rest.add(new Expr.Operation(span, found.operator(), operations(level + 1)));
        }
        return rest.isEmpty() ? first : new Expr.Operations(in.from(start), first, List.copyOf(rest));
    }

    /** With nothing after it, {@code not} is a name, as it is in Mustache. */
    private boolean takeNot() {
        int start = in.position();
        if (in.takeHere("!") || (in.takeWord("not") && !in.at(".") && !in.skipSpaceToEnd())) {
            return true;
        }
        in.moveTo(start);
        return false;
    }

    private @Nullable Spelling operator(int level) {
        int before = in.position();
        if (!in.skipSpaceToEnd()) {
            for (String foreign : FOREIGN_OPERATORS) {
                if (in.at(foreign)) {
                    throw new Fault(Code.FOREIGN_SYNTAX, in.here(), ForeignSyntax.noOperator(foreign));
                }
            }
            for (Spelling spelling : LEVELS.get(level)) {
                String text = spelling.text();
                if (Character.isLetter(text.charAt(0)) ? in.takeWord(text) : in.takeHere(text)) {
                    return spelling;
                }
            }
        }
        in.moveTo(before);
        return null;
    }

    private Expr negation() {
        in.skipSpace();
        int start = in.position();
        boolean minus = in.takeHere("-");
        if (!minus && !in.takeHere("!")) {
            return in.peek() >= '0' && in.peek() <= '9' ? numberOrName() : paths.primary();
        }
        descend(in.from(start));
        Expr operand = negation();
        depth--;
        return minus ? new Expr.Negate(in.from(start), operand) : new Expr.Not(in.from(start), operand);
    }

    private Expr numberOrName() {
        int start = in.position();
        paths.digits();
        if (Cursor.isNamePart(in.peek())) {
            in.moveTo(start);
            return paths.primary();
        }
        int wholeEnd = in.position();
        if (!in.takeHere(".") || paths.digits().isEmpty()) {
            in.moveTo(wholeEnd);
        }
        return number(in.from(start));
    }

    static Expr number(Span span) {
        String text = span.text();
        if (text.length() > LONGEST_NUMBER) {
            throw new Fault(Code.INVALID_SYNTAX, span, "a number may have at most " + LONGEST_NUMBER + " digits");
        }
        if (text.contains(".")) {
            return new Expr.Literal(span, new BigDecimal(text));
        }
        if (text.length() < 10) {
            return new Expr.Literal(span, Integer.valueOf(text));
        }
        BigInteger whole = new BigInteger(text);
        if (whole.bitLength() < Integer.SIZE) {
            return new Expr.Literal(span, whole.intValue());
        }
        return new Expr.Literal(span, whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole);
    }
}
