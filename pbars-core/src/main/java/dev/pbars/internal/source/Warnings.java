package dev.pbars.internal.source;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Takes the warnings that loads and renders find. Each is logged once for its place, or thrown if the compiler is strict. */
public final class Warnings {
    private static final int MOST_REMEMBERED = 20_000;

    /** The text's hash tells a saved template from its earlier version, and keeps a recompiled one the same. */
    private record Place(String template, int textHash, int offset, Code code) {
        static Place of(Fault warning) {
            Span span = Objects.requireNonNull(warning.span());
            return new Place(span.source().name(), span.source().text().hashCode(), span.start(), warning.code());
        }
    }

    private final boolean strict;
    private final Function<Fault, String> message;
    private final Set<Place> known = ConcurrentHashMap.newKeySet();

    public Warnings(boolean strict, Function<Fault, String> message) {
        this.strict = strict;
        this.message = message;
    }

    public boolean isStrict() {
        return strict;
    }

    /** Takes a warning that has its place. */
    public void report(Fault warning) {
        if (warning.isIgnored()) {
            return;
        }
        if (strict) {
            throw warning;
        }
        Objects.requireNonNull(warning.span()).source().remember(warning);
        if (markKnown(warning)) {
            System.getLogger("dev.pbars.warnings").log(System.Logger.Level.WARNING, message.apply(warning));
        }
    }

    /** Keeps a warning out of the log from now on, as when a check has shown it. True if it was not known. */
    public boolean markKnown(Fault warning) {
        if (known.size() >= MOST_REMEMBERED) {
            known.clear();
        }
        return known.add(Place.of(warning));
    }
}
