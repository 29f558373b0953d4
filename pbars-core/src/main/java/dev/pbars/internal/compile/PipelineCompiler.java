package dev.pbars.internal.compile;

import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.FormatWarnings;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.FormatProbe;
import dev.pbars.internal.render.eval.ItemPosition;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the pipes of a pipeline, and does the work of those that belong to the compiler. */
public final class PipelineCompiler {

    private final Rules rules;
    private final Locals locals;
    private final ExprCompiler expressions;
    private final boolean called;

    PipelineCompiler(Rules rules, Locals locals, ExprCompiler expressions, boolean called) {
        this.rules = rules;
        this.locals = locals;
        this.expressions = expressions;
        this.called = called;
    }

    /**
     * What a missing name does in the value that enters each pipe, and last in the result. The pipeline's place decides,
     * but for all that comes before a {@code Default}.
     */
    public static List<Missing> missingAlong(List<Expr.PipeUse> pipes, Missing place) {
        Missing[] along = new Missing[pipes.size() + 1];
        along[pipes.size()] = place;
        for (int i = pipes.size() - 1; i >= 0; i--) {
            along[i] = CompilerPipe.named(pipes.get(i).name()) == CompilerPipe.DEFAULT ? Missing.IS_NULL : along[i + 1];
        }
        return Arrays.asList(along);
    }

    /** A pipeline's input, as its first pipe makes it read. */
    public static Expr inputOf(Expr input, List<Expr.PipeUse> pipes) {
        return CompilerPipe.named(pipes.get(0).name()) == CompilerPipe.DEFAULT ? input.beforeFallback() : input;
    }

    Eval value(Expr.Piped piped, Missing missing) {
        return compile(piped.input(), piped.pipes(), missing, false);
    }

    /** For a loop, which reads a lazy result as it comes. */
    Eval items(Expr expr) {
        return expr instanceof Expr.Piped piped
                ? compile(piped.input(), piped.pipes(), rules.missing(Missing.TESTED), true)
                : expressions.compile(expr, Missing.TESTED);
    }

    /** For a tag that prints, whose last pipe may be one that only picks the encoder. */
    Eval printed(Node.Print tag, boolean encoding) {
        Expr.Piped piped = tag.value() instanceof Expr.Piped written ? written : null;
        CompilerPipe last =
                piped == null ? null : CompilerPipe.named(piped.last().name());
        boolean raw = last == CompilerPipe.RAW;
        Eval value;
        Span place = tag.span();
        if (piped != null && (raw || (!tag.raw() && last == CompilerPipe.ATTRIBUTES))) {
            PipeArguments.match(piped.last(), List.of());
            List<Expr.PipeUse> before = piped.pipes().subList(0, piped.pipes().size() - 1);
            value = compile(piped.input(), before, rules.missing(Missing.FAILS), false);
            place = piped.last().span();
        } else {
            value = expressions.compile(tag.value(), Missing.FAILS);
        }
        if (!raw && !tag.raw()) {
            return value;
        }
        if (rules.sandboxed() && (encoding || rules.options().contextualEncoding())) {
            throw new Fault(
                    Code.SANDBOX,
                    place,
                    "the sandbox refuses Raw, and {{{ }}} which means the same. Write {{" + withoutRaw(tag.value(), raw)
                            + "}}");
        }
        return encoding ? new Stage.Chain(value, new Stage[] {new Stage.RawGuard(place)}) : value;
    }

    private static String withoutRaw(Expr value, boolean endsInRaw) {
        String text = value.span().text();
        return endsInRaw ? text.substring(0, text.lastIndexOf('|')).strip() : text;
    }

    private Eval compile(Expr input, List<Expr.PipeUse> pipes, Missing missing, boolean streams) {
        if (pipes.isEmpty()) {
            return expressions.compile(input, missing);
        }
        if (input instanceof Expr.Piped inner) {
            // One pipeline, so that parentheses do not make a list of a lazy result.
            List<Expr.PipeUse> all = new ArrayList<>(inner.pipes());
            all.addAll(pipes);
            return compile(inner.input(), all, missing, streams);
        }
        List<Missing> along = missingAlong(pipes, missing);
        boolean positional = isPosition(pipes.get(0));
        Eval value =
                positional ? position(input, pipes.get(0)) : expressions.compile(inputOf(input, pipes), along.get(0));
        List<Stage> stages = new ArrayList<>();
        for (int i = positional ? 1 : 0; i < pipes.size(); i++) {
            Expr.PipeUse use = DirectArguments.complete(i == 0 ? input : null, pipes.get(i), rules);
            boolean last = i == pipes.size() - 1;
            String literal = i == 0 && input instanceof Expr.Literal written && written.value() instanceof String text
                    ? text
                    : null;
            Stage stage = stage(use, literal, along.get(i + 1));
            stages.addAll(bareWords(use));
            stages.addAll(formatProbes(use, stage));
            warnOfQuotedTags(use);
            if (stage instanceof PipeStage pipe && pipe.pipe() instanceof FormattingPipe && !stages.isEmpty()) {
                // A printing tag looks for a format that stands alone.
                value = new Stage.Chain(value, stages.toArray(new Stage[0]));
                stages.clear();
            }
            stages.add(stage);
            if (PipeDescription.of(rules.pipes().builtIn(use.name())).has(PipeTrait.LAZY)
                    && !(last ? streams : readsLazily(pipes.get(i + 1)))) {
                stages.add(new Stage.Collect(use.span()));
            }
        }
        return stages.isEmpty() ? value : new Stage.Chain(value, stages.toArray(new Stage[0]));
    }

