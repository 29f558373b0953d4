package dev.pbars.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.spi.FormControls;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Values;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the built-in pipes and the starter's can ask beyond the public context. Every context that the engine makes is one. */
public interface RenderContext extends PipeContext {
    /** The variable that only the render of a web view has. */
    String VIEW = "pbars:view";

    Values values();

    /** What the clock showed when this render first asked. */
    Instant startTime();

    /** The text of the file that this template means by the name; it throws if there is none. */
    String file(String name);

    Converters converters();

    FormatContext formats();

    /** Whether the render was given its locale, as opposed to having that of the settings. */
    boolean hasOwnLocale();

    /** One of the render's variables, also one that no template can spell; null when there is none. */
    @Nullable
    Object variable(String name);

    /** The same place in the render, with these arguments in place of its own. */
    RenderContext withArguments(Map<String, @Nullable Object> arguments);

    /** The context for this value's custom converter, in which {@code toText} of it does not come back to that. */
    RenderContext converting(Object value);

    FormControls formControls();

    /** The tag that called the template which is running; null when none did. */
    @Nullable
    Span callSite();

    /** Takes a warning that has its place. It is logged once, or thrown if the compiler is strict. */
    void warn(Fault warning);

    default Budget budget() {
        return values().budget();
    }

    /** What a value that is about to be printed is shown as: its converter comes before its adapter. */
    default @Nullable Object printable(@Nullable Object value) {
        return value != null && converters().choose(value.getClass()).adapted() ? values().adapt(value) : value;
    }

    /** The value as URLs and attributes print it: {@code 1234.5}, {@code true}, ISO 8601. */
    String forMachines(Object value);

    /** As {@link #forMachines}, but an enum is written as the application reads it back from a request. */
    String forRequests(Object value);

    String json(@Nullable Object value);

    /** The items of a sequence, within the limits, or else the value alone. Nulls are left out. */
    default List<Object> itemsOf(@Nullable Object given) {
        Object value = printable(given);
        if (value == null || !values().isSequence(value)) {
            return value == null ? List.of() : List.of(value);
        }
        return values().list(value, "the pipe").stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** Reads {@code owner.name} as the template itself would, the sandbox's rules included; null when it is absent. */
    default @Nullable Object property(Object owner, String name) {
        Object value = new NameReader(name).read(owner, values());
        return value == NameReader.ABSENT ? null : value;
    }

    static RenderContext of(PipeContext context) {
        return (RenderContext) context;
    }
}
