package dev.pbars.internal.render.op;

import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Content;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Linked;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Overrides;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Budget;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code #template}, {@code #component}, and Mustache's parent and override; only a template takes {@code newScope}, and only a component content. */
public record Call(
        CallSite site,
        Eval name,
        Op arguments,
        @Nullable Eval newScope,
        @Nullable Content content) implements Op {
    @Override
    public void run(Scope scope) {
        if (site.isBlock()) {
            runOverride(scope);
            return;
        }
        Frame caller = scope.frame;
        Linked target = site.early() ? caller.template.callee(site.index()) : resolve(scope);
        if (target == null) {
            return;
        }
        arguments.run(scope);
        enter(
                target,
                scope,
                site.overrides().isEmpty()
                        ? caller.overrides
                        : new Overrides(caller.template, site.overrides(), caller.overrides));
    }

    /** The blocks inside an override are replaced by those who called its template, and not by its own siblings. */
    private void runOverride(Scope scope) {
        Overrides giver =
                Objects.requireNonNull(Overrides.find(scope.frame.overrides, Objects.requireNonNull(site.name())));
        Linked target;
        try {
            target = giver.linkedAt(site);
        } catch (Fault fault) {
            throw fault.calledFrom(site.span());
        }
        Frame frame = enter(target, scope, giver.outer());
        if (site.indent() != null && site.indented()) {
            scope.frame.atLineStart = frame.atLineStart;
        }
    }

    private @Nullable Linked resolve(Scope scope) {
        Object value = name.eval(scope);
        try {
            scope.values().budget().checkTime();
            return scope.frame.template.resolve(
                    site, value == null ? null : scope.context().forMachines(value));
        } catch (Fault fault) {
            throw fault.calledFrom(site.span());
        }
    }

    private Frame enter(Linked target, Scope scope, @Nullable Overrides overrides) {
        Render render = scope.frame.render;
        Budget budget = render.values.budget();
        Frame frame = new Frame(render, target, site, scope.frame);
        Scope inner = content == null ? nested(frame, scope) : new Scope(frame, null, null, scope.loop, false);
        if (content != null) {
            content.handTo(frame, scope, budget);
        } else {
            frame.overrides = overrides;
        }
        if (site.indent() != null && site.indented()) {
            byte[] outer = scope.frame.indent;
            frame.indent = Arrays.copyOf(outer, outer.length + site.indent().length);
            System.arraycopy(site.indent(), 0, frame.indent, outer.length, site.indent().length);
        }
        Plan plan = target.plan();
        try {
            budget.enterCall();
            try {
                plan.content().prepare(inner);
                render.run(plan.content().body().op(), inner, render.budgetFor(plan.trusted()));
            } finally {
                budget.leaveCall();
            }
        } catch (Fault fault) {
            throw fault.calledFrom(site.span());
        }
        return frame;
    }

    private Scope nested(Frame frame, Scope scope) {
        frame.body = scope.frame.body;
        frame.sections = scope.frame.sections;
        return newScope == null
                ? new Scope(frame, scope.value, scope.parent, scope.loop, scope.isItem)
                : new Scope(frame, newScope.eval(scope), scope, scope.loop, false);
    }
}