    private boolean readsLazily(Expr.PipeUse use) {
        return rules.pipes().builtIn(use.name()) instanceof MethodPipe pipe
                && !pipe.description().has(PipeTrait.KEEPS_INPUT);
    }

    private static boolean isPosition(Expr.PipeUse use) {
        CompilerPipe pipe = CompilerPipe.named(use.name());
        return pipe != null && pipe.isPosition();
    }

    private Eval position(Expr input, Expr.PipeUse use) {
        CompilerPipe which = Objects.requireNonNull(CompilerPipe.named(use.name()));
        PipeArguments.match(use, List.of());
        if (input instanceof Expr.This scope) {
            return new ItemPosition(use.span(), which, null, null, scope.up());
        }
        if (input instanceof Expr.Name name && name.up() == 0) {
            Local alias = locals.find(name.name());
            if (alias == null ? called : alias.kind() == Local.Kind.SCOPE) {
                return new ItemPosition(use.span(), which, alias, new Identifier(name.name()), 0);
            }
        }
        throw ItemPosition.notAnItem(use.span(), which);
    }

    private void warnOfQuotedTags(Expr.PipeUse use) {
        int first = Catalogue.inherits(use.name(), PipeTrait.REPLACES) ? 1 : 0;
        use.arguments().stream()
                .skip(first)
                .filter(argument -> !argument.bare())
                .forEach(argument -> QuotedTags.check(argument.span(), argument.literal(), expressions));
    }

    private List<Stage> bareWords(Expr.PipeUse use) {
        return use.arguments().isEmpty()
                ? List.of()
                : BareWords.probes(use, Objects.requireNonNull(rules.pipes().find(use.name())), locals, expressions);
    }

    /** Warns at once of what a literal format alone shows, or else gives a stage that looks at the values. */
    private List<Stage> formatProbes(Expr.PipeUse use, Stage stage) {
        FormatWarnings format = stage instanceof PipeStage pipe && pipe.pipe() instanceof FormattingPipe formatting
                ? formatting.warnings(use)
                : null;
        Fault warning =
                format == null ? null : format.ofLiteral(rules.environment().converters());
        if (warning != null) {
            expressions.warn(warning);
        }
        return format == null || warning != null ? List.of() : List.of(new FormatProbe(format));
    }

    private Stage stage(Expr.PipeUse use, @Nullable String literalInput, Missing missing) {
        CompilerPipe owned = CompilerPipe.named(use.name());
        if (owned == null) {
            return new PipeBinder(rules, locals, expressions).stage(use, literalInput, missing);
        } else if (isPosition(use)) {
            throw ItemPosition.notAnItem(use.span(), owned);
        } else if (owned != CompilerPipe.DEFAULT) {
            throw new Fault(
                    Code.MISPLACED_PIPE,
                    use.span(),
                    owned.pipeName()
                            + " must be the last pipe of a tag that prints, since it decides how that tag is encoded. Move it to the end");
        }
        Expr.PipeArgument fallback = PipeArguments.match(use, owned.parameters())
                .values()
                .iterator()
                .next()
                .get(0);
        Expr data = fallback.literal() == null || isTypedWord(fallback) ? fallback.data() : null;
        return new Stage.Default(
                data == null ? new Eval.Constant(fallback.literal()) : expressions.compile(data, missing));
    }

    /** A bare number or boolean that prints as it is written keeps its type, so that {@code (n | Default 0) + 1} is a sum. */
    private static boolean isTypedWord(Expr.PipeArgument word) {
        Expr unsigned = word.data() instanceof Expr.Negate negate ? negate.operand() : word.data();
        return unsigned instanceof Expr.Literal literal
                && (literal.value() instanceof Number || !(word.data() instanceof Expr.Negate))
                && String.valueOf(literal.value()).equals(literal.span().text());
    }
}
