package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pbars.internal.source.Code;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds {@code docs/diagnostics.md} to the codes. A new code needs only its entry there: a heading, a sentence, and a block
 * below each of "Wrong:" and "Right:". The block's language is the template's extension. A label may name a setting, as in
 * "Wrong, in the sandbox:"; the starter's tests run the examples that are "in a Spring view".
 */
class DiagnosticCodesTest {
    private static final Pattern ENTRY = Pattern.compile("(?ms)^### (\\S+)\n(.*?)(?=^###? |\\z)");
    private static final Pattern EXAMPLE =
            Pattern.compile("(?ms)^(Wrong|Right)(?:, ([^\n]+))?:\n```(\\w+)\n(.*?)\n```$");
    private static final Pattern FILE = Pattern.compile("(?ms)^```\\w+ file=(\\S+)\n(.*?)\n```$");
    private static final Pattern MODEL = Pattern.compile("(?ms)^```json model\n(.*?)\n```$");

    private final String page = Files.readString(Path.of("../docs/diagnostics.md"));

    @TempDir
    Path folder;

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
                .map(entry -> dynamicTest(entry.group(1), () -> verify(entry.group(1), entry.group(2))));
    }

    private void verify(String code, String entry) throws Exception {
        List<MatchResult> examples = EXAMPLE.matcher(entry).results().toList();
        assertThat(examples).as(code).map(example -> example.group(1)).contains("Wrong", "Right");
        for (MatchResult example : examples) {
            String setting = Objects.requireNonNullElse(example.group(2), "");
            if (!setting.equals("in a Spring view")) {
                assertThat(codesOf("page." + example.group(3), example.group(4), setting))
                        .as("%s: %s", code, example.group())
                        .isEqualTo(example.group(1).equals("Wrong") ? List.of(code) : List.of());
            }
        }
    }

    private List<String> codesOf(String name, String source, String setting) throws Exception {
        Map<String, String> files = new HashMap<>(Map.of(name, source));
        FILE.matcher(page).results().forEach(file -> files.put(file.group(1), file.group(2)));
        CompilerOptions.Builder options = Compilers.site()
                .templateRegistry(TemplateRegistry.of(files))
                .customPipe("Initial", (input, context) -> context.toText(input).charAt(0))
                .strict(true);
        return switch (setting) {
            case "" -> codesOf(options, name, UnaryOperator.identity());
            case "in the sandbox" -> codesOf(options.sandbox(), name, UnaryOperator.identity());
            case "rendered as `page :: rows`" -> codesOf(options, name, whole -> whole.fragment("rows"));
            case "saved as UTF-8", "saved as windows-1252" -> {
                Files.writeString(folder.resolve(name), source, Charset.forName(setting.replace("saved as ", "")));
                options.templateRegistry(new FileSystemTemplateRegistry(folder));
                yield codesOf(options, name, UnaryOperator.identity());
            }
            case "without commonmark-java" -> codesWithTheCoreAlone(source);
            default -> throw new AssertionError("no such setting: " + setting);
        };
    }

    /** What a check finds, or else a render, which under strict fails at a warning too. */
    private List<String> codesOf(CompilerOptions.Builder options, String name, UnaryOperator<Renderer> part) {
        PBarsCompiler compiler = Compilers.of(options);
        List<Diagnostic> found = compiler.diagnose(name);
        if (!found.isEmpty()) {
            return found.stream().map(Diagnostic::code).toList();
        }
        try {
            String model =
                    MODEL.matcher(page).results().findFirst().orElseThrow().group(1);
            part.apply(compiler.load(name)).render(JsonModels.parse(model));
            return List.of();
        } catch (TemplateException e) {
            return List.of(e.diagnostic().code());
        }
    }

    @SuppressWarnings("unchecked")
    private static List<String> codesWithTheCoreAlone(String source) throws Exception {
        URL[] path = Stream.of(PBarsCompiler.class, CoreAlone.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (var loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Object render =
                    loader.loadClass(CoreAlone.class.getName()).getConstructor().newInstance();
            return ((Function<String, List<String>>) render).apply(source);
        }
    }

    /** Renders in a class loader that has none of the optional libraries. */
    public static class CoreAlone implements Function<String, List<String>> {
        @Override
        public List<String> apply(String source) {
            try {
                new PBarsCompiler().compile(source).render(Map.of("name", "Ada"));
                return List.of();
            } catch (TemplateException e) {
                return List.of(e.diagnostic().code());
            }
        }
    }
}
