package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.inferred.ViewModel.Attribute;
import dev.pbars.internal.values.StaticType;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Names and their types, as they are gathered. A name that is given twice has the type that both share. */
public final class Attributes {
    private final Map<String, Attribute> byName = new TreeMap<>();
    private @Nullable String openBecause;

    public Map<String, Attribute> byName() {
        return byName;
    }

    /** Why there may be more names than these; null when there are none. */
    public @Nullable String openBecause() {
        return openBecause;
    }

    public void add(String name, StaticType type, String origin) {
        byName.merge(
                name,
                new Attribute(type.unwrapped(), origin),
                (first, next) -> new Attribute(
                        Generics.common(first.type(), next.type()),
                        first.type().equals(Generics.NOTHING) ? next.origin() : first.origin()));
    }

    public void open(@Nullable String reason) {
        openBecause = openBecause == null ? reason : openBecause;
    }

    public Attributes addAll(Attributes more) {
        more.byName.forEach((name, attribute) -> add(name, attribute.type(), attribute.origin()));
        open(more.openBecause);
        return this;
    }
}
