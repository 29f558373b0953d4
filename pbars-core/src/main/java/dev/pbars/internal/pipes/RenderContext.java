package dev.pbars.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the built-in pipes can ask beyond the public context. Every context that the engine makes is one. */
public interface RenderContext extends PipeContext {
    Values values();

    Converters converters();

    FormatContext formats();

    /** Whether the render was given its locale, as opposed to having that of the settings. */
    boolean hasOwnLocale();

    @Nullable
    Object variable(String name);

    /** The same place in the render, with these arguments in place of its own. */
    RenderContext withArguments(Map<String, @Nullable Object> arguments);

    /** The context for this value's custom converter, in which {@code toText} of it does not come back to that. */
    RenderContext converting(Object value);

    default Budget budget() {
        return values().budget();
    }
}
