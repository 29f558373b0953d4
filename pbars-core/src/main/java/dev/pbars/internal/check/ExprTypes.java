package dev.pbars.internal.check;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.compile.BareWords;
import dev.pbars.internal.compile.DirectArguments;
import dev.pbars.internal.compile.PipeArguments;
import dev.pbars.internal.compile.PipeBinder;
import dev.pbars.internal.compile.PipelineCompiler;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.NameLookup;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Expr.Operator;
import dev.pbars.internal.syntax.LoopNames;
import dev.pbars.internal.values.Ordering;
import dev.pbars.internal.values.StaticType;
import dev.pbars.internal.values.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The types of expressions, through operators and pipes. */
final class ExprTypes {
    private static final StaticType TEXT = StaticType.of(String.class);
    private static final StaticType TRUTH = StaticType.of(Boolean.class);
    private static final StaticType NUMBER = StaticType.of(BigDecimal.class);

    private final Rules rules;
    private final PathTypes paths;
    private final Consumer<String> findFile;
    private final Consumer<Fault> problems;
    private final TypeListener listener;

    /** {@code findFile} throws if the template can include no file of that name. */
    ExprTypes(
            Rules rules, PathTypes paths, Consumer<String> findFile, Consumer<Fault> problems, TypeListener listener) {
        this.listener = listener;
        this.findFile = findFile;
        this.rules = rules;
        this.paths = paths;
        this.problems = problems;
    }

    StaticType of(Expr expr, TypeScope here, Missing usual) {
        StaticType type = paths.around(expr, here, rules.missing(usual), () -> shown(declared(expr, here, usual)));
        listener.typed(expr, type, here);
        return type;
    }

    /** Nobody can tell before a render what an adapter will give. */
    private StaticType shown(StaticType type) {
        return rules.environment().models().isAdapted(type.raw()) ? StaticType.UNKNOWN : type;
    }

    private StaticType declared(Expr expr, TypeScope here, Missing usual) {
        Missing missing = rules.missing(usual);
        if (expr instanceof Expr.Literal literal) {
            return literal.value() == null
                    ? StaticType.UNKNOWN
                    : StaticType.of(literal.value().getClass());
        } else if (expr instanceof Expr.Invalid) {
            return StaticType.UNKNOWN;
        } else if (expr instanceof Expr.Name name) {
            return paths.name(name, here, missing);
        } else if (expr instanceof Expr.This scope) {
            return here.scopes(scope.up()).stream().findFirst().orElse(StaticType.UNKNOWN);
        } else if (expr instanceof Expr.Root) {
            return here.root();
        } else if (expr instanceof Expr.Variable variable) {
            return variable.name().equals("key") && variable.up() == 0 && here.scope() != null
                    ? here.scope().key()
                    : StaticType.UNKNOWN;
        } else if (expr instanceof Expr.Steps path) {
            StaticType type = of(path.start(), here, missing);
            if (path.start() instanceof Expr.KeyOrList either
                    && mayBeKey(either, here)
                    && !path.steps().get(0).span().text().startsWith("[")) {
                type = StaticType.UNKNOWN;
            }
            for (Expr.Step step : path.steps()) {
                of(step.key(), here, missing);
                listener.stepped(type, step);
                type = paths.step(type, step, missing);
            }
            return type;
        } else if (expr instanceof Expr.ListOf list) {
            return StaticType.of(List.class, common(list.items(), here, Missing.FAILS));
        } else if (expr instanceof Expr.MapOf map) {
            return StaticType.of(Map.class, TEXT, common(map.entries().values(), here, Missing.FAILS));
        } else if (expr instanceof Expr.KeyOrList either) {
            return keyOrList(either, here, missing);
        } else if (expr instanceof Expr.Not not) {
            of(not.operand(), here, missing.tested());
            return TRUTH;
        } else if (expr instanceof Expr.Negate negate) {
            return LoopNames.variableFor(negate) == null ? of(negate.operand(), here, missing) : StaticType.UNKNOWN;
        } else if (expr instanceof Expr.Choice choice) {
            int before = paths.uncertain();
            of(choice.condition(), here, Missing.TESTED);
            Missing inBranch = paths.uncertain() > before ? Missing.IS_NULL : missing;
            return of(choice.then(), here, inBranch).or(of(choice.otherwise(), here, inBranch));
        } else if (expr instanceof Expr.Operations operations) {
            return operations(operations, here, missing);
        }
        Expr.Piped piped = (Expr.Piped) expr;
        List<Missing> along = PipelineCompiler.missingAlong(piped.pipes(), missing);
        StaticType type = of(PipelineCompiler.inputOf(piped.input(), piped.pipes()), here, along.get(0));
        if (piped.input() instanceof Expr.Literal literal && literal.value() instanceof String name) {
            lookForFile(piped.pipes().get(0), name, literal.span());
        }
        for (int i = 0; i < piped.pipes().size(); i++) {
            Expr.PipeUse use;
            try {
                use = DirectArguments.named(piped.pipes().get(i), rules);
            } catch (Fault reportedByTheCompiler) {
                return StaticType.UNKNOWN;
            }
            if (i == 0) {
                warnOfPlaceholders(piped.input(), use, here, along.get(1));
            }
            type = pipe(shown(type), use, here, along.get(i + 1));
        }
        return type;
    }

