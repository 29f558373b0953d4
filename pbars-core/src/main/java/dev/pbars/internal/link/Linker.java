package dev.pbars.internal.link;

import dev.pbars.MissingNames;
import dev.pbars.internal.compile.Variant;
import dev.pbars.internal.load.Layouts;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Linked;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins plans to the templates that they call, for one library until that changes. */
public final class Linker implements Linked.Templates {
    /** A plan's identity. */
    private static final class Key {
        final Unit unit;
        final Variant variant;

        Key(Unit unit, Variant variant) {
            this.unit = unit;
            this.variant = variant;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && unit.equals(key.unit) && variant.equals(key.variant);
        }

        @Override
        public int hashCode() {
            return unit.hashCode() * 31 + variant.hashCode();
        }
    }

    /** A template whose calls are still to be linked, and the call that led to it. */
    private record Work(
            Linked linked, @Nullable Span call, @Nullable Work caller) {}

    final long generation;
    private final Library library;
    private final @Nullable Consumer<Fault> problems;
    private final Map<Key, Linked> done = new ConcurrentHashMap<>(4);
    private final Map<String, Page> pages = new ConcurrentHashMap<>(4);

    Linker(Library library, long generation, @Nullable Consumer<Fault> problems) {
        this.library = library;
        this.generation = generation;
        this.problems = problems;
    }

    /** The template of that name in its layouts, or null. */
    public @Nullable Page page(String given) {
        Page page = pages.get(given);
        String name = page == null ? TemplateNames.normalize(given) : null;
        if (name == null) {
            return page;
        }
        page = pages.get(name);
        Unit unit = page == null ? library.find(name) : null;
        if (unit != null) {
            page = withLayouts(unit, "");
            pages.put(name, page);
        }
        return page;
    }

    /** Like {@link #page}, for a plain name, but takes no {@code _layout.html} from above the folder. */
    @Nullable
    Page pageWithin(String folder, String name) {
        Unit unit = library.find(name);
        return unit == null ? null : withLayouts(unit, folder);
    }

    private Page withLayouts(Unit unit, String within) {
        Linked linked = link(unit, unit.asPage(null), true);
        List<Linked> layouts = new ArrayList<>();
        Template inner = unit.template();
        boolean trusted = true;
        for (Template layout : library.layoutsAround(
                inner, within, template -> asPage(template, unit).plan().wholePage())) {
            trusted &= inner.trusted() || !Layouts.namesLayout(inner);
            layouts.add(asPage(layout, unit));
            inner = layout;
        }
        return page(unit, linked, layouts, trusted, true);
    }

    private Linked asPage(Template template, Unit page) {
        Unit unit = template.name().equals(page.template().name()) ? page : library.find(template.name());
        if (unit == null) {
            throw MissingTemplates.of(template.name(), List.of(template.name()), library.engine());
        }
        return link(unit, unit.asPage(null), true);
    }

    /** The templates that were linked for a place other than ordinary text. */
    public Set<String> calledOutsideText() {
        return done.keySet().stream()
                .filter(key ->
                        !key.variant.position().equals(key.unit.asPage(null).position()))
                .map(key -> key.unit.template().name())
                .collect(Collectors.toSet());
    }

    /** A template that is in no registry, and so is not kept. */
    Page alone(Unit unit) {
        return page(unit, link(unit, unit.asPage(null), false), List.of(), true, false);
    }

    private Page page(Unit unit, Linked linked, List<Linked> layouts, boolean layoutsTrusted, boolean keep) {
        return new Page(
                library.engine().environment(),
                linked,
                layouts,
                layoutsTrusted,
                fragment -> library.engine()
                        .guarded(unit.template().name(), null, () -> link(unit, unit.asPage(fragment), keep)));
    }

    @Override
    public @Nullable Linked resolve(Plan caller, CallSite site, @Nullable String name) {
        Unit unit = target(caller, site, name);
        if (unit == null) {
            return null;
        }
        Linked linked = link(unit, unit.asCalledFrom(site), true);
        CallRules.verify(site, linked.plan(), fault -> {
            throw fault;
        });
        return linked;
    }

    @Override
    public String file(Plan caller, String name) {
        return library.files().closest(caller.name(), name);
    }

    private @Nullable Unit target(Plan caller, CallSite site, @Nullable String name) {
        Unit unit = name == null ? null : library.resolve(caller.name(), name);
        if (unit != null
                || (library.engine().environment().options().missingNames() == MissingNames.EMPTY
                        && !site.isComponent())) {
            return unit;
        }
        if (name == null) {
            throw new Fault(Code.INVALID_VALUE, "the template's name is null. Test it first with {{#if …}}");
        }
        throw MissingTemplates.of(name, Library.candidates(caller.name(), name), library.engine());
    }

    /** Links all that the template reaches before any of it is shared, with a queue and not the stack. */
    private Linked link(Unit unit, Variant variant, boolean keep) {
        Key key = new Key(unit, variant);
        Linked root = done.get(key);
        if (root != null) {
            return root;
        }
        LinkCost cost = new LinkCost();
        root = new Linked(plan(key, cost), this);
        Map<Key, Linked> fresh = new HashMap<>();
        fresh.put(key, root);
        Deque<Work> queue = new ArrayDeque<>();
        queue.add(new Work(root, null, null));
        while (!queue.isEmpty()) {
            Work work = queue.remove();
            for (CallSite site : work.linked().plan().calls()) {
                try {
                    linkCall(work, site, fresh, queue, cost);
                } catch (Fault fault) {
                    report(fault.calledFrom(site.span()), work);
                }
            }
        }
        if (!keep) {
            fresh.remove(key);
        }
        library.charge(300L * fresh.size());
        done.putAll(fresh);
        return root;
    }

    private void linkCall(Work work, CallSite site, Map<Key, Linked> fresh, Deque<Work> queue, LinkCost cost) {
        Unit unit = site.early() ? target(work.linked().plan(), site, site.name()) : null;
        if (unit == null) {
            return;
        }
        Key key = new Key(unit, unit.asCalledFrom(site));
        Linked callee = done.getOrDefault(key, fresh.get(key));
        if (callee == null) {
            callee = new Linked(plan(key, cost), this);
            fresh.put(key, callee);
            queue.add(new Work(callee, site.span(), work));
        }
        work.linked().link(site, callee);
        CallRules.verify(site, callee.plan(), fault -> {
            if (problems == null) {
                throw fault;
            }
            problems.accept(fault.at(site.span()));
        });
    }

    private Plan plan(Key key, LinkCost cost) {
        return cost.allow(key.unit, () -> {
            Unit.Compiled compiled = key.unit.compiled(key.variant);
            for (Fault kept : compiled.faults()) {
                Fault fault = kept.copy();
                if (problems != null) {
                    problems.accept(fault);
                } else if (fault.isWarning()) {
                    library.engine().environment().warnings().report(fault);
                } else {
                    throw fault;
                }
            }
            return compiled.plan();
        });
    }

    /** The sources of all that was linked. */
    public Set<Source> sources() {
        return done.keySet().stream().map(key -> key.unit.template().source()).collect(Collectors.toSet());
    }

    private void report(Fault fault, Work from) {
        for (Work work = from; work != null && work.call() != null; work = work.caller()) {
            fault.calledFrom(work.call());
        }
        if (problems == null) {
            throw fault;
        }
        problems.accept(fault);
    }
}
