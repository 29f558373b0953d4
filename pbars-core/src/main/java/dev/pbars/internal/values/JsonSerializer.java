package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.adapters.AtomicItems;
import dev.pbars.internal.adapters.EntityProxy;
import dev.pbars.internal.adapters.TreeView;
import dev.pbars.internal.format.Culture;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a value as one line of JSON, from what a template could read of it. */
public final class JsonSerializer {
    private static final int DEEPEST = 256;

    private final Values values;
    private final StringBuilder json = new StringBuilder();

    private JsonSerializer(Values values) {
        this.values = values;
    }

    private static String builtIn(@Nullable Object value, Values values) {
        JsonSerializer writer = new JsonSerializer(values);
        writer.write(value, 0);
        values.budget().allowText(writer.json.length());
        return writer.json.toString();
    }

    /** The value as one line of JSON, by the application's writer if it has one and this is not the sandbox. */
    public static String of(@Nullable Object given, Values values, @Nullable Function<Object, String> writer) {
        Object value = values.adapt(given);
        if (writer == null
                || value == null
                || value instanceof Html
                || values.budget().isSandbox()) {
            return builtIn(value, values);
        }
        if (value instanceof Range range) {
            values.budget().checkItems(range.size());
        }
        boolean readOnce = values.isSequence(value)
                && !(value instanceof Iterable<?>)
                && !value.getClass().isArray();
        Object plain = readOnce ? values.list(value, "Json") : value;
        try {
            String json = writer.apply(Objects.requireNonNull(adaptedThroughout(plain, values, writer, 0)));
            values.budget().allowText(json.length());
            return json;
        } catch (Exception e) {
            throw Fault.thrownBy("writing " + Values.typeOf(value) + " as JSON", e);
        }
    }

    /** The application's writer knows no adapters, so they are applied all through maps and lists, but not to a JSON tree that it knows. */
    @SuppressWarnings("ReferenceEquality") // A container in which nothing changed is handed over itself.
    private static @Nullable Object adaptedThroughout(
            @Nullable Object given, Values values, Function<Object, String> writer, int depth) {
        if (given instanceof String || given instanceof Integer) {
            return given;
        }
        Object node = given instanceof TreeView view ? view.node() : given;
        if (node != null && values.models().isWrittenAsItIs(node.getClass(), writer)) {
            return node;
        }
        Object value = withoutProxy(values.adapt(given), values);
        boolean changed = value instanceof TreeView || value instanceof AtomicItems || value != given;
        if (value == null || depth > DEEPEST || !(changed || JavaTypes.isJdk(value.getClass()))) {
            return value;
        } else if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                Object original = entry.getValue();
                Object item = adaptedThroughout(original, values, writer, depth + 1);
                changed |= item != original;
                copy.put(entry.getKey(), item);
            }
            return changed ? copy : map;
        } else if (value instanceof Collection<?> items) {
            List<@Nullable Object> copy = new ArrayList<>();
            for (Object original : items) {
                Object item = adaptedThroughout(original, values, writer, depth + 1);
                changed |= item != original;
                copy.add(item);
            }
            return changed ? copy : items;
        }
        return value;
    }

    private static @Nullable Object withoutProxy(@Nullable Object value, Values values) {
        EntityProxy proxy = value == null ? null : values.models().proxyOf(value.getClass());
        return value == null || proxy == null ? value : proxy.entity(value);
    }

    private void write(@Nullable Object given, int depth) {
        Object value = values.adapt(Values.captured(Values.unwrap(given)));
        if (depth > DEEPEST) {
            throw new Fault(
                    Code.INVALID_VALUE,
                    "the value is nested more than " + DEEPEST + " deep as JSON. Does it hold itself?");
        }
        if (value == null || (value instanceof Number number && !Arithmetic.isFinite(number))) {
            json.append("null");
        } else if (value instanceof Boolean || value instanceof Number) {
            json.append(text(value));
        } else if (value instanceof Map<?, ?> map) {
            writeObject(map, depth);
        } else if (values.isSequence(value)) {
            writeArray(value, depth);
        } else if (isScalar(value)) {
            quote(text(value));
        } else {
            writeObject(properties(value), depth);
        }
        values.budget().checkText(json.length());
    }

    private boolean isScalar(Object value) {
        return values.models().kindOf(value.getClass()) == ValueKind.PLAIN
                || (JavaTypes.isJdk(value.getClass()) && !(value instanceof Map.Entry<?, ?>))
                || FormatFamily.of(value.getClass()) != null;
    }

    private String text(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return String.valueOf(value);
        }
        FormatFamily family = FormatFamily.of(value.getClass());
        if (family != null) {
            return family.machine().format(value, new FormatContext(Culture.of(Locale.ROOT), ZoneOffset.UTC, null));
        }
        return value instanceof Enum<?> constant ? constant.name() : ObjectText.of(value, values);
    }

    private Map<String, @Nullable Object> properties(Object given) {
        values.budget().requireReadable(given);
        Object value = Objects.requireNonNull(withoutProxy(given, values));
        Class<?> type = value.getClass();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (Property property : values.models().properties(type).properties()) {
            if (property.structural() || !type.isRecord()) {
                properties.put(property.name(), property.read(value));
            }
        }
        return properties;
    }

    private void writeObject(Map<?, ?> map, int depth) {
        String separator = "";
        json.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            values.budget().step();
            json.append(separator);
            quote(text(values.adapt(entry.getKey())));
            json.append(':');
            write(entry.getValue(), depth + 1);
            separator = ",";
        }
        json.append('}');
    }

    private void writeArray(Object sequence, int depth) {
        String separator = "";
        json.append('[');
        for (Object item : values.items(sequence, "Json")) {
            json.append(separator);
            write(item, depth + 1);
            separator = ",";
        }
        json.append(']');
    }

    private void quote(String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int known = c < ' ' || c == '"' || c == '\\' ? "\"\\\b\f\n\r\t".indexOf(c) : -1;
            if (known >= 0) {
                json.append('\\').append("\"\\bfnrt".charAt(known));
            } else if (c < ' ' || c == '\u2028' || c == '\u2029') {
                json.append("\\u")
                        .append(java.util.HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
