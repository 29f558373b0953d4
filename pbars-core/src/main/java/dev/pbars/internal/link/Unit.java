package dev.pbars.internal.link;

import dev.pbars.internal.compile.PlanCompiler;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.compile.Trees;
import dev.pbars.internal.compile.Variant;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.load.OnceMap;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A loaded template with the plans that were compiled from it. Scopes that do not override it share it. */
public final class Unit {
    private final Template template;
    private final Rules rules;
    private final OnceMap<Variant, Plan> plans = new OnceMap<>();
    private final LongConsumer charge;
    private volatile WeakReference<@Nullable List<Node>> lastTree = new WeakReference<>(null);

    /** {@code charge} is told the size of each plan that is kept. */
    Unit(Template template, Rules rules, LongConsumer charge) {
        this.charge = charge;
        this.template = template;
        this.rules = rules;
    }

    public Template template() {
        return template;
    }

    public Rules rules() {
        return rules;
    }

    /** Its tree. One with no mistakes is kept until the next garbage collection, since a check reads it twice. */
    public List<Node> tree(Consumer<Fault> problems) {
        List<Node> tree = lastTree.get();
        if (tree == null) {
            List<Fault> faults = new ArrayList<>();
            tree = Trees.of(template, rules, fault -> {
                faults.add(fault);
                problems.accept(fault);
            });
            lastTree = new WeakReference<>(faults.isEmpty() ? tree : null);
        }
        return tree;
    }

    /** How it is compiled when it is rendered by name. */
    Variant asPage(@Nullable String fragment) {
        return new Variant(ownStart(), false, false, fragment);
    }

    /** What an encoding template calls is encoded for the place of the call; any other goes by its own extension. */
    Variant asCalledFrom(CallSite site) {
        Position position = site.position().language() == Language.NONE ? ownStart() : site.position();
        return new Variant(position, site.indented() && position.language() != Language.HTML, true, null);
    }

    private Position ownStart() {
        return rules.setup().options().contextualEncoding()
                ? Position.startOf(TemplateNames.extension(template.name()))
                : Position.UNENCODED;
    }

    /** Like {@link #plan}, but a template with mistakes is compiled again, to report them all. */
    Plan checkedPlan(Variant variant, Consumer<Fault> problems) {
        try {
            return plan(variant);
        } catch (Fault first) {
            return PlanCompiler.compile(template, tree(problems), variant, rules, problems);
        }
    }

    Plan plan(Variant variant) {
        return Objects.requireNonNull(plans.get(variant, wanted -> {
            // One scope's callers may ask for ever new positions, which must not leave the others without.
            if (plans.size() > LinkCost.MOST_VARIANTS) {
                plans.clear();
            }
            Consumer<Fault> stop = fault -> {
                throw fault;
            };
            Plan plan = PlanCompiler.compile(template, tree(stop), wanted, rules, stop);
            charge.accept(plan.bytes());
            return plan;
        }));
    }
}
