package dev.pbars.internal.render;

import org.jspecify.annotations.Nullable;

/** A plan, with the templates that it calls as one scope sees them. */
public final class Linked {
    /** How a render reaches a template whose name it learns only then. */
    public interface Templates {
        /** Null when there is none and missing names are empty. */
        @Nullable
        Linked resolve(Plan caller, CallSite site, @Nullable String name);

        /** The text of the closest file of that name; it throws if there is none. */
        String file(Plan caller, String name);
    }

    /** How a render reaches this template's Mustache overrides, each compiled for the block that it replaces. */
    public interface OwnOverrides {
        Linked at(int start, CallSite block);
    }

    private final Plan plan;
    private final OwnOverrides overrides;
    private final Templates templates;
    private final @Nullable Linked[] callees;

    public Linked(Plan plan, Templates templates, OwnOverrides overrides) {
        this.plan = plan;
        this.overrides = overrides;
        this.templates = templates;
        this.callees = new Linked[plan.calls().size()];
    }

    public Plan plan() {
        return plan;
    }

    /** Templates can call each other in a circle, so the calls are filled in afterwards, before any render sees this. */
    public void link(CallSite site, @Nullable Linked callee) {
        callees[site.index()] = callee;
    }

    String file(String name) {
        return templates.file(plan, name);
    }

    public @Nullable Linked callee(int index) {
        return callees[index];
    }

    Linked override(int start, CallSite block) {
        return overrides.at(start, block);
    }

    public @Nullable Linked resolve(CallSite site, @Nullable String name) {
        return templates.resolve(plan, site, name);
    }
}
