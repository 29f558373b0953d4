package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    private static final Map<String, Object> MODEL =
            Map.of("name", "Zoë 😀", "price", new BigDecimal("1.10"), "ids", List.of(1, 9007199254740993L));
    private static final String JSON =
            "{\n\t\"name\": \"Zoë 😀\", \"price\": 1.10,\n\t\"ids\": [1, 9007199254740993]\n}\n";
    private static final String YAML = "name: Zoë 😀\nprice: 1.10\nids:\n  - 1\n  - 9007199254740993\n";

    private final List<String> warnings = new ArrayList<>();

    private Object read(String name, String text) {
        return DataFile.parse(name, text.getBytes(UTF_8), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAByteOrderMarkAndAnyLineEnding(String charset) {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            for (String text : List.of(JSON, YAML)) {
                byte[] bytes = ("\uFEFF" + text.replace("\n", ending)).getBytes(Charset.forName(charset));
                assertThat(DataFile.parse("standard input", bytes, warnings::add))
                        .isEqualTo(MODEL);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.json | // note⏎{a: 'x', /* more */ }
            m      | // note⏎{"a": "x",}
            m      | {a: x}
            m.yml  | ---⏎a: x # note⏎---⏎
            m.yml  | <<: {a: y}⏎a: x
            m.YAML | {"a": "x"}
            """)
    void forgivesWhatHasOneMeaning(String name, String text) {
        assertThat(read(name, text.replace("⏎", "\n"))).isEqualTo(Map.of("a", "x"));
    }

    @Test
    void readsYamlValuesAsPeopleMeanThem() {
        assertThat(read("m.yml", "[01234, 12:30, +4930123, 0x1F, NO, '7', !!str 7, 7, True, 2026-03-01, '2026-03-01']"))
                .isEqualTo(List.of(
                        "01234",
                        "12:30",
                        "+4930123",
                        "0x1F",
                        "NO",
                        "7",
                        "7",
                        7,
                        true,
                        LocalDate.of(2026, 3, 1),
                        "2026-03-01"));
        assertThat(warnings).singleElement().asString().startsWith("m.yml:1:32: warning: NO is text");
        assertThat(read("m.yml", "- 2026-03-01 09:30\n- 2026-03-01T09:30:00+01:00"))
                .isEqualTo(
                        List.of(LocalDateTime.of(2026, 3, 1, 9, 30), OffsetDateTime.parse("2026-03-01T09:30+01:00")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m.json | {"a": 1,⏎"a": 2}         | m.json:2: | Duplicate
            m.json | {"a": 1}⏎{"a": 2}        | m.json:2:1 | a second value
            m.json | {"a": [1,⏎2              | m.json:2: | end-of-input
            m      | {"a": None}              | m:1:      | not valid JSON
            m.yml  | a: 1⏎a: 2                | m.yml:2:1 | given twice
            m.yml  | a: 1⏎---⏎a: 2            | m.yml:3:1 | a second document
            m.yml  | a:⏎\tb: 1                | m.yml:2:1 | TAB
            m.yml  | a=1                      | m.yml:1:1 | only one value
            m.yml  | a: &x [*x]               | m.yml:1:4 | holds itself
            m.yml  | a: !!java.io.File x      | m.yml:1:4 | tag
            m.yml  | a: !important            | m.yml:1:4 | put it in quotes
            m.yml  | a: {{b}}                 | m.yml:1:5 | put it in quotes
            m.yml  | a: 2026-02-30            | m.yml:1:4 | no such date
            """)
    void namesTheCauseAndThePlace(String name, String text, String place, String cause) {
        assertThatThrownBy(() -> read(name, text.replace("⏎", "\n")))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @Test
    void namesWhatPastingLeftBehind() {
        assertThatThrownBy(() -> read("m.json", "```json\n{}\n```")).hasMessageContaining("Markdown code fence");
        assertThatThrownBy(() -> read("m.yml", "a:\u00A01\nb: 2")).hasMessageContaining("no-break space at m.yml:1:3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE"})
    void refusesToGuessACharset(String charset) {
        assertThatThrownBy(() -> DataFile.parse("m.yml", YAML.getBytes(Charset.forName(charset)), warnings::add))
                .hasMessageStartingWith("m.yml:1:")
                .hasMessageContaining("Save the file as UTF-8\n");
    }
}
