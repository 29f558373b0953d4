package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.format.Culture;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value as one line of JSON, from what a template could read of it. */
public final class JsonSerializer {
    private static final int DEEPEST = 256;

    private final Values values;
    private final StringBuilder json = new StringBuilder();

    private JsonSerializer(Values values) {
        this.values = values;
    }

    public static String of(@Nullable Object value, Values values) {
        JsonSerializer writer = new JsonSerializer(values);
        writer.write(value, 0);
        values.budget().allowText(writer.json.length());
        return writer.json.toString();
    }

    private void write(@Nullable Object given, int depth) {
        Object value = Values.captured(Values.unwrap(given));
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
        } else if (Values.isSequence(value)) {
            writeArray(value, depth);
        } else if (isScalar(value)) {
            quote(text(value));
        } else {
            writeObject(properties(value), depth);
        }
        values.budget().checkText(json.length());
    }

    private boolean isScalar(Object value) {
        return value instanceof Enum<?>
                || value instanceof CharSequence
                || value instanceof Html
                || (Shape.isJdk(value.getClass()) && !(value instanceof Map.Entry<?, ?>))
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

    private Map<String, @Nullable Object> properties(Object value) {
        Class<?> type = value.getClass();
        values.budget().requireReadable(value);
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (Property property : values.shapes().of(type).properties()) {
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
            quote(text(entry.getKey()));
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
