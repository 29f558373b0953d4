package dev.pbars.internal.pipes;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that a custom pipe may not have. */
public final class PipeNames {
    /** These work on the tag or the loop and not on a value, so the compiler does them itself. */
    public static final Map<String, String> OWNED_USAGE = Map.of(
            "Raw",
            "Raw",
            "Attributes",
            "Attributes",
            "Default",
            "Default value",
            "Even",
            "Even",
            "Odd",
            "Odd",
            "IsFirst",
            "IsFirst",
            "IsLast",
            "IsLast");

    private PipeNames() {}

    /** The usual spelling if the compiler owns the name, else null. */
    public static @Nullable String owned(String name) {
        for (String owned : OWNED_USAGE.keySet()) {
            if (owned.equalsIgnoreCase(name)) {
                return owned;
            }
        }
        return null;
    }

    public static String checkCustom(String name) {
        if (owned(name) != null) {
            throw new IllegalArgumentException(
                    "the pipe '" + name + "' belongs to the compiler and cannot be replaced. Choose another name");
        }
        if (!name.matches("[\\p{L}\\p{N}_$]([\\p{L}\\p{M}\\p{N}_$-]*[\\p{L}\\p{M}\\p{N}_$])?")) {
            throw new IllegalArgumentException(
                    "a template could not write the pipe name '" + name + "'. Use letters, digits, _ and -");
        }
        return name;
    }
}
