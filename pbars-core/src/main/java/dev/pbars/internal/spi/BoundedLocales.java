package dev.pbars.internal.spi;

import dev.pbars.internal.format.Locales;
import java.util.Locale;
import java.util.function.Predicate;

/** Gives the starter the engine's bound on locales. */
public final class BoundedLocales {
    private BoundedLocales() {}

    /** The locale, or the nearest one that the JDK or the application has data for. It is safe as the key of a cache. */
    public static Locale of(Locale locale, Predicate<Locale> applicationHas) {
        return Locales.bounded(locale, applicationHas);
    }
}
