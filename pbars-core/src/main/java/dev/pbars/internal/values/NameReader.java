package dev.pbars.internal.values;

import dev.pbars.internal.source.Identifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one name from values, and remembers how for the classes that it last saw. */
public final class NameReader {
    /** What reading a name gives when the value has no such thing, as opposed to having null. */
    public static final Object ABSENT = new Object();

    private static final int REMEMBERED = 6;
    private static final Access[] NONE = {};

    /** How the name is read on one class: through its adapter, as a key, as a property, or not at all. */
    public record Access(
            Class<?> type,
            boolean isAdapted,
            boolean isMap,
            @Nullable Property property) {
        public boolean lacksName() {
            return !isAdapted && !isMap && property == null;
        }
    }

    private final Identifier name;

    /** A lost update or a half-seen array only costs a second look, so no lock guards this. */
    private @Nullable Access[] seen = NONE;

    public NameReader(String name) {
        this.name = new Identifier(name);
    }

    public String name() {
        return name.text();
    }

    /** The value, null, or {@link #ABSENT}. */
    public @Nullable Object read(Object target, Values values) {
        Access access = access(target.getClass(), values);
        Property property = access.property();
        if (property != null) {
            ReadableTypes sandbox = values.budget().readable();
            if (sandbox != null && !sandbox.allows(access.type(), property)) {
                throw ReadableTypes.refusal(access.type());
            }
            Budget budget = values.budget();
            budget.payForReading(target);
            Object value = Values.unwrap(property.read(target));
            budget.payForResult(value, 0);
            return value;
        }
        if (access.isAdapted()) {
            Object shown = values.adapt(target);
            return shown == null ? ABSENT : read(shown, values);
        }
        return access.isMap() ? Values.unwrap(Keys.byName((Map<?, ?>) target, name)) : ABSENT;
    }

    private Access access(Class<?> type, Values values) {
        @Nullable Access[] known = seen;
        for (Access access : known) {
            if (access != null && access.type() == type) {
                return access;
            }
        }
        Models models = values.models();
        Access access = models.isAdapted(type)
                ? new Access(type, true, false, null)
                : new Access(
                        type,
                        false,
                        models.kindOf(type) == ValueKind.MAP,
                        models.properties(type).find(name.text()));
        if (known.length < REMEMBERED) {
            @Nullable Access[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = access;
            seen = more;
        }
        return access;
    }

    /** How the name was read so far, in the order first seen. */
    public List<Access> seen() {
        return Arrays.stream(seen).filter(Objects::nonNull).toList();
    }
}
