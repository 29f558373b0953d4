package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.values.StaticType;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What is known of a local or a stack entry. An Optional and a lambda have the texts and holders of what they give.
 *
 * @param texts the texts that it may be, with gaps; a value of unknown origin is one gap, whatever its type
 * @param holders the models and maps that it may be
 * @param isBean whether it is the very object whose method is read
 */
record Value(StaticType type, Set<String> texts, Set<Holder> holders, boolean isBean) {
    static final String GAP = String.valueOf(KnownText.GAP);
    static final Value UNKNOWN = of(StaticType.UNKNOWN);
    static final Value NULL = new Value(Generics.NOTHING, Set.of(), Set.of(), false);

    private static final int MOST_TEXTS = 64;

    /** Stays as it is when more are added, so that a loop that builds text comes to an end. */
    private static final Set<String> TOO_MANY = Set.of(GAP, GAP + GAP);

    static Value of(StaticType type) {
        return new Value(type, Set.of(GAP), Set.of(), false);
    }

    static Value ofTexts(Set<String> texts) {
        return new Value(StaticType.of(String.class), bounded(texts), Set.of(), false);
    }

    static Value of(StaticType type, Holder holder) {
        return new Value(type, Set.of(), Set.of(holder), false);
    }

    /** Whether it may be something that the analysis has not seen made. */
    boolean mayBeForeign() {
        return texts.contains(GAP);
    }

    Value as(StaticType other) {
        return new Value(other, texts, holders, isBean);
    }

    Value or(Value other) {
        if (equals(other)) {
            return this;
        }
        return new Value(
                Generics.common(type, other.type),
                bounded(union(texts, other.texts)),
                union(holders, other.holders),
                isBean && other.isBean);
    }

    /** The text that results when the other is appended. */
    Value plus(Value other) {
        if (printed().size() > 1 && other.printed().size() > 1) {
            // The two choices may depend on each other, so not every pair need occur.
            return plus(UNKNOWN);
        }
        Set<String> joined = new LinkedHashSet<>();
        for (String start : printed()) {
            for (String end : other.printed()) {
                joined.add((start + end).replace(GAP + GAP, GAP));
            }
        }
        return ofTexts(joined);
    }

    private Set<String> printed() {
        return CharSequence.class.isAssignableFrom(type.raw()) && !texts.isEmpty() ? texts : Set.of(GAP);
    }

    private static Set<String> bounded(Set<String> texts) {
        return texts.size() > MOST_TEXTS || texts.containsAll(TOO_MANY) ? TOO_MANY : texts;
    }

    private static <T> Set<T> union(Set<T> some, Set<T> others) {
        Set<T> all = new LinkedHashSet<>(some);
        all.addAll(others);
        return all;
    }
}
