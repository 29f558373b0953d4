package dev.pbars.spring.internal.view;

import dev.pbars.internal.spi.Guarded;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.PropertyTable;
import dev.pbars.internal.values.ValueKind;
import dev.pbars.internal.values.Values;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * A principal, or an object in one, as a map of its properties less the {@link Secrets}. No JSON writer and no
 * {@code toString()} gets to see the object itself.
 */
final class GuardedObject extends AbstractMap<String, @Nullable Object> implements Guarded {
    private final Object original;
    private final PropertyTable properties;
    private final Guard guard;
    private final @Nullable String text;

    /** Guards all that is reached from one principal. */
    record Guard(Secrets secrets, Function<Class<?>, PropertyTable> tables) {
        /** The principal prints as the user's name. */
        @Nullable
        Object principal(@Nullable Object principal, String name) {
            return principal != null && ValueKind.of(principal.getClass()) == ValueKind.OBJECT
                    ? new GuardedObject(principal, this, name)
                    : of(principal);
        }

        private @Nullable Object of(@Nullable Object given) {
            Object value = Values.unwrap(given);
            if (value == null || secrets.isSecret(value)) {
                return null;
            } else if (value instanceof Map<?, ?> map) {
                Map<@Nullable Object, @Nullable Object> shown = new LinkedHashMap<>();
                map.forEach((key, item) -> {
                    if (!Secrets.isSecret(String.valueOf(key), item == null ? Object.class : item.getClass())) {
                        shown.put(of(key), of(item));
                    }
                });
                return shown;
            } else if (ValueKind.of(value.getClass()) == ValueKind.SEQUENCE && value instanceof Iterable<?> items) {
                List<@Nullable Object> shown = new ArrayList<>();
                items.forEach(item -> shown.add(of(item)));
                return shown;
            } else if (value instanceof Object[] items) {
                return of(Arrays.asList(items));
            }
            return isPlain(value.getClass()) || isHarmless(value) ? value : new GuardedObject(value, this, null);
        }

        /** A small value such as an amount or an authority stays itself, so that it prints as it does elsewhere. */
        private boolean isHarmless(Object value) {
            if (JavaTypes.isJdk(value.getClass())) {
                return false;
            }
            List<Field> fields = new ArrayList<>();
            ReflectionUtils.doWithFields(
                    value.getClass(), fields::add, field -> !Modifier.isStatic(field.getModifiers()));
            return fields.stream()
                            .allMatch(field -> isPlain(field.getType())
                                    && !Secrets.isSecret(field.getName(), field.getType())
                                    && field.trySetAccessible()
                                    && !secrets.isSecret(ReflectionUtils.getField(field, value)))
                    && tables.apply(value.getClass()).properties().stream()
                            .allMatch(property -> isPlain(typeOf(property)) && !isSecret(property));
        }
    }

    private GuardedObject(Object original, Guard guard, @Nullable String text) {
        this.original = original;
        this.properties = guard.tables().apply(original.getClass());
        this.guard = guard;
        this.text = text;
    }

    private static boolean isPlain(Class<?> type) {
        return type.isPrimitive() || type == URL.class || type == byte[].class || ValueKind.of(type) == ValueKind.PLAIN;
    }

    private static Class<?> typeOf(Property property) {
        return property.member() instanceof Method method
                ? method.getReturnType()
                : ((Field) property.member()).getType();
    }

    private static boolean isSecret(Property property) {
        return Secrets.isSecret(property.name(), typeOf(property));
    }

    private @Nullable Property find(@Nullable Object name) {
        Property property = name instanceof String key ? properties.find(key) : null;
        // A record's toString() is a property to templates, and would show all its components.
        return property == null || isSecret(property) || property.name().equals("toString") ? null : property;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return find(name) != null;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        Property property = find(name);
        return property == null ? null : guard.of(property.read(original));
    }

    /** Reads no value, so that a suggestion for a misspelt name loads nothing from a database. */
    @Override
    public Set<String> keySet() {
        Map<String, Boolean> names = new LinkedHashMap<>();
        for (Property property : properties.properties()) {
            if (!isSecret(property) && !isKeptFromJson(property)) {
                names.put(property.name(), true);
            }
        }
        return Collections.unmodifiableSet(names.keySet());
    }

    @Override
    public int size() {
        return keySet().size();
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        keySet().forEach(name -> all.put(name, get(name)));
        return Collections.unmodifiableMap(all).entrySet();
    }

    /** Jackson sees only this map, so what the application has told it to leave out is left out here. */
    private boolean isKeptFromJson(Property property) {
        Field field = ReflectionUtils.findField(original.getClass(), property.name());
        return (original.getClass().isRecord() && !property.structural())
                || hasIgnore((AnnotatedElement) property.member())
                || (field != null && hasIgnore(field));
    }

    private static boolean hasIgnore(AnnotatedElement element) {
        for (Annotation annotation : element.getAnnotations()) {
            String name = annotation.annotationType().getSimpleName();
            if (name.equals("JsonIgnore")
                    || name.equals("JsonBackReference")
                    || (name.equals("JsonProperty") && annotation.toString().contains("WRITE_ONLY"))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Object original() {
        return original;
    }

    @Override
    public String toString() {
        if (text != null) {
            return text;
        }
        return get("authority") instanceof String authority ? authority : JavaTypes.nameOf(original.getClass());
    }
}
