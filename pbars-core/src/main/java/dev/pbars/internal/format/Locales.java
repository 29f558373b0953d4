package dev.pbars.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Maps the endless locales that visitors can make up to a bounded set. The JDK and Spring keep something for each locale
 * that they are asked about, and never drop it.
 */
public final class Locales {
    private static final int MOST_KEPT = 256;
    private static final int LONGEST_KEPT = 64;

    /** Listing the JDK's locales is slow, so an application with no more than these never does it. */
    private static final int KEPT_UNCHECKED = 16;

    private static final Set<Locale> KEPT = ConcurrentHashMap.newKeySet();

    /** A code for private use, which falls back as any language without data does. The root locale does not. */
    private static final Locale UNKNOWN = Locale.forLanguageTag("qaa");

    /** The languages whose speakers choose between two sets of digits, each with its own separators. */
    private static final Set<String> WITH_TWO_NUMBERINGS = Set.of("ar", "ckb", "fa", "ks", "ps", "sd", "ur");

    private static final Set<String> NUMBERINGS = Set.of("latn", "arab", "arabext");

    private static final class Jdk {
        static final Set<Locale> LOCALES = new HashSet<>(Arrays.asList(Locale.getAvailableLocales()));

        static {
            // An application may have messages for a real language that the JDK has no formats for.
            Arrays.stream(Locale.getISOLanguages()).map(Locale::forLanguageTag).forEach(LOCALES::add);
        }
    }

    private Locales() {}

    /** The locale itself while there is room for it, and otherwise the nearest one that the JDK has data for. */
    public static Locale bounded(Locale locale) {
        return bounded(locale, parent -> false);
    }

    /** As {@link #bounded(Locale)}, but it also stops at a locale that the application has data for. */
    public static Locale bounded(Locale locale, Predicate<Locale> applicationHas) {
        if (KEPT.contains(locale) || (KEPT.size() >= KEPT_UNCHECKED && Jdk.LOCALES.contains(locale))) {
            return locale;
        }
        if (KEPT.size() < MOST_KEPT && locale.toString().length() <= LONGEST_KEPT) {
            KEPT.add(locale);
            return locale;
        }
        for (Locale parent : parents(locale)) {
            if (Jdk.LOCALES.contains(parent) || applicationHas.test(parent)) {
                return withNumberingOf(locale, parent);
            }
        }
        return withNumberingOf(locale, UNKNOWN);
    }

    /** The locale less its extensions, then ever less of it, in the order of a resource bundle's search. */
    private static List<Locale> parents(Locale locale) {
        String region = locale.getCountry();
        String variant = locale.getVariant();
        List<Locale> parents = new ArrayList<>(List.of(locale.stripExtensions()));
        for (String script : List.of(locale.getScript(), "")) {
            Locale.Builder parent = new Locale.Builder();
            try {
                parents.add(parent.setLanguage(locale.getLanguage())
                        .setScript(script)
                        .build());
                int at = parents.size() - 1;
                parents.add(at, parent.setRegion(region).build());
                parents.add(at, parent.setVariant(variant.split("_", 2)[0]).build());
            } catch (IllformedLocaleException ignored) {
                // A constructor takes any text. The parts before the ill-formed one still count.
            }
        }
        return parents;
    }

    /** Keeps the two things that shape numbers and need no data of their own: India's groups, and a choice of digits. */
    private static Locale withNumberingOf(Locale asked, Locale parent) {
        String numbering = asked.getUnicodeLocaleType("nu");
        if (numbering != null && NUMBERINGS.contains(numbering) && WITH_TWO_NUMBERINGS.contains(parent.getLanguage())) {
            return Locale.forLanguageTag(parent.toLanguageTag() + "-u-nu-" + numbering);
        }
        return asked.getCountry().equals("IN") && parent.getCountry().isEmpty()
                ? Locale.forLanguageTag(parent.toLanguageTag() + "-IN")
                : parent;
    }
}
