package dev.pbars.internal.render;

import dev.pbars.internal.spi.LazyVariables;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a renderer's {@code with} methods have set. */
public record RenderSettings(
        @Nullable Locale locale, @Nullable ZoneId timeZone, Map<String, ?> variables) {
    public static final RenderSettings NONE = new RenderSettings(null, null, Map.of());

    public RenderSettings withLocale(Locale other) {
        return new RenderSettings(other, timeZone, variables);
    }

    public RenderSettings withTimeZone(ZoneId other) {
        return new RenderSettings(locale, other, variables);
    }

    public RenderSettings withVariables(Map<String, ?> more) {
        if (more instanceof LazyVariables && variables.isEmpty()) {
            return new RenderSettings(locale, timeZone, more);
        }
        Map<String, @Nullable Object> all = new HashMap<>(variables);
        all.putAll(more);
        return new RenderSettings(locale, timeZone, all);
    }
}
