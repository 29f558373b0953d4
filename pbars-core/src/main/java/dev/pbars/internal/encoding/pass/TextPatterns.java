package dev.pbars.internal.encoding.pass;

import dev.pbars.internal.encoding.TextPattern;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the literals of the template that an expression may give. A wrong guess does no harm, since an encoder keeps
 * only the literals' own text, and checks the rest.
 */
final class TextPatterns {
    private static final int MOST_PATTERNS = 16;
    private static final int MOST_LITERALS = 16;
    private static final int LONGEST_LITERAL = 1024;
    private static final List<TextPattern> DATA = List.of(TextPattern.DATA);

    private final Map<String, List<TextPattern>> names = new HashMap<>();

    /** Remembers what a {@code #let} or a parameter's default gives. */
    void note(Node node) {
        if (node instanceof Node.Let let) {
            note(let.name(), let.value());
        } else if (node instanceof Node.Param param && param.fallback() != null) {
            note(param.name(), param.fallback());
        }
    }

    private void note(String name, Expr value) {
        names.put(name, either(of(value), names.getOrDefault(name, DATA)));
    }

    List<TextPattern> of(Expr expr) {
        if (expr instanceof Expr.Literal literal && literal.value() instanceof String text) {
            return literal(text);
        }
        if (expr instanceof Expr.Name name) {
            return names.getOrDefault(name.name(), DATA);
        }
        if (expr instanceof Expr.Choice choice) {
            return either(of(choice.then()), of(choice.otherwise()));
        }
        if (expr instanceof Expr.Operations operations) {
            List<TextPattern> patterns = of(operations.first());
            for (Expr.Operation operation : operations.rest()) {
                patterns = switch (operation.operator()) {
                    case PLUS -> joined(patterns, of(operation.operand()));
                    case FALLBACK, OR, AND -> either(patterns, of(operation.operand()));
                    default -> DATA;
                };
            }
            return patterns;
        }
        return expr instanceof Expr.Piped piped ? throughPipes(piped) : DATA;
    }

    /** A pipe may give its input or one of its arguments, as {@code Default} does. */
    private List<TextPattern> throughPipes(Expr.Piped piped) {
        List<TextPattern> patterns = of(piped.input());
        for (Expr.PipeUse pipe : piped.pipes()) {
            for (Expr.PipeArgument argument : pipe.arguments()) {
                if (argument.literal() != null) {
                    patterns = either(patterns, literal(argument.literal()));
                } else if (argument.data() != null) {
                    patterns = either(patterns, of(argument.data()));
                }
            }
        }
        return patterns;
    }

    private static List<TextPattern> literal(String text) {
        return text.length() <= LONGEST_LITERAL ? List.of(new TextPattern(List.of(text))) : DATA;
    }

    private static List<TextPattern> either(List<TextPattern> some, List<TextPattern> others) {
        List<TextPattern> all = new ArrayList<>(some);
        for (TextPattern other : others) {
            if (all.size() < MOST_PATTERNS && !(isData(other) && hasData(some))) {
                all.add(other);
            }
        }
        return all;
    }

    private static boolean isData(TextPattern pattern) {
        return pattern.literals().equals(TextPattern.DATA.literals());
    }

    private static boolean hasData(List<TextPattern> patterns) {
        for (TextPattern pattern : patterns) {
            if (isData(pattern)) {
                return true;
            }
        }
        return false;
    }

    private static List<TextPattern> joined(List<TextPattern> starts, List<TextPattern> ends) {
        List<TextPattern> all = new ArrayList<>();
        for (TextPattern start : starts) {
            for (int i = 0; i < ends.size() && all.size() < MOST_PATTERNS; i++) {
                TextPattern both = start.followedBy(ends.get(i));
                boolean small = both.literals().size() <= MOST_LITERALS
                        && both.literals().get(start.literals().size() - 1).length() <= LONGEST_LITERAL;
                all.add(small ? both : TextPattern.DATA);
            }
        }
        return all;
    }
}
