package dev.pbars.internal.inferred;

import dev.pbars.internal.values.StaticType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the handlers of one view give it, taken together.
 *
 * @param handlers such as {@code OwnerController.show}
 * @param openBecause why the model may have more names than these; null when it has no others
 * @param asPage whether any handler renders the whole template with its layouts
 * @param parts what handlers render alone: fragments by name, and {@link #BODY}
 */
public record ViewModel(
        List<String> handlers,
        Map<String, Attribute> attributes,
        @Nullable String openBecause,
        boolean asPage,
        Set<String> parts) {
    /** The whole template without its layouts. */
    public static final String BODY = "";

    /** One name of the model, and the method that it came from. */
    public record Attribute(StaticType type, String origin) {}

    public boolean isComplete() {
        return openBecause == null;
    }
}
