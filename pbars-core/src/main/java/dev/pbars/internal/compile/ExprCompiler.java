package dev.pbars.internal.compile;

import dev.pbars.LineEnding;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.CollectionLiterals;
import dev.pbars.internal.render.eval.Condition;
import dev.pbars.internal.render.eval.LoopNameOrMinus;
import dev.pbars.internal.render.eval.NameLookup;
import dev.pbars.internal.render.eval.Operators;
import dev.pbars.internal.render.eval.PathSteps;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.render.eval.Variables;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Expr.Operator;
import dev.pbars.internal.syntax.LoopNames;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.NameReader;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Compiles expressions. Each is told what its place does with a missing name. */
final class ExprCompiler {
    private final Rules rules;
    private final Locals locals;
    private final boolean called;
    private final Consumer<Fault> warnings;
    private final boolean machine;
    private final PipelineCompiler pipelines;

    ExprCompiler(Rules rules, Locals locals, boolean called, Consumer<Fault> warnings) {
        this(rules, locals, called, warnings, false);
    }

    private ExprCompiler(Rules rules, Locals locals, boolean called, Consumer<Fault> warnings, boolean machine) {
        this.warnings = warnings;
        this.rules = rules;
        this.locals = locals;
        this.called = called;
        this.machine = machine;
        this.pipelines = new PipelineCompiler(rules, locals, this, called);
    }

    /** For a tag that a program reads, where {@code +} and the built-in pipes make text of the machine form. */
    ExprCompiler forMachines() {
        return new ExprCompiler(rules, locals, called, warnings, true);
    }

    boolean isForMachines() {
        return machine;
    }

    void warn(Fault warning) {
        warnings.accept(warning);
    }

    PipelineCompiler pipelines() {
        return pipelines;
    }

    Condition test(Expr expr) {
        return new Condition(expr.span(), compile(expr, Missing.TESTED));
    }

    Eval compile(Expr expr, Missing usual) {
        Missing missing = rules.missing(usual);
        if (expr instanceof Expr.Literal literal) {
            return new Eval.Constant(literal.value());
        } else if (expr instanceof Expr.Invalid) {
            return new Eval.Constant(null);
        } else if (expr instanceof Expr.Name name) {
            Local local = name.up() == 0 ? locals.find(name.name()) : locals.findOutside(name.name(), name.up());
            return local != null ? local : lookup(name.span(), name.name(), name.up(), missing);
        } else if (expr instanceof Expr.This scope) {
            return new Variables.This(scope.span(), scope.up(), missing);
        } else if (expr instanceof Expr.Root) {
            return Variables.ROOT;
        } else if (expr instanceof Expr.Variable variable) {
            return variable(variable, missing);
        } else if (expr instanceof Expr.Steps steps) {
            return steps(steps, missing);
        } else if (expr instanceof Expr.ListOf list) {
            return CollectionLiterals.list(list.span(), items(list.items()));
        } else if (expr instanceof Expr.MapOf map) {
            return CollectionLiterals.map(
                    map.span(),
                    List.copyOf(map.entries().keySet()),
                    items(map.entries().values()));
        } else if (expr instanceof Expr.KeyOrList either) {
            return keyOrList(either, missing);
        } else if (expr instanceof Expr.Not not) {
            return new Operators.Not(new Condition(not.span(), compile(not.operand(), missing.tested())));
        } else if (expr instanceof Expr.Negate negate) {
            Eval negated = new Stage.Chain(
                    compile(negate.operand(), missing), new Stage[] {new Operators.Negate(negate.span())});
            Expr ofLoop = LoopNames.variableFor(negate);
            return ofLoop == null
                    ? negated
                    : new LoopNameOrMinus(
                            compile(ofLoop, missing), compile(negate.operand(), Missing.IS_NULL), negated);
        } else if (expr instanceof Expr.Choice choice) {
            return new Operators.Choice(
                    test(choice.condition()), compile(choice.then(), missing), compile(choice.otherwise(), missing));
        } else if (expr instanceof Expr.Operations operations) {
            return operations(operations, missing);
        }
        return pipelines.value((Expr.Piped) expr, missing);
    }

    private List<Eval> items(Collection<Expr> items) {
        return items.stream().map(this::item).toList();
    }

