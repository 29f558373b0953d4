package dev.pbars.internal.render;

import dev.pbars.internal.format.Culture;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.pipes.builtin.Moments;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.spi.Nonce;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one render that all its templates share. */
public final class Render {
    public final Environment environment;
    final Output out;
    public final Values values;
    public final @Nullable Object model;
    private final RenderSettings settings;

    /** Where the form tag that is being written starts, or -1. */
    public int formStart = -1;

    public final OpenControls controls = new OpenControls();

    /** The values of the Markdown block that is being written. */
    public @Nullable List<Op> holes;

    private @Nullable Map<String, @Nullable Object> supplied;
    private @Nullable Instant startTime;
    private @Nullable Object view;
    private @Nullable Culture culture;
    private @Nullable FormatContext formats;
    private @Nullable Budget untrusted;

    /** How often the output was held when the sandbox was entered, for as long as that runs. */
    private int holdsOutsideSandbox = Integer.MAX_VALUE;

    Render(Environment environment, RenderSettings settings, @Nullable Object model, Output out) {
        this.environment = environment;
        this.settings = settings;
        this.model = Values.unwrap(model);
        this.out = out;
        this.values = new Values(environment.models, environment.newBudget(true));
        values.budget().resume(out);
    }

    /**
     * What to throw for a failure at this place; {@code doing} is named if the application's code threw it. That may be
     * a checked exception which no method declares, from Kotlin or Lombok.
     */
    public static RuntimeException placed(Exception failure, Span span, String doing) {
        return failure instanceof Output.SinkFailure ofTheSink
                ? ofTheSink
                : Fault.thrownBy(doing, failure).at(span);
    }

    Locale locale() {
        return Objects.requireNonNullElse(settings.locale(), environment.locale);
    }

    boolean hasOwnLocale() {
        return settings.locale() != null;
    }

    public Culture culture() {
        if (culture == null) {
            culture = Culture.of(locale());
        }
        return culture;
    }

    public FormatContext formats() {
        if (formats == null) {
            FormatContext base = environment.formats();
            formats = settings.locale() == null && settings.timeZone() == null
                    ? base
                    : new FormatContext(
                            culture(), Objects.requireNonNullElse(settings.timeZone(), base.zone()), base.currency());
        }
        return formats;
    }

    /** The value, null, or {@link NameReader#ABSENT}. */
    public @Nullable Object variable(String name) {
        if (values.budget().isSandbox() && environment.hiddenFromSandbox.contains(name)) {
            return null;
        }
        Object value = settings.variables().get(name);
        if (value == null && !settings.variables().containsKey(name)) {
            value = environment.options.variables().getOrDefault(name, NameReader.ABSENT);
        }
        if (value == NameReader.ABSENT) {
            return name.equals("now") ? startTime() : name.equals("today") ? today() : value;
        }
        if (value instanceof Nonce nonce) {
            return values.budget().isSandbox() ? null : nonce.text();
        }
        return value instanceof Supplier<?> supplier ? supplied(name, supplier) : Values.unwrap(value);
    }

    /** The starter's view, which each of its pipes asks for. */
    @Nullable
    Object view() {
        if (view == null) {
            view = variable(RenderContext.VIEW);
        }
        return view;
    }

    Instant startTime() {
        if (startTime == null) {
            startTime = environment.options.clock().instant();
        }
        return startTime;
    }

    /** The day of {@code @now}, also where that is the application's. */
    private LocalDate today() {
        return Moments.now(
                        values.adapt(variable("now")),
                        this::startTime,
                        formats().zone())
                .toLocalDate();
    }

    /** Null also while the sandbox holds the output back, since it may then read the tag as text. */
    public @Nullable Nonce nonceForTags() {
        return settings.variables().get(Nonce.VARIABLE) instanceof Nonce nonce
                        && out.holds() <= holdsOutsideSandbox
                        && !environment.options.sandbox()
                ? nonce
                : null;
    }

    private @Nullable Object supplied(String name, Supplier<?> supplier) {
        if (supplied == null) {
            supplied = new HashMap<>();
        }
        if (!supplied.containsKey(name)) {
            supplied.put(name, Values.unwrap(supplier.get()));
        }
        return supplied.get(name);
    }

    public Set<String> variableNames() {
        Set<String> names = new TreeSet<>(settings.variables().keySet());
        names.addAll(environment.options.variables().keySet());
        names.removeIf(name -> name.contains(":"));
        return names;
    }

    /** The budget for a template. The sandbox, once entered, holds for all that is called from it. */
    public Budget budgetFor(boolean trusted) {
        if (trusted || values.budget().isSandbox()) {
            return values.budget();
        }
        if (untrusted == null) {
            untrusted = environment.newBudget(false);
        }
        return untrusted;
    }

    public void run(Op op, Scope scope, Budget budget) {
        Budget outer = values.budget();
        if (budget == outer) {
            op.run(scope);
            return;
        }
        int holds = holdsOutsideSandbox;
        if (budget.isSandbox()) {
            holdsOutsideSandbox = Math.min(holds, out.holds());
        }
        change(outer, budget);
        try {
            op.run(scope);
            out.checkLimit();
        } finally {
            holdsOutsideSandbox = holds;
            change(budget, outer);
        }
    }

    private void change(Budget from, Budget to) {
        from.pause(out);
        to.resume(out);
        values.use(to);
    }
}