    private void lookForFile(Expr.PipeUse use, String name, Span span) {
        try {
            if (!rules.sandboxed()
                    && PipeDescription.of(rules.pipes().builtIn(use.name())).has(PipeTrait.READS_FILE)) {
                findFile.accept(name);
            }
        } catch (Fault fault) {
            problems.accept(fault.at(span));
        }
    }

    /** The type that all the items have. */
    private StaticType common(Collection<Expr> items, TypeScope here, Missing missing) {
        return items.stream()
                .map(item -> of(item, here, missing))
                .reduce(StaticType::or)
                .orElse(StaticType.UNKNOWN);
    }

    private boolean mayBeKey(Expr.KeyOrList either, TypeScope here) {
        return paths.find(either.key(), 0, here) != null;
    }

    private StaticType keyOrList(Expr.KeyOrList either, TypeScope here, Missing missing) {
        if (missing != Missing.FAILS
                && !either.names().isEmpty()
                && either.names().stream().allMatch(name -> paths.find(name.name(), name.up(), here) == null)) {
            return of(either.beforeFallback(), here, missing);
        }
        StaticType list = of(either.list(), here, missing);
        return list.item().equals(StaticType.UNKNOWN) && mayBeKey(either, here) ? StaticType.UNKNOWN : list;
    }

    /** A placeholder that nothing fills has never kept a template from passing its check. */
    private void warnOfPlaceholders(Expr input, Expr.PipeUse use, TypeScope here, Missing missing) {
        Consumer<Fault> warnings = fault -> problems.accept(fault.asWarning());
        for (Expr.PipeArgument placeholder : DirectArguments.ofPlaceholders(input, use, rules)) {
            new ExprTypes(rules, paths.reportingTo(warnings), findFile, warnings, TypeListener.NONE)
                    .of(Objects.requireNonNull(placeholder.data()), here, missing);
        }
    }

    private StaticType operations(Expr.Operations operations, TypeScope here, Missing missing) {
        Operator operator = operations.rest().get(0).operator();
        boolean logic = operator == Operator.AND || operator == Operator.OR;
        int before = paths.uncertain();
        List<StaticType> types = new ArrayList<>();
        for (int i = 0; i <= operations.rest().size(); i++) {
            boolean lenient =
                    (operator == Operator.FALLBACK && i < operations.rest().size())
                            || (logic && paths.uncertain() > before);
            Expr operand = operations.operand(i);
            Missing place = lenient ? Missing.IS_NULL : logic ? missing.tested() : missing;
            if (i > 0 && operations.rest().get(i - 1).operator().isMembership() && operand instanceof Expr.KeyOrList) {
                place = Missing.FAILS;
            }
            types.add(of(lenient && !logic ? operand.beforeFallback() : operand, here, place));
        }
        if (operator == Operator.FALLBACK) {
            return types.stream().reduce(StaticType::or).orElseThrow();
        } else if (operator.isMembership()) {
            return TRUTH;
        } else if (operator.compareTo(Operator.PLUS) < 0) {
            if (!logic && missing != Missing.FAILS) {
                warnOfAbsentName(operations.operand(0), types.get(1), here);
                warnOfAbsentName(operations.operand(1), types.get(0), here);
            }
            if (operator.compareTo(Operator.LESS) >= 0 && types.get(0).isUnlike(types.get(1))) {
                problems.accept(
                        Ordering.cannotOrder(types.get(0).name(), types.get(1).name())
                                .at(operations.rest().get(0).span()));
            }
            return TRUTH;
        }
        return types.contains(TEXT)
                ? TEXT
                : types.stream().allMatch(type -> Number.class.isAssignableFrom(type.raw()))
                        ? NUMBER
                        : StaticType.UNKNOWN;
    }

