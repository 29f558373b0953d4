package dev.pbars.spring.internal.settings;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mistake in the application's configuration, which stops start-up. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String description;
    private final String action;

    public SetupException(String description, String action) {
        super(description + " " + action);
        this.description = description;
        this.action = action;
    }

    public static SetupException badProperty(String property, Object value, @Nullable String reason) {
        return new SetupException(
                "The property " + property + " cannot be '" + value + "': " + reason
                        + (reason != null && reason.endsWith("?") ? "" : "."),
                "Correct " + property + ", or remove it.");
    }

    /** Hands a property that is set to the engine, and names the property if the engine refuses it. */
    public static <T> void applyProperty(String property, @Nullable T value, Consumer<T> setting) {
        if (value == null) {
            return;
        }
        try {
            setting.accept(value);
        } catch (IllegalArgumentException e) {
            throw badProperty(property, value, e.getMessage());
        }
    }

    String description() {
        return description;
    }

    String action() {
        return action;
    }
}
