package dev.pbars.internal.compile;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.ExpressionParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments that a {@link DirectPipe} has beyond those that the parser saw. Compiler and checker both go by this. */
public final class DirectArguments {
    private DirectArguments() {}

    /** Reads {@code a[0]=x} as a named argument. The parser cannot, since to other pipes that is a word of text. */
    public static Expr.PipeUse named(Expr.PipeUse use, Rules rules) {
        if (use.arguments().stream().noneMatch(DirectArguments::hidesName)
                || !(find(use, rules) instanceof DirectPipe pipe)
                || pipe.parameters().stream().noneMatch(PipeParameter::isNamed)) {
            return use;
        }
        return new Expr.PipeUse(
                use.span(),
                use.name(),
                use.arguments().stream()
                        .map(word -> hidesName(word) ? split(word.span(), rules) : word)
                        .toList());
    }

    private static @Nullable Pipe find(Expr.PipeUse use, Rules rules) {
        try {
            return rules.pipes().find(use.name());
        } catch (RuntimeException reportedWhenThePipeIsBound) {
            return null;
        }
    }

    private static boolean hidesName(Expr.PipeArgument word) {
        return word.bare()
                && word.name() == null
                && word.data() == null
                && word.span().text().indexOf('=') > 0;
    }

    private static Expr.PipeArgument split(Span word, Rules rules) {
        int equals = word.text().indexOf('=');
        String name = word.text().substring(0, equals);
        Span value = word.source().span(word.start() + equals + 1, word.end());
        String text = value.text();
        try {
            if (text.startsWith("[") && text.endsWith("]")) {
                Span inner = word.source().span(value.start() + 1, value.end() - 1);
                return new Expr.PipeArgument(word, name, null, ExpressionParser.parse(inner, rules.nesting()), false);
            }
            if (!text.startsWith("[") && !text.startsWith("'") && !text.startsWith("\"")) {
                return new Expr.PipeArgument(word, name, text, null, false);
            }
            if (ExpressionParser.parse(value, rules.nesting()) instanceof Expr.Literal quoted) {
                return new Expr.PipeArgument(word, name, String.valueOf(quoted.value()), null, false);
            }
        } catch (Fault fault) {
            throw needsQuotes(word, name);
        }
        throw needsQuotes(word, name);
    }

    private static Fault needsQuotes(Span word, String name) {
        return new Fault(
                Code.INVALID_SYNTAX, word, "before a value with spaces, this name needs quotes: '" + name + "'=…");
    }

    /** An argument for each placeholder of a literal input that reads data. Its name is the placeholder, braces and all. */
    public static List<Expr.PipeArgument> ofPlaceholders(Expr input, Expr.PipeUse use, Rules rules) {
        if (!(input instanceof Expr.Literal literal
                && literal.value() instanceof String text
                && text.indexOf('{') >= 0
                && find(use, rules) instanceof DirectPipe pipe)) {
            return List.of();
        }
        Set<@Nullable String> given = new HashSet<>();
        use.arguments().forEach(argument -> given.add(argument.name()));
        List<Expr.PipeArgument> added = new ArrayList<>();
        String written = input.span().text();
        int at = 0;
        for (String name : pipe.placeholders(text)) {
            String placeholder = "{" + name + "}";
            at = written.indexOf(placeholder, at);
            if (at >= 0 && !given.contains(name) && given.add(placeholder)) {
                int start = input.span().start() + at + 1;
                Span span = input.span().source().span(start, start + name.length());
                Expr path = path(span, rules);
                if (path != null) {
                    // An argument with no name is a map, which may have the value that the data lacks.
                    Expr data = given.contains(null) ? orNull(path) : path;
                    added.add(new Expr.PipeArgument(span, placeholder, null, data, false));
                }
            }
        }
        return added;
    }

    private static @Nullable Expr path(Span span, Rules rules) {
        try {
            Expr expr = ExpressionParser.parse(span, rules.nesting());
            PathLookups.requirePath(expr);
            return expr instanceof Expr.Literal ? null : expr;
        } catch (Fault notAPath) {
            return null;
        }
    }

    private static Expr orNull(Expr path) {
        Span span = path.span();
        return new Expr.Operations(
                span, path, List.of(new Expr.Operation(span, Expr.Operator.FALLBACK, new Expr.Literal(span, null))));
    }

    /** The use with all its arguments; {@code input} is null unless the pipe is the first of its pipeline. */
    static Expr.PipeUse complete(@Nullable Expr input, Expr.PipeUse written, Rules rules) {
        Expr.PipeUse use = named(written, rules);
        List<Expr.PipeArgument> added = input == null ? List.of() : ofPlaceholders(input, use, rules);
        if (added.isEmpty()) {
            return use;
        }
        List<Expr.PipeArgument> all = new ArrayList<>(use.arguments());
        all.addAll(added);
        return new Expr.PipeUse(use.span(), use.name(), List.copyOf(all));
    }
}
