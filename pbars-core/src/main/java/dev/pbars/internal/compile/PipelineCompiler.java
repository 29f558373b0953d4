package dev.pbars.internal.compile;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.BuiltInPipes;
import dev.pbars.internal.pipes.FormatPipe;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.pipes.PipeNames;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.PipeStage;
import dev.pbars.internal.render.Stage;
import dev.pbars.internal.render.Variables;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Habits;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Binds the pipes of a pipeline, and does the work of those that belong to the compiler. */
public final class PipelineCompiler {
    private static final List<PipeParameter> OF_DEFAULT = List.of(PipeParameter.required("value"));
    private static final List<String> TESTING = List.of("where", "any", "all");
    private static final List<String> LAZY = List.of("where", "select", "take", "skip", "distinct", "to");

    private final Rules rules;
    private final Locals names;
    private final ExprCompiler expressions;
    private final boolean called;

    PipelineCompiler(Rules rules, Locals names, ExprCompiler expressions, boolean called) {
        this.rules = rules;
        this.names = names;
        this.expressions = expressions;
        this.called = called;
    }

    /** What a missing name does in the input of the pipe at this index; piping one fails, unless into {@code Default}. */
    public static Missing missingBefore(List<Expr.PipeUse> pipes, int index) {
        return pipes.get(index).name().equalsIgnoreCase("Default") ? Missing.IS_NULL : Missing.FAILS;
    }

    /** What a missing name does in a pipe's argument; the tests of {@code Where} and its kin are conditions. */
    public static Missing missingIn(Expr.PipeUse use, PipeParameter parameter) {
        return parameter.isPerItem() && TESTING.contains(use.name().toLowerCase(Locale.ROOT))
                ? Missing.TESTED
                : Missing.FAILS;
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
        String last = tag.lastPipe() == null ? null : PipeNames.owned(tag.lastPipe());
        if (!(tag.value() instanceof Expr.Piped piped) || !("Raw".equals(last) || "Attributes".equals(last))) {
            return expressions.compile(tag.value(), Missing.FAILS);
        }
        PipeArguments.match(piped.last(), List.of());
        Eval value = compile(
                piped.input(), piped.pipes().subList(0, piped.pipes().size() - 1), rules.missing(Missing.FAILS), false);
        if (!"Raw".equals(last)) {
            return value;
        }
        if (rules.sandboxed() && (encoding || rules.options().contextualEncoding())) {
            throw new Fault(
                    piped.last().span(),
                    "the sandbox refuses Raw, and {{{ }}} which means the same. Write {{"
                            + piped.input().span().text() + "}}");
        }
        return encoding
                ? new Stage.Chain(
                        value, new Stage[] {new Stage.RawGuard(piped.last().span())})
                : value;
    }

    private Eval compile(Expr input, List<Expr.PipeUse> pipes, Missing missing, boolean streams) {
        if (pipes.isEmpty()) {
            return expressions.compile(input, missing);
        }
        boolean positional = isPosition(pipes.get(0));
        Eval value = positional ? position(input, pipes.get(0)) : expressions.compile(input, missingBefore(pipes, 0));
        List<Stage> stages = new ArrayList<>();
        for (int i = positional ? 1 : 0; i < pipes.size(); i++) {
            Expr.PipeUse use = pipes.get(i);
            boolean last = i == pipes.size() - 1;
            Stage stage = stage(use, last ? missing : rules.missing(missingBefore(pipes, i + 1)));
            if (stage instanceof PipeStage pipe && pipe.pipe() instanceof FormattingPipe && !stages.isEmpty()) {
                // A printing tag looks for a format that stands alone.
                value = new Stage.Chain(value, stages.toArray(new Stage[0]));
                stages.clear();
            }
            stages.add(stage);
            if (isBuiltIn(use)
                    && LAZY.contains(use.name().toLowerCase(Locale.ROOT))
                    && !(last ? streams : isBuiltIn(pipes.get(i + 1)))) {
                stages.add(new Stage.Collect(use.span()));
            }
        }
        return stages.isEmpty() ? value : new Stage.Chain(value, stages.toArray(new Stage[0]));
    }

    private boolean isBuiltIn(Expr.PipeUse use) {
        return rules.pipes().isBuiltIn(use.name())
                && BuiltInPipes.all().get(use.name()) instanceof MethodPipe
                && !use.name().equalsIgnoreCase("Json");
    }

    private static boolean isPosition(Expr.PipeUse use) {
        String owned = PipeNames.owned(use.name());
        return owned != null && Variables.ItemPosition.PIPES.contains(owned);
    }

    private Eval position(Expr input, Expr.PipeUse use) {
        String pipe = Objects.requireNonNull(PipeNames.owned(use.name()));
        int which = Variables.ItemPosition.PIPES.indexOf(pipe);
        PipeArguments.match(use, List.of());
        if (input instanceof Expr.This scope) {
            return new Variables.ItemPosition(use.span(), which, null, null, scope.up());
        }
        if (input instanceof Expr.Name name && name.up() == 0) {
            Local alias = names.find(name.name());
            if (alias == null ? called : alias.kind() == Local.Kind.SCOPE) {
                return new Variables.ItemPosition(use.span(), which, alias, Local.Key.of(name.name()), 0);
            }
        }
        throw Variables.ItemPosition.notAnItem(use.span(), pipe);
    }