    /** In a condition a missing name is null, so one that was meant as a constant or a variable picks the wrong branch. */
    private void warnOfAbsentName(Expr operand, StaticType comparedWith, TypeScope here) {
        Expr start = operand instanceof Expr.Steps steps ? steps.start() : operand;
        if (!(start instanceof Expr.Name name)) {
            return;
        }
        String written = operand.span().text();
        String last = written.substring(written.lastIndexOf('.') + 1);
        String meant = NameLookup.VARIABLES_OF_TIME.contains(written)
                ? "@" + written
                : EnumCases.constantsOf(comparedWith).contains(last) ? "'" + last + "'" : null;
        if (meant != null && paths.find(name.name(), name.up(), here) == null) {
            problems.accept(new Fault(
                            Code.UNKNOWN_NAME,
                            operand.span(),
                            "unknown name '" + name.name() + "', so this compares with null. Write " + meant)
                    .suggest(written, meant)
                    .asWarning());
        }
    }

    private StaticType pipe(StaticType input, Expr.PipeUse use, TypeScope here, Missing missing) {
        if (CompilerPipe.named(use.name()) == CompilerPipe.DEFAULT
                && use.arguments().size() == 1) {
            warnOfBareWords(use, CompilerPipe.DEFAULT, here);
            Expr.PipeArgument fallback = use.arguments().get(0);
            return input.or(
                    fallback.literal() == null && fallback.data() != null ? of(fallback.data(), here, missing) : TEXT);
        }
        Pipe pipe;
        Map<PipeParameter, List<Expr.PipeArgument>> arguments;
        try {
            pipe = rules.pipes().find(use.name());
            if (pipe == null) {
                return StaticType.UNKNOWN;
            }
            arguments = PipeArguments.match(use, pipe.parameters());
        } catch (Exception reportedByTheCompiler) {
            return StaticType.UNKNOWN;
        }
        StaticType perItem = input.item();
        for (Map.Entry<PipeParameter, List<Expr.PipeArgument>> entry : arguments.entrySet()) {
            PipeParameter parameter = entry.getKey();
            for (Expr.PipeArgument argument : entry.getValue()) {
                if (PipeArguments.isData(argument, parameter)) {
                    TypeScope inner = parameter.isPerItem() ? here.inside(input.item(), null) : here;
                    StaticType type = of(
                            Objects.requireNonNull(argument.data()),
                            inner,
                            PipeBinder.missingIn(use, parameter, missing));
                    perItem = parameter.isPerItem() ? type : perItem;
                }
            }
        }
        warnOfBareWords(use, pipe, here);
        if (!(pipe instanceof DescribedPipe described)) {
            return StaticType.UNKNOWN;
        }
        if (described.description().has(PipeTrait.NEEDS_ITEMS)) {
            requireItems(input, use.name(), use.span());
        }
        Consumer<Fault> placed = fault -> problems.accept(fault.at(use.span()));
        try {
            return described.check(new DescribedPipe.Types(
                    use, input, perItem, rules.environment().converters(), placed));
        } catch (Fault fault) {
            placed.accept(fault);
            return StaticType.UNKNOWN;
        }
    }

    private void warnOfBareWords(Expr.PipeUse use, Pipe pipe, TypeScope here) {
        for (Expr.PipeArgument word : BareWords.of(use, pipe)) {
            if (paths.namesSomething(Objects.requireNonNull(word.data()), here)) {
                problems.accept(BareWords.warning(word));
            }
        }
    }

    void requireItems(StaticType type, String user, Span span) {
        if (type.hasNoItems()) {
            problems.accept(
                    Values.notASequence(user, type.name(), type.equals(TEXT)).at(span));
        }
    }
}
