package dev.pbars.spring.internal.forms;

import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.NameReader;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;

/**
 * Follows the paths of form fields, and remembers each path and each property that it has met. Spring's own accessor would
 * fill in the nulls on the way and so change the model, and it knows nothing of the sandbox; here the engine reads each step.
 */
final class FormPaths {
    /** Paths can come from data, so only so many are kept, and only short ones. */
    private static final int MOST_PATHS = 4096;

    private static final int LONGEST_KEPT = 200;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$-]*");

    /**
     * A path from the model, such as {@code owner.address.city}.
     *
     * @param bindingKey of the form's binding result in the model
     * @param lookup how a template would spell the form object; null if none could
     */
    record Address(String form, String bindingKey, @Nullable String lookup, FieldPath field) {}

    private record Member(Class<?> owner, String name) {}

    private final Map<String, Address> addresses = new ConcurrentHashMap<>();
    private final Map<String, FieldPath> paths = new ConcurrentHashMap<>();
    private final Map<Member, FieldType> members = new ConcurrentHashMap<>();
    private final Map<Class<?>, FieldType> roots = new ConcurrentHashMap<>();

    Address address(String pipe, @Nullable Object input) {
        if (!(input instanceof String text) || text.isEmpty()) {
            throw new Fault(Code.INVALID_ARGUMENT, pipe + " needs a path in quotes, such as 'owner.email'");
        }
        return remembered(addresses, text, FormPaths::parseAddress);
    }

    FieldPath path(String text) {
        return remembered(paths, text, FieldPath::parse);
    }

    private static Address parseAddress(String text) {
        int dot = text.indexOf('.');
        String form = dot < 0 ? text : text.substring(0, dot);
        return new Address(
                form,
                BindingResult.MODEL_KEY_PREFIX + form,
                NAME.matcher(form).matches() ? "@root." + form : null,
                FieldPath.parse(dot < 0 ? "" : text.substring(dot + 1)));
    }

    private static <T> T remembered(Map<String, T> known, String text, Function<String, T> parser) {
        T parsed = known.get(text);
        if (parsed == null) {
            parsed = parser.apply(text);
            if (known.size() >= MOST_PATHS) {
                known.clear();
            }
            if (text.length() <= LONGEST_KEPT) {
                known.put(text, parsed);
            }
        }
        return parsed;
    }

    /** {@code rootClass} is that of the root, or the declared one where it is null. */
    FormProperty follow(@Nullable Object root, Class<?> rootClass, FieldPath path, RenderContext context) {
        Object value = root;
        FieldType type = roots.get(rootClass);
        type = type != null ? type : roots.computeIfAbsent(rootClass, FieldType::of);
        boolean reached = true;
        String name = path.text();
        for (int i = 0; i < path.steps().size(); i++) {
            FieldPath.Step step = path.steps().get(i);
            reached = value != null;
            NameReader reader = step.reader;
            if (type.isMap() || value instanceof Map) {
                value = value instanceof Map<?, ?> map ? entry(map, step) : null;
                type = type.element();
            } else if (reader == null) {
                value = item(value, type, step.index);
                type = type.element();
            } else {
                type = member(value == null ? type.descriptor().getType() : value.getClass(), value == null, step);
                value = value == null ? null : reader.read(value, context.values());
                name = renamed(name, path.text().length() - step.end, step.key, type.parameterName());
            }
            value = value == NameReader.ABSENT ? null : ObjectUtils.unwrapOptional(value);
        }
        return new FormProperty(name, value, type, reached);
    }

    /** The step is found from the end, where no earlier step has changed the name. */
    private static String renamed(String name, int fromEnd, String step, @Nullable String parameter) {
        int end = name.length() - fromEnd;
        return parameter == null ? name : name.substring(0, end - step.length()) + parameter + name.substring(end);
    }

    private FieldType member(Class<?> type, boolean declaredOnly, FieldPath.Step step) {
        FieldPath.Step.Seen seen = step.seen;
        if (seen != null && seen.owner() == type) {
            return seen.type();
        }
        Class<?> owner = ClassUtils.getUserClass(type);
        PropertyDescriptor property =
                step.key.equalsIgnoreCase("class") ? null : BeanUtils.getPropertyDescriptor(owner, step.key);
        if (property != null) {
            FieldType found = members.computeIfAbsent(
                    new Member(owner, property.getName()), key -> FieldType.of(owner, property));
            step.seen = new FieldPath.Step.Seen(type, found);
            return found;
        }
        if (declaredOnly
                && (owner == Object.class || Modifier.isAbstract(owner.getModifiers()))
                && !owner.isPrimitive()) {
            return roots.computeIfAbsent(Object.class, FieldType::of);
        }
        List<String> names = Arrays.stream(BeanUtils.getPropertyDescriptors(owner))
                .map(PropertyDescriptor::getName)
                .filter(other -> !other.equals("class"))
                .toList();
        throw new Fault(
                Code.UNKNOWN_PROPERTY,
                owner.getSimpleName() + " has no property '" + step.key + "' for a form to bind"
                        + Suggestions.didYouMean(step.key, names));
    }

    /** Keys of the usual types are looked up, so that a form with a field for each entry stays linear. */
    private static @Nullable Object entry(Map<?, ?> map, FieldPath.Step step) {
        Object any = map.isEmpty() ? null : map.keySet().iterator().next();
        Object key = any instanceof String ? step.key : null;
        if (step.index >= 0 && any instanceof Long) {
            key = (long) step.index;
        } else if (step.index >= 0 && any instanceof Integer) {
            key = step.index;
        }
        if (key != null && map.containsKey(key)) {
            return map.get(key);
        }
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (step.key.equals(
                    entry.getKey() instanceof Enum<?> constant ? constant.name() : String.valueOf(entry.getKey()))) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static @Nullable Object item(@Nullable Object value, FieldType type, int index) {
        Class<?> declared = type.descriptor().getType();
        if (index < 0 || !(type.isMultiple() || declared == Object.class)) {
            throw new Fault(
                    Code.UNKNOWN_PROPERTY,
                    declared.getSimpleName() + " has no such element: a list or array takes a number, and a map a key");
        }
        if (value instanceof List<?> list) {
            return index < list.size() ? list.get(index) : null;
        } else if (value instanceof Collection<?> items) {
            return index < items.size() ? items.toArray()[index] : null;
        }
        return value != null && value.getClass().isArray() && index < Array.getLength(value)
                ? Array.get(value, index)
                : null;
    }
}
