package dev.pbars.internal.link;

import dev.pbars.internal.compile.PlanCompiler;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.compile.Variant;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.Position;
import dev.pbars.internal.load.OnceMap;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.source.Fault;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A loaded template with the plans that were compiled from it. Scopes that do not override it share it. */
public final class Unit {
    /** A template that calls itself ever deeper inside script or SVG would need plans without end. */
    private static final int MOST_VARIANTS = 512;

    private final Template template;
    private final Rules rules;
    private final OnceMap<Variant, Plan> plans = new OnceMap<>();

    Unit(Template template, Rules rules) {
        this.template = template;
        this.rules = rules;
    }

    public Template template() {
        return template;
    }

    public Rules rules() {
        return rules;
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
        return rules.setup().options().contextualEncoding() ? Position.startOf(template.name()) : Position.UNENCODED;
    }

    /** Like {@link #plan}, but a template with mistakes is compiled again, to report them all. */
    Plan checkedPlan(Variant variant, Consumer<Fault> problems) {
        try {
            return plan(variant);
        } catch (Fault first) {
            if (plans.size() >= MOST_VARIANTS) {
                throw first;
            }
            return PlanCompiler.compile(template, variant, rules, problems);
        }
    }

    Plan plan(Variant variant) {
        return Objects.requireNonNull(plans.get(variant, wanted -> {
            if (plans.size() > MOST_VARIANTS) {
                throw new Fault("the template is called at more than " + MOST_VARIANTS
                        + " different positions. Does it call itself inside a tag that it leaves open?");
            }
            return PlanCompiler.compile(template, wanted, rules, fault -> {
                throw fault;
            });
        }));
    }
}
