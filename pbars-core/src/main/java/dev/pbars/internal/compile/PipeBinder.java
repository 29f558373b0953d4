package dev.pbars.internal.compile;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.DirectStage;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.ForeignCalls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the pipe for one use, compiles its arguments and lets it prepare the literal ones. */
public final class PipeBinder {

    private final Rules rules;
    private final Locals locals;
    private final ExprCompiler expressions;

    PipeBinder(Rules rules, Locals locals, ExprCompiler expressions) {
        this.rules = rules;
        this.locals = locals;
        this.expressions = expressions;
    }

    Stage stage(Expr.PipeUse use, @Nullable String literalInput, Missing missing) {
        try {
            return bind(use, literalInput, missing);
        } catch (IllegalArgumentException e) {
            throw new Fault(Code.INVALID_ARGUMENT, use.name() + ": " + e.getMessage(), e).at(use.span());
        } catch (Exception e) {
            throw Fault.thrownBy("preparing the pipe " + use.name(), e).at(use.span());
        }
    }

    /** What a missing name does in an argument. One that is per item has a place of its own, which may be a test. */
    public static Missing missingIn(Expr.PipeUse use, PipeParameter parameter, Missing inResult) {
        if (!parameter.isPerItem()) {
            return inResult;
        }
        return Catalogue.inherits(use.name(), PipeTrait.TESTS_ITEMS) ? Missing.TESTED : Missing.FAILS;
    }

    private Stage bind(Expr.PipeUse use, @Nullable String literalInput, Missing missing) {
        Pipe pipe = rules.pipes().find(use.name());
        if (pipe == null) {
            throw unknown(use);
        }
        if (rules.sandboxed() && PipeDescription.of(pipe).has(PipeTrait.TRUSTED_ONLY)) {
            throw new Fault(Code.SANDBOX, use.span(), "the sandbox does not have the pipe " + use.name());
        }
        if (pipe instanceof DirectPipe direct) {
            return bindDirect(direct, use, literalInput, missing);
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
            arguments.put(parameter.name(), argument(parameter, given, missingIn(use, parameter, missing)));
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
            Map<String, String> given = Collections.unmodifiableMap(literals);
            Pipe bound = pipe instanceof DescribedPipe described
                    ? described.prepare(
                            new DescribedPipe.Literals(literalInput, given, leftOut, rules.options(), use.span()))
                    : Objects.requireNonNull(pipe.bind(given), "bind gave null");
            return new PipeStage(
                    use.span(),
                    bound,
                    Map.copyOf(arguments),
                    new PathLookups(rules, locals.visible()),
                    missing != Missing.FAILS,
                    expressions.isForMachines() && rules.pipes().builtIn(use.name()) != null);
        } catch (Fault fault) {
            throw fault.reworded(use.name() + ": " + fault.description()).at(culprit);
        }
    }

    private Stage bindDirect(DirectPipe pipe, Expr.PipeUse use, @Nullable String literalInput, Missing missing) {
        IdentityHashMap<Expr.PipeArgument, PipeParameter> parameters = new IdentityHashMap<>();
        PipeArguments.match(use, pipe.parameters())
                .forEach((parameter, given) -> given.forEach(argument -> parameters.put(argument, parameter)));
        List<@Nullable String> names = new ArrayList<>();
        List<Eval> values = new ArrayList<>();
        for (Expr.PipeArgument argument : use.arguments()) {
            names.add(argument.name());
            values.add(
                    PipeArguments.isData(argument, Objects.requireNonNull(parameters.get(argument)))
                            ? expressions.compile(Objects.requireNonNull(argument.data()), missing)
                            : new Eval.Constant(argument.literal()));
        }
        return new DirectStage(
                use.span(),
                pipe.call(literalInput, names),
                values.toArray(new Eval[0]),
                new PathLookups(rules, locals.visible()),
                missing != Missing.FAILS);
    }

    private Eval argument(PipeParameter parameter, List<Expr.PipeArgument> given, Missing missing) {
        List<Eval> values = new ArrayList<>(given.size());
        Map<String, Eval> named = new LinkedHashMap<>();
        for (Expr.PipeArgument argument : given) {
            Eval value = PipeArguments.isData(argument, parameter)
                    ? data(Objects.requireNonNull(argument.data()), parameter, missing)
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

    private Eval data(Expr expr, PipeParameter parameter, Missing missing) {
        if (!parameter.isPerItem()) {
            return expressions.compile(expr, missing);
        }
        locals.enterScope();
        try {
            return expressions.compile(expr, missing);
        } finally {
            locals.leaveScope();
        }
    }

    private Fault unknown(Expr.PipeUse use) {
        Set<String> known = rules.pipes().all().keySet();
        String habit = ForeignCalls.pipeFor(use.name());
        Optional<String> meant = known.contains(habit) ? Optional.of(habit) : Suggestions.closest(use.name(), known);
        String suggestion = meant.map(Suggestions::didYouMean).orElse("");
        if (use.name().equalsIgnoreCase("ThenBy")) {
            meant = Optional.empty();
            suggestion = ". OrderBy is stable, so sort by the second key first: OrderBy second | OrderBy first";
        }
        if (rules.options().customPipe(use.name()) != null || (rules.sandboxed() && suggestion.isEmpty())) {
            suggestion = ". The sandbox has only the built-in pipes and those that were allowed for it";
        }
        Fault fault = new Fault(
                Code.UNKNOWN_PIPE,
                use.span(),
                "unknown pipe '" + use.name() + "'"
                        + (suggestion.isEmpty()
                                ? ". Register it with CompilerOptions.customPipe, or as a Spring bean"
                                : suggestion));
        return meant.map(pipe -> fault.suggest(use.name(), pipe)).orElse(fault);
    }
}
