package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pbars.internal.source.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds {@code docs/diagnostics.md} to the codes. A new code needs only its entry there: a heading, a sentence, and a block
 * below each of "Wrong:" and "Right:". The block's language is the template's extension.
 */
class DiagnosticCodesTest {
    private static final Pattern ENTRY = Pattern.compile("(?ms)^### (\\S+)\n(.*?)(?=^###? |\\z)");
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^(Wrong|Right):\n```(\\w+)\n(.*?)\n```$");
    private static final Pattern FILE = Pattern.compile("(?ms)^```\\w+ file=(\\S+)\n(.*?)\n```$");
    private static final Pattern MODEL = Pattern.compile("(?ms)^```json model\n(.*?)\n```$");

    private final String page = Files.readString(Path.of("../docs/diagnostics.md"));

    DiagnosticCodesTest() throws IOException {}

    @Test
    void everyCodeHasOneEntry() {
        assertThat(ENTRY.matcher(page).results().map(entry -> entry.group(1)))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Code.values()).map(Code::id).toList());
    }

    @TestFactory
    Stream<DynamicTest> aWrongExampleGivesItsCodeAloneAndARightOneGivesNothing() {
        return ENTRY.matcher(page)
                .results()
                .filter(entry -> !entry.group(2).contains("*No example: "))
                .map(entry -> dynamicTest(entry.group(1), () -> verify(entry.group(1), entry.group(2))));
    }

    private void verify(String code, String entry) {
        List<MatchResult> examples = EXAMPLE.matcher(entry).results().toList();
        assertThat(examples).as(code).map(example -> example.group(1)).contains("Wrong", "Right");
        for (MatchResult example : examples) {
            List<Diagnostic> found = diagnosticsOf("page." + example.group(2), example.group(3));
            assertThat(found)
                    .as("%s: %s gives %s", code, example.group(3), found)
                    .map(Diagnostic::code)
                    .isEqualTo(example.group(1).equals("Wrong") ? List.of(code) : List.of());
        }
    }

    /** What a check finds, or else a render, which under strict fails at a warning too. */
    private List<Diagnostic> diagnosticsOf(String name, String source) {
        Map<String, String> files = new HashMap<>(Map.of(name, source));
        FILE.matcher(page).results().forEach(file -> files.put(file.group(1), file.group(2)));
        PBarsCompiler compiler = Compilers.of(
                Compilers.site().templateRegistry(TemplateRegistry.of(files)).strict(true));
        List<Diagnostic> found = compiler.diagnose(name);
        if (!found.isEmpty()) {
            return found;
        }
        try {
            String model =
                    MODEL.matcher(page).results().findFirst().orElseThrow().group(1);
            compiler.load(name).render(JsonModels.parse(model));
            return List.of();
        } catch (TemplateException e) {
            return List.of(e.diagnostic());
        }
    }
}
