package dev.pbars.spring;

import dev.pbars.spring.site.Specimens;
import dev.pbars.spring.site.Specimens.Country;
import dev.pbars.spring.site.Specimens.Grade;
import dev.pbars.spring.site.Specimens.Ledger;
import dev.pbars.spring.site.Specimens.Row;
import dev.pbars.spring.site.Specimens.Sheet;
import dev.pbars.spring.site.Specimens.Tone;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.beans.BeanUtils;

/** A form object with random values, and a template that has a random control for each. */
final class RandomForm {
    private static final List<String> LOCALES =
            List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "ar-EG", "ja-JP", "hi-IN", "tr-TR", "th-TH");

    final String locale;
    final String route;
    final Object object;

    private final Random random;
    private final StringBuilder template = new StringBuilder();

    RandomForm(int seed) {
        random = new Random(seed);
        locale = LOCALES.get(seed % LOCALES.size());
        route = seed % 3 == 2 ? "/ledger" : "/sheet";
        List<BigDecimal> prices = list("form.prices", path -> line(path, decimal(), "number"));
        Map<String, LocalDate> days = map("form.days", path -> line(path, day(), "date"));
        if (route.equals("/sheet")) {
            object = new Sheet(
                    row("form.main"), list("form.rows", this::row), map("form.named", this::row), prices, days);
        } else {
            Ledger ledger = new Ledger();
            ledger.setPrices(prices);
            ledger.setDays(days);
            ledger.setCountry(choice("form.country", Specimens.COUNTRIES, "countries", "code"));
            object = ledger;
        }
    }

    String template() {
        return "<form method=\"post\" novalidate>\n" + template + "<button>Save</button></form>";
    }

    private <T> List<T> list(String path, Function<String, T> item) {
        List<T> items = new ArrayList<>();
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            items.add(item.apply(path + "[" + items.size() + "]"));
        }
        return items;
    }

    private <T> Map<String, T> map(String path, Function<String, T> value) {
        String key = any("a", "two words", "ü");
        return new LinkedHashMap<>(Map.of(key, value.apply(path + "[" + key + "]")));
    }

    private Row row(String path) {
        RecordComponent[] components = Row.class.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = field(path + "." + components[i].getName(), components[i].getType());
        }
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(Row.class), values);
    }

    private Object field(String path, Class<?> type) {
        if (type == String.class) {
            return text(path);
        } else if (type == boolean.class) {
            write("{{#component pbars/checkbox for='%s' /}}", "<input type=checkbox {{'%s' | Bind}}>", path);
            return random.nextBoolean();
        } else if (type == Tone.class) {
            return choice(path, List.of(Tone.values()), "tones", "");
        } else if (type == Grade.class) {
            return choice(path, List.of(Grade.values()), "grades", "number");
        } else if (type == Country.class) {
            return choice(path, Specimens.COUNTRIES, "countries", "code");
        } else if (type == List.class) {
            return path.endsWith("tones")
                    ? several(path, List.of(Tone.values()), "tones", "")
                    : several(path, Specimens.COUNTRIES, "countries", "code");
        }
        Object value = plain(type);
        String own = value instanceof Number
                ? "number"
                : type == LocalTime.class
                        ? "time"
                        : type == YearMonth.class
                                ? "month"
                                : type == LocalDate.class || type == Date.class ? "date" : "datetime-local";
        return line(path, !type.isPrimitive() && random.nextInt(8) == 0 ? null : value, own);
    }

    private Object plain(Class<?> type) {
        LocalDateTime moment = day().atTime(LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000_000L)))
                .truncatedTo(any(ChronoUnit.MINUTES, ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS));
        int whole = random.nextInt() >> random.nextInt(32);
        return Map.<Class<?>, Object>ofEntries(
                        Map.entry(int.class, whole),
                        Map.entry(Integer.class, whole),
                        Map.entry(Long.class, random.nextLong() >> random.nextInt(64)),
                        Map.entry(Double.class, random.nextGaussian() * any(1e-9, 1.0, 1e4, 1e25)),
                        Map.entry(Float.class, (float) random.nextGaussian() * any(1e-6f, 1f, 1e12f)),
                        Map.entry(BigDecimal.class, decimal()),
                        Map.entry(LocalDate.class, moment.toLocalDate()),
                        Map.entry(LocalTime.class, moment.toLocalTime()),
                        Map.entry(LocalDateTime.class, moment),
                        Map.entry(YearMonth.class, YearMonth.from(moment)),
                        Map.entry(Instant.class, moment.toInstant(ZoneOffset.UTC)),
                        Map.entry(OffsetDateTime.class, moment.atOffset(ZoneOffset.ofHours(2))),
                        Map.entry(
                                Date.class,
                                Date.from(day().atStartOfDay(ZoneId.systemDefault())
                                        .toInstant())),
                        Map.entry(UUID.class, new UUID(random.nextLong(), random.nextLong())))
                .get(type);
    }

    private BigDecimal decimal() {
        return BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(6));
    }

    private LocalDate day() {
        return LocalDate.of(1930, 1, 1).plusDays(random.nextInt(200 * 365));
    }

    private String text(String path) {
        String text = any("Ada", " \"<&amp;>' ", "a,b", "</textarea>{{x}}", "ü😀", "12.5", "2001-02-31");
        if (random.nextInt(3) > 0) {
            return line(path, text, any("number", "date", "search"));
        }
        write("{{#component pbars/textarea for='%s' /}}", "<textarea {{'%s' | Bind}}>Old</textarea>", path);
        return any("", "\r\n") + text + any("", "\r\nmore");
    }

    /** The control is mostly the one for the value's type, and sometimes one that does not suit it. */
    private <T> T line(String path, T value, String ownType) {
        String type = any(ownType, ownType, ownType, "text", "hidden", any("number", "date", "time", "month", "week"));
        write(
                "{{#component pbars/input for='%s' type='" + type + "' /}}",
                any("<input type='" + type + "' {{'%s' | Bind}}>", "<input {{'%s' | Bind}} type=" + type + ">"),
                path);
        return value;
    }

    private <T> T choice(String path, List<T> all, String options, String key) {
        if (random.nextBoolean()) {
            write(
                    component("select placeholder='None'", options, key),
                    "<select {{'%s' | Bind}}><option value=''>None</option>" + options(options, key) + "</select>",
                    path);
        } else {
            write(component("radios", options, key), boxes("radio", options, key), path);
        }
        return random.nextInt(5) == 0 ? null : all.get(random.nextInt(all.size()));
    }

    private <T> List<T> several(String path, List<T> all, String options, String key) {
        write(
                component("select", options, key),
                any(
                        "<select multiple {{'%s' | Bind}}>" + options(options, key) + "</select>",
                        boxes("checkbox", options, key)),
                path);
        return all.stream().filter(item -> random.nextBoolean()).toList();
    }

    private static String component(String start, String options, String key) {
        return "{{#component pbars/" + start + " for='%s' options=" + options + " optionValue='" + key + "' /}}";
    }

    private static String options(String options, String key) {
        return "{{#each " + options + "}}<option value='{{" + (key.isEmpty() ? "this" : key) + "}}'>x{{/each}}";
    }

    private static String boxes(String type, String options, String key) {
        return "{{#each " + options + "}}<input type=" + type + " {{'%s' | Bind}} value='{{"
                + (key.isEmpty() ? "this" : key) + "}}'>{{/each}}";
    }

    private void write(String component, String own, String path) {
        template.append(any(component, own).formatted(path)).append('\n');
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
