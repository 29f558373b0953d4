package dev.pbars.internal.render;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A template with its layouts: what a renderer runs. */
public final class Page {
    private final Environment environment;
    private final Linked template;
    private final List<Linked> layouts;
    private final boolean layoutsTrusted;
    private final Function<String, Linked> fragments;
    private final Map<String, Object> header;

    /** The section to render in place of the whole page, or null. */
    private final @Nullable String section;

    /**
     * The layouts go from the innermost out. They are not trusted when a template that is not trusted picked one, since
     * that is a call like any other.
     */
    public Page(
            Environment environment,
            Linked template,
            List<Linked> layouts,
            boolean layoutsTrusted,
            Function<String, Linked> fragments) {
        this(environment, template, layouts, layoutsTrusted, fragments, mergedHeader(template, layouts), null);
    }

    private Page(
            Environment environment,
            Linked template,
            List<Linked> layouts,
            boolean layoutsTrusted,
            Function<String, Linked> fragments,
            Map<String, Object> header,
            @Nullable String section) {
        this.environment = environment;
        this.template = template;
        this.layouts = layouts;
        this.layoutsTrusted = layoutsTrusted;
        this.fragments = fragments;
        this.header = header;
        this.section = section;
    }

    /** The layouts' values stay when they are left off, so that a piece of a page renders alone as it does in place. */
    private static Map<String, Object> mergedHeader(Linked template, List<Linked> layouts) {
        Map<String, Object> all = new LinkedHashMap<>(template.plan().header());
        for (Linked layout : layouts) {
            for (Map.Entry<String, Object> entry : layout.plan().header().entrySet()) {
                all.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
        return all;
    }

    public Set<String> headerNames() {
        return header.keySet();
    }

    public Page withoutLayout() {
        return new Page(environment, template, List.of(), true, fragments, header, null);
    }

    public Page fragment(String name) {
        return new Page(environment, fragments.apply(name), List.of(), true, fragments, header, null);
    }

    /** The innermost section of that name alone, which is empty when neither the template nor a layout has one. */
    public Page section(String name) {
        return new Page(environment, template, layouts, layoutsTrusted, fragments, header, name);
    }

    /** Gives the output when there is no sink, and otherwise nothing. */
    public String render(@Nullable Object model, RenderSettings settings, Output.@Nullable Sink sink) {
        Output out = new Output(Buffers.take(), sink);
        Render render = new Render(environment, settings, model, out);
        try (render.values) {
            run(render);
            out.finish();
            return sink == null ? out.toString() : "";
        } catch (Output.SinkFailure failure) {
            throw failure.original();
        } catch (Fault fault) {
            throw fault.at(template.plan().start());
        } catch (StackOverflowError e) {
            throw Fault.stackOverflow().at(template.plan().start());
        } finally {
            Buffers.giveBack(out.buffer());
        }
    }

    private void run(Render render) {
        Linked current = template;
        Scope scope = enter(current, render);
        Budget budget = render.budgetFor(current.plan().trusted());
        for (int i = 0; i < layouts.size() && sectionOf(current) == null; i++) {
            Scope outer = enter(layouts.get(i), render);
            outer.frame.sections = scope.frame.sections;
            current.plan().content().handTo(outer.frame, scope, budget);
            current = layouts.get(i);
            scope = outer;
            budget = render.budgetFor(layoutsTrusted && current.plan().trusted());
        }
        current.plan().content().prepare(scope);
        Part part = section == null ? current.plan().content().body() : sectionOf(current);
        if (part != null) {
            render.run(part.op(), scope, budget);
        }
    }

    private @Nullable Part sectionOf(Linked linked) {
        return section == null ? null : linked.plan().content().sections().get(section);
    }

    private Scope enter(Linked linked, Render render) {
        Frame frame = new Frame(render, linked, null, null);
        frame.header = header;
        return new Scope(frame, render.model, null, null, false);
    }
}
