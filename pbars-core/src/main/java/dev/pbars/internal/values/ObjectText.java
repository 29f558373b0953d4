package dev.pbars.internal.values;

import dev.pbars.internal.adapters.AtomicItems;
import dev.pbars.internal.adapters.TreeView;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text of a value that has no converter: its {@code toString()}, within the limits and the sandbox's rules. */
public final class ObjectText {
    private final Values values;
    private final @Nullable ReadableTypes sandbox;
    private final StringBuilder text = new StringBuilder();

    private ObjectText(Values values) {
        this.values = values;
        this.sandbox = values.budget().readable();
    }

    public static String of(Object value, Values values) {
        if (value instanceof Enum<?>) {
            return value.toString();
        }
        ObjectText plain = new ObjectText(values);
        plain.append(value);
        values.budget().payForText(plain.text.length());
        return plain.text.toString();
    }

    private void append(@Nullable Object given) {
        Object value = values.adapt(given);
        if (value == null) {
            text.append("null");
            return;
        }
        Class<?> type = value.getClass();
        boolean whole = sandbox == null || sandbox.allowsWhole(type);
        // The JDK's containers are written here as they would write themselves, but with an eye on the size.
        boolean opened = !whole
                || JavaTypes.isJdk(type)
                || type.isArray()
                || value instanceof Range
                || value instanceof AtomicItems;
        if (value instanceof TreeView) {
            // A tree can hold any object, and the same branch many times over, and its own toString heeds no limit.
            text.append(values.budget().isMetered() ? JsonSerializer.of(value, values, null) : value.toString());
        } else if (value instanceof Map<?, ?> map && opened) {
            appendAll("{", map.entrySet(), "}");
        } else if (value instanceof Map.Entry<?, ?> entry && opened) {
            append(entry.getKey());
            text.append('=');
            append(entry.getValue());
        } else if (values.isSequence(value) && opened) {
            appendAll("[", value, "]");
        } else if (type.isSynthetic() && type.isHidden()) {
            throw lambda();
        } else if (whole) {
            text.append(value);
        } else if (type.isRecord()) {
            appendAll(type.getSimpleName() + "[", components(value).entrySet(), "]");
        } else {
            throw ReadableTypes.refusal(type);
        }
    }

    public static Fault lambda() {
        return new Fault(
                Code.TYPE_MISMATCH,
                "PBars runs no lambdas from the model. Register it as a pipe, and write {{value | PipeName}}");
    }

    private Map<String, @Nullable Object> components(Object record) {
        Map<String, @Nullable Object> components = new LinkedHashMap<>();
        for (Property property : values.models().properties(record.getClass()).properties()) {
            if (property.structural()) {
                components.put(property.name(), Values.unwrap(property.read(record)));
            }
        }
        return components;
    }

    private void appendAll(String open, Object sequence, String close) {
        String separator = "";
        text.append(open);
        for (Object item : values.items(sequence, "")) {
            text.append(separator);
            append(item);
            values.budget().checkText(text.length());
            separator = ", ";
        }
        text.append(close);
    }
}
