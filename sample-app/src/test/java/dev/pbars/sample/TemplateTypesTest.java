package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.beans.factory.annotation.Autowired;

@OnTheDesk
class TemplateTypesTest {
    private static final Pattern DECLARES_TYPES = Pattern.compile("\\{\\{#(model |param \\w+:)");
    private static final Pattern TAG = Pattern.compile("(?s)\\{\\{(?!!|#model|#param).*?}}");
    /** A quoted text, or a path with the character before it that makes it something else: a directive, a file, an {@code @} name. */
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|[#/@]?[a-zA-Z][\\w./-]*=?");

    private static final Pattern STEP = Pattern.compile("\\w+");

    @Autowired
    private PBarsCompiler compiler;

    @Autowired
    private CompilerOptions options;

    @Test
    void theTemplatesHaveNoProblems() {
        assertThat(compiler.checkAll()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> aMisspeltPropertyIsReportedAtItsPlace() {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : options.templateRegistry().names()) {
            String source = options.templateRegistry().source(name).orElseThrow();
            if (DECLARES_TYPES.matcher(source).find()) {
                properties(source).forEach(property -> tests.add(misspelt(name, source, property)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private DynamicTest misspelt(String name, String source, MatchResult property) {
        String before = source.substring(0, property.start());
        int line = before.split("\n", -1).length;
        int column = before.codePointCount(before.lastIndexOf('\n') + 1, before.length()) + 1;
        String typo = property.group() + "x";
        return DynamicTest.dynamicTest(
                name + ":" + line + ":" + column + " " + typo,
                () -> assertThat(compilerWith(name, before + typo + source.substring(property.end()))
                                .check(name))
                        .singleElement()
                        .satisfies(problem -> assertThat(problem.message())
                                .startsWith(name + ":" + line + ":" + column + ":")
                                .contains("'" + typo + "'", "Did you mean '" + property.group() + "'?")));
    }

    /** Each name after a dot, and under {@code #model} also each first name that is no alias. */
    private static List<MatchResult> properties(String source) {
        boolean hasModel = source.contains("{{#model ");
        return within(source, TAG.matcher(source).results(), WORD)
                .filter(word -> word.group().matches("[a-z][\\w.]*"))
                .flatMap(path -> within(source, Stream.of(path), STEP)
                        .filter(step ->
                                step.start() > path.start() || (hasModel && !isAliasOrKeyword(step.group(), source))))
                .toList();
    }

    private static boolean isAliasOrKeyword(String name, String source) {
        return name.equals("as")
                || source.contains(" as " + name + "}}")
                || source.contains("#section " + name + "}}");
    }

    private static Stream<MatchResult> within(String source, Stream<MatchResult> regions, Pattern pattern) {
        return regions.flatMap(region ->
                pattern.matcher(source).region(region.start(), region.end()).results());
    }

    private PBarsCompiler compilerWith(String name, String source) {
        CompilerOptions.Builder edited = CompilerOptions.builder()
                .templateRegistry(TemplateRegistry.of(Map.of(name, source)).or(options.templateRegistry()))
                .converterSettings(options.converterSettings())
                .contextualEncoding();
        options.customPipes().forEach(edited::customPipe);
        return new PBarsCompiler(edited.build());
    }
}
