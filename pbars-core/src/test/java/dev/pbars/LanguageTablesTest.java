package dev.pbars;

import static dev.pbars.Compilers.map;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tables in {@code language/}. A line that begins with {@code #} states a rule and resets the settings, one
 * that begins with {@code @} adds a setting, and any other is {@code template ⇒ output}. An output of
 * {@code !word && word} expects an error that holds those words. {@code ¶ ␍ ⇥} are LF, CR and tab, and {@code ∅} is
 * nothing.
 */
class LanguageTablesTest {
    record Pet(String name, int age, String kind, BigDecimal fee) {}

    @TestFactory
    List<DynamicTest> eachRowHolds() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/language"))) {
            for (Path file : files.sorted().toList()) {
                addRows(file, tests);
            }
        }
        return tests;
    }

    private static void addRows(Path file, List<DynamicTest> tests) throws IOException {
        List<String> settings = new ArrayList<>();
        String rule = "";
        int number = 0;
        for (String written : Files.readAllLines(file)) {
            String line = written.replace('¶', '\n')
                    .replace('␍', '\r')
                    .replace('⇥', '\t')
                    .replace("∅", "");
            String place = file.getFileName() + ":" + ++number;
            if (line.startsWith("# ")) {
                rule = line.substring(2);
                settings.clear();
            } else if (line.startsWith("@ ")) {
                settings.add(line.substring(2));
            } else if (!line.isEmpty()) {
                String[] row = line.split(" ⇒ ", 2);
                List<String> given = List.copyOf(settings);
                tests.add(dynamicTest(place + " " + rule, () -> new Row(row[0], given).expect(row[1], place)));
            }
        }
    }

    /** One template with its settings. */
    private static final class Row {
        private final CompilerOptions.Builder options = CompilerOptions.builder();
        private final ConverterSettings.Builder converters = Compilers.settings();
        private final Map<String, String> files = new HashMap<>();
        private final Map<Object, Object> data = new HashMap<>();
        private final String template;
        private String name;
        private boolean loaded;
        private Locale locale;
        private String fragment;

        Row(String template, List<String> settings) throws ReflectiveOperationException {
            this.template = template;
            for (String setting : settings) {
                String[] parts = (setting.contains(" ") ? setting : setting + " ").split(" ", 2);
                set(parts[0], parts[1]);
            }
            if (loaded) {
                files.put(name, template);
            }
        }

        private void set(String key, String value) throws ReflectiveOperationException {
            switch (key) {
                case "file" -> files.put(value.split(" = ", 2)[0], value.split(" = ", 2)[1]);
                case "name", "page" -> {
                    name = value;
                    loaded = key.equals("page");
                }
                case "data" -> data.putAll((Map<?, ?>) JsonModels.parse(value));
                case "fragment" -> fragment = value;
                case "locale" -> locale = Locale.forLanguageTag(value);
                case "contextual" -> options.contextualEncoding();
                case "autoEncoder" -> options.autoEncoder(new HtmlEncodePipe());
                case "sandbox" -> options.sandbox();
                case "variable" -> options.variable(value.split(" = ")[0], value.split(" = ")[1]);
                case "missingNames" -> options.missingNames(MissingNames.valueOf(value));
                case "lineEnding" -> options.lineEnding(LineEnding.valueOf(value));
                case "convertTabsToSpaces" -> options.convertTabsToSpaces(true);
                case "culture" -> converters.culture(Locale.forLanguageTag(value));
                case "timeZone" -> converters.timeZone(ZoneId.of(value));
                case "currency" -> converters.currency(Currency.getInstance(value));
                default -> converters.getClass().getMethod(key, String.class).invoke(converters, value);
            }
        }

        void expect(String expected, String place) {
            options.converterSettings(converters.build()).templateRegistry(TemplateRegistry.of(files));
            if (expected.startsWith("!")) {
                String message =
                        Compilers.failure(() -> renderer().render(model())).getMessage();
                assertThat(message.replaceAll("(?m)^ +\\d* \\|.*$", ""))
                        .as(place)
                        .contains(expected.substring(1).split(" && "));
                return;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Renderer renderer = renderer();
            assertThat(renderer.render(model())).as(place).isEqualTo(expected);
            renderer.render(model(), bytes);
            assertThat(bytes.toString(StandardCharsets.UTF_8)).as(place).isEqualTo(expected);

            String checked = name != null ? name : "checked.html";
            if (name != null || files.isEmpty()) {
                files.put(checked, template);
                options.templateRegistry(TemplateRegistry.of(files));
                assertThat(Compilers.of(options).check(checked))
                        .as("false alarms at " + place)
                        .isEmpty();
            }
        }

        private Renderer renderer() {
            PBarsCompiler compiler = Compilers.of(options);
            Renderer renderer = loaded
                    ? compiler.load(name)
                    : name == null ? compiler.compile(template) : compiler.compile(name, template);
            renderer = locale == null ? renderer : renderer.withLocale(locale);
            return fragment == null ? renderer : renderer.fragment(fragment);
        }

        private Map<Object, Object> model() {
            Map<Object, Object> model = sharedModel();
            model.putAll(data);
            return model;
        }
    }

    /** What every row can read. */
    static Map<Object, Object> sharedModel() {
        Map<Object, Object> model = new HashMap<>();
        model.put(
                "pets",
                List.of(
                        new Pet("Rex", 7, "dog", new BigDecimal("10.50")),
                        new Pet("Ärmel", 2, "cat", null),
                        new Pet("bo", 7, "dog", new BigDecimal("0.25"))));
        model.putAll(map(
                "name", "outer", "none", null, "empty", "", "tag", "<a&'\">", "bold", Html.trusted("<b>&amp;</b>")));
        model.putAll(
                map("n", 3, "big", Long.MAX_VALUE, "half", 0.5, "nan", Double.NaN, "price", new BigDecimal("1234.50")));
        model.putAll(map("byte", (byte) -1, "short", (short) -1, "float", 0.1f, "huge", BigInteger.TEN.pow(22)));
        model.putAll(map("day", DayOfWeek.FRIDAY, "byDay", new EnumMap<>(Map.of(DayOfWeek.FRIDAY, "fish"))));
        model.putAll(map("byId", map(1, "int", 2L, "long"), "sorted", new TreeMap<>(Map.of(1, "one"))));
        model.putAll(map(
                "maybe", Optional.of(map("x", Optional.empty())), "maybes", List.of(Optional.of(1), Optional.empty())));
        model.putAll(map("ints", new int[] {4, 5}, "chars", new char[] {'b', 'C', 'a'}, "set", Set.of("only")));
        model.putAll(
                map("stream", Stream.of(1, 2, 3), "iterator", List.of("p", "q").iterator()));
        model.putAll(map("enumeration", Collections.enumeration(List.of("e", "f")), "drained", Stream.empty()));
        model.put("lambda", (UnaryOperator<String>) String::strip);
        model.put("id", UUID.fromString("0f8fad5b-d9cb-469f-a165-70867728950e"));
        model.putAll(dates());
        return model;
    }

    private static Map<Object, Object> dates() {
        LocalDateTime at = LocalDateTime.of(2026, 3, 7, 21, 5, 3);
        Instant instant = Instant.parse("2026-07-01T22:30:00Z");
        ZonedDateTime zoned = at.atZone(ZoneId.of("Asia/Tokyo"));
        Map<Object, Object> dates = map("at", at, "date", at.toLocalDate(), "later", LocalDate.of(2027, 1, 1));
        dates.putAll(map("time", LocalTime.of(9, 5), "took", Duration.parse("PT26H3M4S")));
        dates.putAll(map("instant", instant, "zoned", zoned, "offset", OffsetDateTime.from(zoned)));
        dates.putAll(map("utilDate", Date.from(instant), "calendar", GregorianCalendar.from(zoned)));
        dates.putAll(
                map("sqlDate", java.sql.Date.valueOf(at.toLocalDate()), "sqlTime", java.sql.Time.valueOf("09:05:00")));
        dates.put("timestamp", java.sql.Timestamp.valueOf(at));
        return dates;
    }
}
