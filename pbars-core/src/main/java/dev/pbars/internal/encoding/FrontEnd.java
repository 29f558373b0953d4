package dev.pbars.internal.encoding;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A library that reads script from attributes. {@code FrontEndAttributes} lists them. */
public enum FrontEnd {
    ALPINE,
    DATASTAR,
    HTMX,
    HYPERSCRIPT,
    KNOCKOUT,
    VUE;

    /**
     * The libraries of those names, in any case.
     *
     * @throws IllegalArgumentException if a name is not known
     */
    public static Set<FrontEnd> named(Collection<String> names) {
        if (names.isEmpty()) {
            return Set.of();
        }
        Set<FrontEnd> named = EnumSet.noneOf(FrontEnd.class);
        for (String name : names) {
            named.add(named(name));
        }
        return named;
    }

    private static FrontEnd named(String name) {
        for (FrontEnd known : values()) {
            if (known.name().equalsIgnoreCase(name.strip())) {
                return known;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is not a known front end. The known ones are "
                + String.join(
                        ", ", Arrays.stream(values()).map(FrontEnd::toString).toList()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
