package dev.pbars.internal.render.hot;

import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.BareWordProbe;
import dev.pbars.internal.render.eval.CollectionLiterals;
import dev.pbars.internal.render.eval.Condition;
import dev.pbars.internal.render.eval.DirectStage;
import dev.pbars.internal.render.eval.FormatProbe;
import dev.pbars.internal.render.eval.NameLookup;
import dev.pbars.internal.render.eval.Operators;
import dev.pbars.internal.render.eval.PathSteps;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.render.eval.ShortPath;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.render.op.Attempt;
import dev.pbars.internal.render.op.Branches;
import dev.pbars.internal.render.op.Call;
import dev.pbars.internal.render.op.CopyText;
import dev.pbars.internal.render.op.PrintFormatted;
import dev.pbars.internal.render.op.PrintPath;
import dev.pbars.internal.render.op.PrintUrl;
import dev.pbars.internal.render.op.PrintValue;
import dev.pbars.internal.render.op.Printer;
import dev.pbars.internal.render.op.ScopedBlock;
import dev.pbars.internal.render.op.TextAndTags;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a hot plan for the classes that it has seen. Each specialized step checks its guess and falls back on the
 * general one, so both tiers behave alike. The JIT trusts the fields of records, so those serve as constants too.
 */
final class Specializer {
    /** A longer block spends its time in the instruction cache, not in dispatch. */
    private static final int LONGEST = 1000;

    private static final int LONGEST_CHAIN = 8;

    private static final Op SKIP = new Skip();

    private final HiddenClasses copies = new HiddenClasses();

    /** The JVM defines a class for each handle that is called often, so each getter and pipe has only one. */
    private final Map<Member, MethodHandle> handles = new ConcurrentHashMap<>();

    private final boolean strict;

    Specializer(boolean strict) {
        this.strict = strict;
    }

    /** How many classes it has defined that are still in use. */
    int classes() {
        return copies.count();
    }

    Op specialize(Op plan) {
        try {
            return op(plan);
        } catch (HiddenClasses.Unavailable | OutOfMemoryError | InternalError | LinkageError e) {
            // The JVM reports a full metaspace as any of these three, and the plan needs no new class.
            System.getLogger("dev.pbars.render")
                    .log(System.Logger.Level.DEBUG, "A hot template stays unspecialized", e);
            return plan;
        }
    }

    private Op op(Op op) {
        if (op instanceof Tiered tiered) {
            return tiered.specialize();
        } else if (op instanceof TextAndTags block && block.steps() <= LONGEST) {
            return sequence(block.asOps().stream().map(this::op).toList());
        } else if (op instanceof CopyText literal) {
            return literal.specialized();
        } else if (op instanceof PrintUrl print) {
            return new PrintUrl(print.pattern(), (DirectStage) stage(print.stage()), print.writer(), print.printer());
        } else if (op instanceof PrintPath print) {
            return print(print.asGeneral());
        } else if (op instanceof PrintValue print) {
            return print(print);
        } else if (op instanceof PrintFormatted print) {
            PrintFormatted.Known seen = print.seen();
            return seen == null || seen.format() == null
                    ? op
                    : (Op) copies.of(
                            HotPrint.class,
                            new HotPrint.Data(
                                    eval(print.input), print.stage, print.printer, seen.type(), seen.format()));
        } else if (op instanceof Branches branches && branches.tests().length <= LONGEST_CHAIN) {
            Op rest = op(branches.bodies()[branches.tests().length]);
            for (int i = branches.tests().length - 1; i >= 0; i--) {
                rest = (Op) copies.of(
                        HotBranch.class,
                        new HotBranch.Data(condition(branches.tests()[i]), op(branches.bodies()[i]), rest));
            }
            return rest;
        } else if (op instanceof ScopedBlock block) {
            return new ScopedBlock(
                    block.span(),
                    block.entry(),
                    eval(block.value()),
                    block.aliasSlot(),
                    op(block.body()),
                    op(block.otherwise()));
        } else if (op instanceof Assign assign) {
            return new Assign(assign.slot(), eval(assign.value()), assign.deferred());
        } else if (op instanceof Attempt attempt) {
            return new Attempt(op(attempt.body()), attempt.errorSlot(), op(attempt.otherwise()));
        } else if (op instanceof Call call) {
            return new Call(
                    call.site(),
                    call.name(),
                    op(call.arguments()),
                    call.newScope() == null ? null : eval(call.newScope()),
                    call.content());
        }
        return op;
    }