    /** Constants stay constants here, so that a literal made of them is built once. */
    private Eval item(Expr item) {
        if (item instanceof Expr.Negate negate
                && negate.operand() instanceof Expr.Literal literal
                && literal.value() instanceof Number number) {
            return new Eval.Constant(Arithmetic.apply('-', 0, number));
        }
        Eval value = compile(item, Missing.FAILS);
        return value instanceof CollectionLiterals.KeyOrList either && either.list() instanceof Eval.Constant list
                ? list
                : value;
    }

    private Eval keyOrList(Expr.KeyOrList either, Missing missing) {
        boolean mayBeAbsentKey =
                missing != Missing.FAILS && either.names().stream().allMatch(name -> locals.find(name.name()) == null);
        List<NameLookup> names = either.names().stream()
                .filter(name -> mayBeAbsentKey)
                .map(name -> lookup(name.span(), name.name(), name.up(), missing))
                .toList();
        return new CollectionLiterals.KeyOrList(
                lookup(either.span(), either.key(), 0, missing), compile(either.list(), missing), names);
    }

    NameLookup lookup(Span span, String name, int up, Missing missing) {
        return new NameLookup(
                span,
                new NameReader(name),
                new Identifier(name),
                up,
                up <= locals.scopeDepth(),
                missing,
                locals.visible());
    }

    private Eval variable(Expr.Variable variable, Missing missing) {
        String name = variable.name();
        Local local = locals.find("@" + name);
        if (local != null) {
            return local;
        }
        Eval named = new Variables.Named(variable.span(), name, new Identifier("@" + name), missing);
        if (Variables.OF_LOOP.contains(name)) {
            return new Variables.OfLoop(Variables.OF_LOOP.indexOf(name), variable.up(), named);
        }
        return switch (name) {
            case "body" -> new Variables.OfBody();
            case "sections" -> new Variables.OfSections();
            case "newline" -> new Eval.Constant(rules.options().lineEnding() == LineEnding.CRLF ? "\r\n" : "\n");
            default -> named;
        };
    }

    private Eval steps(Expr.Steps path, Missing missing) {
        Eval start = compile(path.start(), missing);
        PathSteps.Step[] steps = new PathSteps.Step[path.steps().size()];
        for (int i = 0; i < steps.length; i++) {
            Expr.Step step = path.steps().get(i);
            NameReader reading = step.key() instanceof Expr.Literal key && key.value() instanceof String name
                    ? new NameReader(name)
                    : null;
            boolean section = i == 0 && start instanceof Variables.OfSections;
            steps[i] = new PathSteps.Step(
                    step.span(), compile(step.key(), missing), reading, section ? Missing.IS_NULL : missing);
        }
        return new PathSteps(start, steps);
    }

    private Eval operations(Expr.Operations operations, Missing missing) {
        List<Expr.Operation> rest = operations.rest();
        Operator operator = rest.get(0).operator();
        int count = rest.size() + 1;
        if (operator == Operator.FALLBACK) {
            Eval[] operands = new Eval[count];
            for (int i = 0; i < count; i++) {
                Expr operand = operations.operand(i);
                operands[i] =
                        i < count - 1 ? compile(operand.beforeFallback(), Missing.IS_NULL) : compile(operand, missing);
            }
            return new Operators.Fallback(operands);
        }
        if (operator == Operator.AND || operator == Operator.OR) {
            Condition[] operands = new Condition[count];
            for (int i = 0; i < count; i++) {
                operands[i] =
                        new Condition(operations.operand(i).span(), compile(operations.operand(i), missing.tested()));
            }
            return new Operators.Logic(operator == Operator.OR, operands);
        }
        Eval first = compile(operations.first(), missing);
        Stage[] stages = new Stage[rest.size()];
        for (int i = 0; i < stages.length; i++) {
            Expr.Operation next = rest.get(i);
            Expr right = next.operand();
            stages[i] = next.operator().isMembership()
                    ? new Operators.In(
                            next.span(),
                            next.operator() == Operator.NOT_IN,
                            right instanceof Expr.KeyOrList ? item(right) : compile(right, missing))
                    : new Operators.Binary(next.span(), next.operator(), compile(right, missing), machine);
        }
        return new Stage.Chain(first, stages);
    }
}