    private Stage stage(Expr.PipeUse use, Missing missing) {
        String owned = PipeNames.owned(use.name());
        if (owned == null) {
            try {
                return bind(use, missing);
            } catch (IllegalArgumentException e) {
                throw new Fault(Fault.Kind.ORDINARY, use.name() + ": " + e.getMessage(), e).at(use.span());
            } catch (RuntimeException e) {
                throw Fault.thrownBy("preparing the pipe " + use.name(), e).at(use.span());
            }
        } else if (isPosition(use)) {
            throw Variables.ItemPosition.notAnItem(use.span(), owned);
        } else if (!owned.equals("Default")) {
            throw new Fault(
                    use.span(),
                    owned
                            + " must be the last pipe of a tag that prints, since it decides how that tag is encoded. Move it to the end");
        }
        Expr.PipeArgument fallback =
                PipeArguments.match(use, OF_DEFAULT).values().iterator().next().get(0);
        // A bare number or boolean keeps its type, so that (n | Default 0) + 1 is a sum.
        boolean typed = fallback.data() instanceof Expr.Literal literal
                && String.valueOf(literal.value()).equals(fallback.literal());
        Expr data = fallback.literal() == null || typed ? fallback.data() : null;
        return new Stage.Default(
                data == null ? new Eval.Constant(fallback.literal()) : expressions.compile(data, missing));
    }

    private Stage bind(Expr.PipeUse use, Missing missing) {
        Pipe pipe = rules.pipes().find(use.name());
        if (pipe == null) {
            throw unknown(use);
        }
        List<PipeParameter> parameters = pipe.parameters();
        Map<String, String> literals = new LinkedHashMap<>();
        Map<String, Eval> arguments = new HashMap<>();
        Set<String> leftOut = new HashSet<>();
        Span culprit = use.span();
        for (Map.Entry<PipeParameter, List<Expr.PipeArgument>> entry :
                PipeArguments.match(use, parameters).entrySet()) {
            PipeParameter parameter = entry.getKey();
            List<Expr.PipeArgument> given = entry.getValue();
            arguments.put(parameter.name(), argument(use, parameter, given));
            if (given.isEmpty() && !parameter.isVariadic() && !parameter.isNamed()) {
                leftOut.add(parameter.name());
            }
            if (!given.isEmpty()
                    && !parameter.isVariadic()
                    && !parameter.isNamed()
                    && !PipeArguments.isData(given.get(0), parameter)) {
                literals.put(parameter.name(), given.get(0).literal());
                culprit = literals.size() == 1 ? given.get(0).span() : use.span();
            }
        }
        try {
            Pipe bound = Objects.requireNonNull(pipe.bind(Collections.unmodifiableMap(literals)), "bind gave null");
            if (bound instanceof FormatPipe format
                    && rules.options().converterSettings().customConverters().values().stream()
                            .allMatch(converter -> converter.parameters().isEmpty())) {
                format.requireUsable();
            }
            return new PipeStage(
                    use.span(),
                    bound instanceof MethodPipe method ? method.leavingOut(leftOut) : bound,
                    Map.copyOf(arguments),
                    new PathLookups(rules, names.visible()),
                    missing != Missing.FAILS);
        } catch (Fault fault) {
            throw new Fault(fault.kind(), use.name() + ": " + fault.description(), fault.getCause()).at(culprit);
        }
    }

    private Eval argument(Expr.PipeUse use, PipeParameter parameter, List<Expr.PipeArgument> given) {
        List<Eval> values = new ArrayList<>(given.size());
        Map<String, Eval> named = new LinkedHashMap<>();
        for (Expr.PipeArgument argument : given) {
            Eval value = PipeArguments.isData(argument, parameter)
                    ? expressions.compile(Objects.requireNonNull(argument.data()), missingIn(use, parameter))
                    : new Eval.Constant(
                            parameter.isFlag()
                                    ? (Object) Boolean.parseBoolean(argument.literal())
                                    : argument.literal());
            values.add(value);
            named.put(String.valueOf(argument.name()), value);
        }
        if (parameter.isVariadic() || parameter.isNamed()) {
            return parameter.isNamed() ? new PipeStage.Named(named) : new PipeStage.Variadic(values);
        }
        if (values.isEmpty()) {
            return new Eval.Constant(parameter.defaultValue());
        }
        return parameter.isPerItem() ? new PipeStage.PerItem(values.get(0)) : values.get(0);
    }

    private Fault unknown(Expr.PipeUse use) {
        Set<String> known = rules.pipes().names();
        String habit = Habits.pipeFor(use.name());
        String suggestion =
                known.contains(habit) ? ". Did you mean '" + habit + "'?" : Suggestions.didYouMean(use.name(), known);
        if (rules.options().customPipe(use.name()) != null || (rules.sandboxed() && suggestion.isEmpty())) {
            suggestion = ". The sandbox has only the built-in pipes and those that were allowed for it";
        }
        return new Fault(
                use.span(),
                "unknown pipe '" + use.name() + "'"
                        + (suggestion.isEmpty()
                                ? ". Register it with CompilerOptions.customPipe, or as a Spring bean"
                                : suggestion));
    }
}
