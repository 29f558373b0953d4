package dev.pbars.tools.convert;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** One file of the result, and what it needs from a template that calls it. */
final class Target {
    final String name;

    /** A template that is called also sees its caller's names. */
    final boolean isCalled;

    /** The types of a view's model, where they are known. */
    Map<String, ResolvableType> model = Map.of();

    /** The names that it reads and does not define, each with whether it does so inside a loop. */
    final Map<String, Boolean> names = new TreeMap<>();

    /** The names of its {@code #fragment}s so far. */
    final Set<String> fragments = new HashSet<>();

    boolean readsSelection;
    boolean readsForm;

    /** Null until it is written. */
    @Nullable
    String text;

    Target(String name, boolean isCalled) {
        this.name = name;
        this.isCalled = isCalled;
    }

    void reads(String variable, boolean inLoop) {
        names.merge(variable, inLoop, Boolean::logicalOr);
    }
}
