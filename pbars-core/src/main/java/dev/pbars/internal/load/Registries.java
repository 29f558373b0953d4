package dev.pbars.internal.load;

/** How errors speak of a registry. */
public final class Registries {
    private Registries() {}

    /** Where a registry looks, as well as it can say. */
    public static String describe(Object registry) {
        String text = registry.toString();
        if (!text.startsWith(registry.getClass().getName() + "@")) {
            return text;
        }
        return registry.getClass().isSynthetic() || registry.getClass().isAnonymousClass()
                ? "the application's registry"
                : registry.getClass().getSimpleName();
    }
}
