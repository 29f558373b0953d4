package dev.pbars;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** Models written as JSON, where an object such as {@code {"$localDate": "2026-03-07"}} stands for a Java value. */
final class JsonModels {
    private static final Map<String, Function<String, Object>> TYPED = Map.of(
            "$decimal", BigDecimal::new,
            "$double", Double::valueOf,
            "$localDate", LocalDate::parse,
            "$localDateTime", LocalDateTime::parse,
            "$instant", Instant::parse,
            "$duration", Duration::parse,
            "$uuid", UUID::fromString,
            "$html", Html::trusted);

    private JsonModels() {}

    static Object parse(String json) {
        return value(JsonParser.parseString(json));
    }

    private static Object value(JsonElement json) {
        if (json.isJsonNull()) {
            return null;
        } else if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream()
                    .map(JsonModels::value)
                    .toList();
        } else if (json.isJsonObject()) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (var entry : json.getAsJsonObject().entrySet()) {
                if (TYPED.containsKey(entry.getKey())) {
                    return TYPED.get(entry.getKey()).apply(entry.getValue().getAsString());
                }
                map.put(entry.getKey(), value(entry.getValue()));
            }
            return map;
        } else if (json.getAsJsonPrimitive().isNumber()) {
            return json.getAsString().contains(".") ? json.getAsBigDecimal() : (Object) json.getAsInt();
        }
        return json.getAsJsonPrimitive().isBoolean() ? (Object) json.getAsBoolean() : json.getAsString();
    }
}