    private Op sequence(List<Op> ops) {
        if (ops.size() <= 1) {
            return ops.isEmpty() ? SKIP : ops.get(0);
        }
        List<Op> groups = new ArrayList<>();
        for (int from = 0; from < ops.size(); from += HotSequence.LENGTH) {
            Op[] group = new Op[HotSequence.LENGTH];
            for (int i = 0; i < group.length; i++) {
                group[i] = from + i < ops.size() ? ops.get(from + i) : SKIP;
            }
            groups.add(from + 1 == ops.size() ? group[0] : (Op) copies.of(HotSequence.class, group));
        }
        return sequence(groups);
    }

    private Op print(PrintValue print) {
        Printer printer = print.printer();
        Converters.Choice seen = printer.seen();
        Class<?> type = String.class;
        ValueFormat format = null;
        if (seen != null && printer.isPlain(seen)) {
            type = seen.type();
        } else if (seen != null && printer.escapes != null && seen.format(printer.machine) != null) {
            type = seen.type();
            format = seen.format(printer.machine);
        }
        return (Op) copies.of(HotPrint.class, new HotPrint.Data(eval(print.value()), null, printer, type, format));
    }

    private Condition condition(Condition condition) {
        return new Condition(condition.span(), eval(condition.value()));
    }

    private Eval eval(Eval eval) {
        if (eval instanceof ShortPath path) {
            return eval(path.general());
        } else if (eval instanceof NameLookup name && name.up() == 0) {
            return name(name);
        } else if (eval instanceof Local local && local.kind() == Local.Kind.VALUE) {
            return new Slot(local.slot());
        } else if (eval instanceof PathSteps path && path.steps().length <= LONGEST_CHAIN) {
            Eval value = eval(path.start());
            for (PathSteps.Step step : path.steps()) {
                value = step.reading() == null ? new Then(value, step) : read(step.span(), value, step.reading(), step);
            }
            return value;
        } else if (eval instanceof Stage.Chain chain && chain.stages().length <= LONGEST_CHAIN) {
            Eval value = eval(chain.input());
            for (Stage stage : chain.stages()) {
                if ((stage instanceof BareWordProbe || stage instanceof FormatProbe) && !strict) {
                    continue;
                }
                value = stage instanceof Operators.Binary binary
                        ? (Eval) copies.of(
                                HotOperation.class,
                                new HotOperation.Data(
                                        value,
                                        new Operators.Binary(
                                                binary.span(),
                                                binary.operator(),
                                                eval(binary.right()),
                                                binary.machine())))
                        : stage instanceof PipeStage pipe ? call(value, pipe(pipe)) : new Then(value, stage(stage));
            }
            return value;
        } else if (eval instanceof PipeStage.PerItem perItem) {
            return new PipeStage.PerItem(eval(perItem.value()));
        } else if (eval instanceof CollectionLiterals.ListOf list) {
            return list(list);
        } else if (eval instanceof CollectionLiterals.MapOf map) {
            return new CollectionLiterals.MapOf(map.keys(), list(map.values()));
        } else if (eval instanceof CollectionLiterals.KeyOrList either) {
            return new CollectionLiterals.KeyOrList(either.key(), eval(either.list()), either.names());
        } else if (eval instanceof Operators.Not not) {
            return new Operators.Not(condition(not.operand()));
        } else if (eval instanceof Operators.Choice choice) {
            return new Operators.Choice(condition(choice.condition()), eval(choice.then()), eval(choice.otherwise()));
        } else if (eval instanceof Operators.Logic logic && logic.operands().length <= LONGEST_CHAIN) {
            return logic(logic.stopsAt(), Arrays.asList(logic.operands()));
        } else if (eval instanceof Operators.Fallback fallback && fallback.operands().length <= LONGEST_CHAIN) {
            return Arrays.stream(fallback.operands())
                    .map(this::eval)
                    .reduce(OrElse::new)
                    .orElseThrow();
        }
        return eval;
    }

    private Eval logic(boolean stopsAt, List<Condition> operands) {
        Condition[] hot = operands.stream().map(this::condition).toArray(Condition[]::new);
        return hot.length == 2 || hot.length == 3
                ? new ShortLogic(stopsAt, hot[0], hot[1], hot.length == 3 ? hot[2] : null)
                : new Operators.Logic(stopsAt, hot);
    }

