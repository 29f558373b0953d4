package dev.pbars.spring.internal.forms;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/**
 * What a path of Spring's data binding, such as {@code lines[0].price}, leads to. Spring's own accessor would fill in
 * the nulls on the way and so change the model, and it knows nothing of the sandbox; here the engine reads each step.
 *
 * @param type as declared, with the annotations that formatters read
 * @param reached false when there was a null on the way
 */
record FormProperty(@Nullable Object value, TypeDescriptor type, boolean reached) {
    private static final Pattern STEP = Pattern.compile("\\G(?:(?:^|\\.)([^.\\[\\]]+)|\\[(['\"]?)([^\\]]*)\\2])");
    private static final TypeDescriptor UNKNOWN = TypeDescriptor.valueOf(Object.class);

    FormProperty follow(String path, PipeContext context) {
        FormProperty property = this;
        Matcher step = STEP.matcher(path);
        int end = 0;
        while (step.find()) {
            String name = step.group(1);
            property = name == null ? property.element(step.group(3)) : property.named(name, context);
            end = step.end();
        }
        if (end < path.length()) {
            throw new Fault(Code.INVALID_ARGUMENT, "a field's path is written like 'order.lines[0].price'");
        }
        return property;
    }

    /** Whether it holds several values, as a multiple select does. */
    boolean isMultiple() {
        return type.isCollection() || type.isArray();
    }

    /** The type of each value. */
    TypeDescriptor itemType() {
        return isMultiple() ? Objects.requireNonNullElse(type.getElementTypeDescriptor(), UNKNOWN) : type;
    }

    private FormProperty named(String name, PipeContext context) {
        if (value instanceof Map<?, ?> || type.isMap()) {
            return element(name);
        }
        Class<?> owner = value == null ? type.getType() : ClassUtils.getUserClass(value);
        PropertyDescriptor property =
                name.equalsIgnoreCase("class") ? null : BeanUtils.getPropertyDescriptor(owner, name);
        if (property != null) {
            return of(
                    value == null ? null : RenderContext.of(context).property(value, name),
                    new TypeDescriptor(new Property(owner, property.getReadMethod(), property.getWriteMethod(), name)));
        }
        if (value == null
                && (owner == Object.class || Modifier.isAbstract(owner.getModifiers()))
                && !owner.isPrimitive()) {
            return of(null, UNKNOWN);
        }
        List<String> names = Arrays.stream(BeanUtils.getPropertyDescriptors(owner))
                .map(PropertyDescriptor::getName)
                .filter(other -> !other.equals("class"))
                .toList();
        throw new Fault(
                Code.UNKNOWN_PROPERTY,
                owner.getSimpleName() + " has no property '" + name + "' for a form to bind"
                        + Suggestions.didYouMean(name, names));
    }

    private FormProperty element(String key) {
        if (value instanceof Map<?, ?> || type.isMap()) {
            TypeDescriptor valueType = type.isMap() ? type.getMapValueTypeDescriptor() : null;
            return of(value instanceof Map<?, ?> map ? entry(map, key) : null, valueType == null ? UNKNOWN : valueType);
        }
        boolean mayHaveItems = isMultiple() || type.getType() == Object.class;
        if (!mayHaveItems || !key.matches("\\d{1,9}")) {
            throw new Fault(
                    Code.UNKNOWN_PROPERTY,
                    type.getType().getSimpleName()
                            + " has no such element: a list or array takes a number, and a map a key");
        }
        return of(item(Integer.parseInt(key)), itemType());
    }

    private static @Nullable Object entry(Map<?, ?> map, String key) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (key.equals(
                    entry.getKey() instanceof Enum<?> constant ? constant.name() : String.valueOf(entry.getKey()))) {
                return entry.getValue();
            }
        }
        return null;
    }

    private @Nullable Object item(int index) {
        if (value instanceof List<?> list) {
            return index < list.size() ? list.get(index) : null;
        } else if (value instanceof Collection<?> items) {
            return index < items.size() ? items.toArray()[index] : null;
        }
        return value != null && value.getClass().isArray() && index < Array.getLength(value)
                ? Array.get(value, index)
                : null;
    }

    private FormProperty of(@Nullable Object next, TypeDescriptor declared) {
        TypeDescriptor plain = declared.getType() == Optional.class
                ? new TypeDescriptor(declared.getResolvableType().getGeneric(0), null, declared.getAnnotations())
                : declared;
        return new FormProperty(ObjectUtils.unwrapOptional(next), plain, value != null);
    }
}
