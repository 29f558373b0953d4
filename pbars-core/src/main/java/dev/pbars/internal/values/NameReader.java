package dev.pbars.internal.values;

import dev.pbars.internal.adapters.BuiltInAdapter;
import dev.pbars.internal.adapters.EntityProxy;
import dev.pbars.internal.source.Identifier;
import java.lang.reflect.Field;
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

    /** How the name is read on one class: through its adapter or the entity behind it, as a key, as a property, or not at all. */
    public record Access(
            Class<?> type,
            boolean isIndirect,
            boolean isMap,
            @Nullable Property property) {
        public boolean lacksName() {
            return !isIndirect && !isMap && property == null;
        }
    }

    private final Identifier name;

    /** A lost update or a half-seen array only costs a second look, so no lock guards this. */
    private @Nullable Access[] seen = NONE;

    /** The first of those, which is nearly always the only one. */
    private @Nullable Access first;

    public NameReader(String name) {
        this.name = new Identifier(name);
    }

    public String name() {
        return name.text();
    }

    /** How it was read on the first class that it met, if any. */
    public @Nullable Access first() {
        return first;
    }

    /** The value, null, or {@link #ABSENT}. */
    public @Nullable Object read(Object target, Values values) {
        Access access = first;
        if (access == null || access.type() != target.getClass()) {
            access = access(target.getClass(), values);
        }
        Property property = access.property();
        if (property != null) {
            ReadableTypes sandbox = values.budget().readable();
            if (sandbox != null && !sandbox.allows(access.type(), property)) {
                throw ReadableTypes.refusal(access.type());
            }
            return valueOf(property, target, values.budget());
        }
        if (access.isIndirect()) {
            EntityProxy proxy = values.models().proxyOf(access.type());
            return proxy == null ? readAdapted(target, values) : readEntity(target, proxy, values);
        }
        return access.isMap() ? Values.unwrap(Keys.byName((Map<?, ?>) target, name)) : ABSENT;
    }

    private static @Nullable Object valueOf(Property property, Object target, Budget budget) {
        budget.payForReading(target);
        Object value = Values.unwrap(property.read(target));
        budget.payForResult(value, 0);
        return value;
    }

    private @Nullable Object readAdapted(Object target, Values values) {
        Object shown = values.adapt(target);
        Object value = shown == null ? ABSENT : read(shown, values);
        Class<?> type = target.getClass();
        BuiltInAdapter adapter = value == ABSENT ? values.models().builtInAdapterOf(type) : null;
        Property own = adapter == null ? null : values.models().properties(type).find(name.text());
        if (adapter == null || own == null) {
            return value;
        }
        ReadableTypes sandbox = values.budget().readable();
        return adapter.keepsGetter(name.text(), own.member().getDeclaringClass(), own.type() == boolean.class)
                        && (sandbox == null || sandbox.allows(type, own))
                ? valueOf(own, target, values.budget())
                : ABSENT;
    }

    /** Reads a public field of the entity behind a proxy, or a name that only a subclass of the entity's type has. */
    private @Nullable Object readEntity(Object target, EntityProxy proxy, Values values) {
        Class<?> type = target.getClass();
        Property own = values.models().properties(type).find(name.text());
        ReadableTypes sandbox = values.budget().readable();
        if (sandbox != null && !sandbox.allowsWhole(type)) {
            if (own != null) {
                throw ReadableTypes.refusal(type);
            }
            return ABSENT;
        }
        if (own != null) {
            Object id = proxy.unloadedId(target, (Field) own.member());
            return id != null ? id : read(proxy.entity(target), values);
        }
        Class<?> entityClass = proxy.entityClass(target);
        return entityClass == null || access(entityClass, values).lacksName()
                ? ABSENT
                : read(proxy.entity(target), values);
    }

    private Access access(Class<?> type, Values values) {
        @Nullable Access[] known = seen;
        for (Access access : known) {
            if (access != null && access.type() == type) {
                return access;
            }
        }
        Access access = newAccess(type, values.models());
        if (known.length < REMEMBERED) {
            @Nullable Access[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = access;
            seen = more;
            first = more[0];
        }
        return access;
    }

    private Access newAccess(Class<?> type, Models models) {
        if (models.isAdapted(type)) {
            return new Access(type, true, false, null);
        }
        Property property = models.properties(type).find(name.text());
        return models.proxyOf(type) != null && (property == null || property.member() instanceof Field)
                ? new Access(type, true, false, null)
                : new Access(type, false, models.kindOf(type) == ValueKind.MAP, property);
    }

    /** How the name was read so far, in the order first seen. */
    public List<Access> seen() {
        return Arrays.stream(seen).filter(Objects::nonNull).toList();
    }
}
