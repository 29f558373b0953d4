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
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.syntax.Node;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A loaded template with the plans that were compiled from it. Scopes that do not override it share it. */
public final class Unit {
    private static final int MOST_FAULTS = 200;

    /** A plan with its errors, and then its warnings. One that has errors is only to be checked, never run. */
    record Compiled(Plan plan, List<Fault> faults) {}

    private final Template template;
    private final Rules rules;
    private final OnceMap<Variant, Compiled> plans = new OnceMap<>();
    private final LongConsumer charge;
    private volatile WeakReference<@Nullable Parsed> lastParsed = new WeakReference<>(null);

    private record Parsed(List<Node> tree, List<Fault> faults) {}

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

    /** Its tree, also when it has mistakes. */
    public List<Node> tree() {
        return parsed().tree();
    }

    /** Is kept until the next garbage collection, since a check reads it twice. */
    private Parsed parsed() {
        Parsed parsed = lastParsed.get();
        if (parsed == null) {
            List<Fault> faults = new ArrayList<>();
            List<Node> tree = List.of();
            try {
                tree = Trees.of(template, rules, faults::add);
            } catch (Fault fault) {
                faults.add(fault);
            }
            parsed = new Parsed(tree, faults);
            lastParsed = new WeakReference<>(parsed);
        }
        return parsed;
    }

    /** How it is compiled when it is rendered by name. */
    Variant asPage(@Nullable String fragment) {
        return new Variant(ownStart(), false, false, fragment, Variant.NO_OVERRIDE);
    }

    /** What an encoding template calls is encoded for the place of the call; any other goes by its own extension. */
    Variant asCalledFrom(CallSite site) {
        return asCalledFrom(site, Variant.NO_OVERRIDE);
    }

    Variant asCalledFrom(CallSite site, int override) {
        Position position = site.position().language() == Language.NONE ? ownStart() : site.position();
        return new Variant(position, site.indented() && position.language() != Language.HTML, true, null, override);
    }

    private Position ownStart() {
        return rules.environment().options().contextualEncoding()
                ? Position.startOf(TemplateNames.extension(template.name()))
                : Position.UNENCODED;
    }

    Compiled compiled(Variant variant) {
        return Objects.requireNonNull(plans.get(variant, wanted -> {
            // One scope's callers may ask for ever new positions, which must not leave the others without.
            if (plans.size() > LinkCost.MOST_VARIANTS) {
                plans.clear();
            }
            Compiled compiled = compile(wanted);
            charge.accept(compiled.plan().bytes());
            return compiled;
        }));
    }

    private Compiled compile(Variant variant) {
        Parsed parsed = parsed();
        List<Fault> faults = new ArrayList<>(parsed.faults());
        Plan plan;
        try {
            plan = PlanCompiler.compile(template, parsed.tree(), variant, rules, faults::add);
        } catch (Fault noSuchFragment) {
            throw faults.stream()
                    .filter(fault -> !fault.isWarning())
                    .findFirst()
                    .map(Fault::copy)
                    .orElse(noSuchFragment);
        }
        // A block whose end the parser had to guess may well leave a tag or a quote open.
        boolean guessed = !parsed.faults().stream().allMatch(Fault::isWarning);
        faults.removeIf(fault -> fault.isIgnored() || (guessed && fault.code() == Code.UNBALANCED_MARKUP));
        faults.sort(Comparator.comparing(Fault::isWarning));
        return new Compiled(plan, List.copyOf(faults.subList(0, Math.min(faults.size(), MOST_FAULTS))));
    }
}
