package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.StaticType;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * An object that holds attributes: a model, a map, a {@code ModelAndView} or a {@code FragmentsRendering}. Each change has
 * the instruction of the outermost method that led to it, so that a return sees only the changes that can come before it.
 */
final class Holder {
    private sealed interface Change {
        int at();
    }

    private record Put(int at, String name, StaticType type, String origin) implements Change {}

    private record PutAll(int at, Holder source) implements Change {}

    private record Open(int at, String reason) implements Change {}

    private final Set<Change> changes = new LinkedHashSet<>();
    private final Set<String> views = new LinkedHashSet<>();

    void put(int at, String name, StaticType type, String origin) {
        changes.add(new Put(at, name, type, origin));
    }

    void putAll(int at, Holder source) {
        changes.add(new PutAll(at, source));
    }

    void open(int at, String reason) {
        changes.add(new Open(at, reason));
    }

    Set<String> views() {
        return views;
    }

    void copyInto(Attributes attributes, IntPredicate happened, Set<Holder> done) {
        if (!done.add(this)) {
            return;
        }
        for (Change change : changes) {
            if (!happened.test(change.at())) {
                continue;
            }
            if (change instanceof Put put) {
                attributes.add(put.name(), put.type(), put.origin());
            } else if (change instanceof PutAll all) {
                all.source().copyInto(attributes, happened, done);
            } else if (change instanceof Open open) {
                attributes.open(open.reason());
            }
        }
    }
}