    private Stage stage(Stage stage) {
        if (stage instanceof DirectStage direct) {
            Eval[] arguments = Arrays.stream(direct.arguments()).map(this::eval).toArray(Eval[]::new);
            return new DirectStage(direct.span(), direct.call(), arguments, direct.lookups(), direct.mayBeMissing());
        }
        if (stage instanceof Operators.In in) {
            return new Operators.In(in.span(), in.negated(), eval(in.whole()));
        }
        return stage;
    }

    private CollectionLiterals.ListOf list(CollectionLiterals.ListOf list) {
        return list.items().size() > LONGEST_CHAIN
                ? list
                : new CollectionLiterals.ListOf(
                        list.span(), list.items().stream().map(this::eval).toList());
    }

    private Eval call(Eval input, PipeStage stage) {
        if (!(stage.pipe() instanceof MethodPipe pipe) || pipe.arguments() > MethodCall.MOST_ARGUMENTS) {
            return new Then(input, stage);
        }
        MethodHandle method = handles.computeIfAbsent(pipe.method(), member -> MethodCall.handle(pipe.method()));
        return (Eval) copies.of(HotCall.class, MethodCall.of(input, stage, pipe, method));
    }

    private PipeStage pipe(PipeStage stage) {
        Map<String, Eval> arguments = new HashMap<>();
        stage.arguments().forEach((name, value) -> arguments.put(name, eval(value)));
        return new PipeStage(
                stage.span(), stage.pipe(), arguments, stage.lookups(), stage.mayBeMissing(), stage.machine());
    }

    private Eval name(NameLookup name) {
        List<Class<?>> lacking = name.reading().seen().stream()
                .filter(NameReader.Access::lacksName)
                .<Class<?>>map(NameReader.Access::type)
                .toList();
        Eval owner = lacking.isEmpty()
                ? new Innermost(name.key().bit())
                : new Outer(name.key().bit(), lacking.toArray(new Class<?>[0]));
        return read(name.span(), owner, name.reading(), (ignored, scope) -> name.eval(scope));
    }

    /** One guess for each class that had the name, in the order first seen. */
    private Eval read(Span span, Eval target, NameReader reading, Stage general) {
        Stage stage = general;
        List<NameReader.Access> seen = reading.seen();
        for (int i = seen.size() - 1; i >= 0; i--) {
            NameReader.Access access = seen.get(i);
            Property property = access.property();
            if (property == null ? access.isMap() : !property.closed()) {
                MethodHandle getter = property == null
                        ? MethodHandles.identity(Object.class)
                        : handles.computeIfAbsent(property.member(), member -> property.handle());
                boolean guarded = property != null
                        && (!property.structural() || CharSequence.class.isAssignableFrom(access.type()));
                stage = (Stage) copies.of(
                        HotRead.class,
                        new HotRead.Data(
                                span,
                                target,
                                access.type(),
                                property,
                                getter,
                                reading.name(),
                                guarded,
                                property == null || property.mayBeOptional(),
                                stage));
            }
        }
        return stage instanceof Eval hot ? hot : new Then(target, stage);
    }

    private record Skip() implements Op {
        @Override
        public void run(Scope scope) {}
    }

    private record Slot(int slot) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return scope.frame.slot(slot);
        }
    }

    private record Then(Eval input, Stage stage) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return stage.apply(input.eval(scope), scope);
        }
    }

    /** Its operands are constants to the JIT, as the items of an array are not. */
    private record ShortLogic(
            boolean stopsAt,
            Condition first,
            Condition second,
            @Nullable Condition third) implements Eval {
        @Override
        public Object eval(Scope scope) {
            boolean stops = first.holds(scope) == stopsAt
                    || second.holds(scope) == stopsAt
                    || (third != null && third.holds(scope) == stopsAt);
            return stops == stopsAt;
        }
    }

    private record OrElse(Eval first, Eval second) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Object value = first.eval(scope);
            return scope.values().adapt(value) == null ? second.eval(scope) : value;
        }
    }

    /** The scope's value, unless a caller may have lent the name, which would come first. */
    private record Innermost(long bit) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return (scope.frame.inherited & bit) == 0 ? scope.value : null;
        }
    }

    /** Like {@link Innermost}, but passes over the scopes whose class is known to lack the name. */
    private record Outer(long bit, Class<?>[] lacking) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Scope level = (scope.frame.inherited & bit) == 0 ? scope : null;
            while (level != null && level.value != null && lacks(level.value.getClass())) {
                level = level.parent;
            }
            return level == null ? null : level.value;
        }

        private boolean lacks(Class<?> type) {
            for (Class<?> known : lacking) {
                if (known == type) {
                    return true;
                }
            }
            return false;
        }
    }
}
