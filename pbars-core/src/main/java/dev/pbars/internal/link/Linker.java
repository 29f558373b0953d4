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
            Unit unit,
            Linked linked,
            @Nullable Span call,
            @Nullable Work caller) {}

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
        Linking linking = new Linking();
        root = linking.reach(key, null, null);
        linking.finish();
        Map<Key, Linked> fresh = linking.fresh;
        if (!keep) {
            fresh.remove(key);
        }
        library.charge(300L * fresh.size());
        // An override is kept by its owner, which may be in no registry.
        fresh.keySet().removeIf(made -> made.variant.override() != Variant.NO_OVERRIDE);
        done.putAll(fresh);
        return root;
    }

    /** The work of one {@link #link}. */
    private final class Linking {
        private record ParentCall(Work work, CallSite site, Linked parent) {}

        final Map<Key, Linked> fresh = new HashMap<>();
        private final LinkCost cost = new LinkCost();
        private final Deque<Work> queue = new ArrayDeque<>();
        private final Deque<ParentCall> parents = new ArrayDeque<>();
        private final Map<Linked, Map<String, List<CallSite>>> blocks = new HashMap<>();

        Linked reach(Key key, @Nullable Span call, @Nullable Work caller) {
            Linked linked = done.getOrDefault(key, fresh.get(key));
            if (linked == null) {
                Unit unit = key.unit;
                linked = new Linked(
                        plan(key, cost), Linker.this, new OverrideLinks(unit, variant -> link(unit, variant, false)));
                fresh.put(key, linked);
                queue.add(new Work(unit, linked, call, caller));
            }
            return linked;
        }

        void finish() {
            while (!queue.isEmpty() || !parents.isEmpty()) {
                if (queue.isEmpty()) {
                    compileOverrides(parents.remove());
                    continue;
                }
                Work work = queue.remove();
                for (CallSite site : work.linked().plan().calls()) {
                    try {
                        linkCall(work, site);
                    } catch (Fault fault) {
                        report(fault.calledFrom(site.span()), work);
                    }
                }
            }
        }

        private void linkCall(Work work, CallSite site) {
            Unit unit = site.early() ? target(work.linked().plan(), site, site.name()) : null;
            if (unit == null) {
                return;
            }
            Linked callee = reach(new Key(unit, unit.asCalledFrom(site)), site.span(), work);
            work.linked().link(site, callee);
            Fault joined = CallRules.joinsLines(site, callee.plan());
            if (joined != null) {
                warn(joined);
            }
            NearMisses.find(site, callee.plan(), Linker.this::warn);
            if (!site.overrides().isEmpty()) {
                parents.add(new ParentCall(work, site, callee));
            }
            CallRules.verify(site, callee.plan(), fault -> {
                if (problems == null) {
                    throw fault;
                }
                problems.accept(fault.at(site.span()));
            });
        }

        /** Shows an override's mistakes as its template loads. It waits until the parent's own calls are linked. */
        private void compileOverrides(ParentCall call) {
            Unit unit = call.work().unit();
            Map<String, List<CallSite>> reachable = blocks.computeIfAbsent(call.parent(), OverrideLinks::blocksUnder);
            call.site().overrides().forEach((name, start) -> {
                for (CallSite block : reachable.getOrDefault(name, List.of())) {
                    try {
                        reach(new Key(unit, unit.asCalledFrom(block, start)), block.span(), call.work());
                    } catch (Fault fault) {
                        report(fault.calledFrom(block.span()), call.work());
                    }
                }
            });
        }
    }

    private Plan plan(Key key, LinkCost cost) {
        return cost.allow(key.unit, key.variant, () -> {
            Unit.Compiled compiled = key.unit.compiled(key.variant);
            for (Fault kept : compiled.faults()) {
                Fault fault = kept.copy();
                if (fault.isWarning()) {
                    warn(fault);
                } else if (problems != null) {
                    problems.accept(fault);
                } else {
                    throw fault;
                }
            }
            return compiled.plan();
        });
    }

    private void warn(Fault warning) {
        if (problems != null) {
            problems.accept(warning);
        } else {
            library.engine().environment().warnings().report(warning);
        }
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
