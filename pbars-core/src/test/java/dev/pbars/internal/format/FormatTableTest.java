package dev.pbars.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pbars.internal.source.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the tables beside this class. A row is {@code value | culture | format | expected}; # starts a comment. */
class FormatTableTest {
    @TestFactory
    Stream<DynamicTest> numbersPrintAsTheTableSays() throws IOException {
        return table("numbers.txt");
    }

    @TestFactory
    Stream<DynamicTest> datesPrintAsTheTableSays() throws IOException {
        return table("dates.txt");
    }

    @TestFactory
    Stream<DynamicTest> durationsAndUuidsPrintAsTheTableSays() throws IOException {
        return table("durations-and-uuids.txt");
    }

    private static Stream<DynamicTest> table(String name) throws IOException {
        try (InputStream in = FormatTableTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(row -> !row.isBlank() && !row.startsWith("#"))
                    .map(row -> dynamicTest(row, () -> check(row.split(" *\\| *", -1))));
        }
    }

    private static void check(String[] cells) {
        String expected = cells[3].replace("<nbsp>", "\u00A0").replace("<nnbsp>", "\u202F");
        if (expected.startsWith("fault: ")) {
            assertThatThrownBy(() -> print(cells))
                    .isInstanceOf(Fault.class)
                    .hasMessageContaining(expected.substring("fault: ".length()));
        } else {
            assertThat(print(cells)).as(String.join(" | ", cells)).isEqualTo(expected);
        }
    }

    private static String print(String[] cells) {
        Object value = Samples.value(cells[0]);
        return cells[2].equals("<machine>")
                ? FormatFamily.of(value.getClass()).machine().format(value, Samples.context(cells[1]))
                : Samples.format(value, cells[2], cells[1]);
    }
}
