package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.CompilerOptions;
import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** The views declare nothing, so all that is found here comes from the controllers, the messages and the routes. */
@OnTheDesk
class TemplateTypesTest {
    private static final Path TEMPLATES = Path.of("src/main/resources/templates");
    private static final Pattern TAG = Pattern.compile("(?s)(?<!\\\\)\\{\\{(?!!|#model|#param).*?}}");

    /** A quoted text, or a path with the character before it that makes it something else: a directive, a file, an {@code @} name. */
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|[#/@]?[a-zA-Z][\\w./-]*=?");

    private static final Pattern PROPERTY = Pattern.compile("(?<=\\.)\\w+");
    private static final Pattern FIELD = Pattern.compile(
            "(?:\\bfor=\\[?['\"]\\w+\\.|option(?:Value|Label)=\")(\\w+)|'\\w+\\.(\\w+)' \\| (?:Field|Bind)");
    private static final Pattern KEY =
            Pattern.compile("(?m)'(\\w+)[\\w.]*'(?=[^|}\\]]*\\| Message)|^title: (\\w+\\.\\w+)$|key=\"([\\w.]+)\"");
    private static final Pattern ROUTE =
            Pattern.compile("'/(?:[^' ]*/)?([a-z]+)[^'/]*(?:/\\{[\\w.]+})?/?'(?=[^|}\\]]*\\| (?:Url|Asset))");

    @Autowired
    private PBarsCompiler compiler;

    @Autowired
    private CompilerOptions options;

    @Test
    void theTemplatesHaveNoFindings() {
        assertThat(compiler.diagnoseAll()).isEmpty();
    }

    @Test
    void theViewsDeclareNothing() {
        assertThat(options.templateRegistry().names())
                .filteredOn(name -> name.matches("(orders|admin|pages)/[^_]*"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(
                                options.templateRegistry().source(name).orElseThrow())
                        .doesNotContain("{{#param", "{{#model"));
    }

    @Test
    void nearlyEveryMisspeltPropertyFieldKeyAndRouteIsFoundAtItsLine(@TempDir Path copy) throws IOException {
        FileSystemUtils.copyRecursively(TEMPLATES, copy);
        List<String> missed = new ArrayList<>();
        int tried = 0;
        try (ConfigurableApplicationContext application = new SpringApplicationBuilder(OrderDesk.class)
                        .run(
                                "--server.port=0",
                                "--pbars.prefix=" + copy.toUri(),
                                "--logging.level.root=warn",
                                "--spring.main.banner-mode=off");
                Stream<Path> files = Files.walk(copy)) {
            PBarsCompiler checker = application.getBean(PBarsCompiler.class);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = copy.relativize(file).toString().replace('\\', '/');
                String source = Files.readString(file);
                for (int end : endsOfWords(source)) {
                    String before = source.substring(0, end);
                    int line = before.split("\n", -1).length;
                    Files.writeString(file, before + "x" + source.substring(end));
                    checker.invalidate(name);
                    Predicate<Diagnostic> isThere = one -> one.templateName().equals(name) && one.line() == line;
                    tried++;
                    // A component's mistake shows only in the views that call it.
                    if (checker.diagnose(name).stream().noneMatch(isThere)
                            && checker.diagnoseAll().stream().noneMatch(isThere)) {
                        missed.add(name + ":" + line + " " + before.substring(Math.max(0, end - 25)) + "x");
                    }
                }
                Files.writeString(file, source);
                checker.invalidate(name);
            }
        }
        System.out.println("Found " + (tried - missed.size()) + " of " + tried + " misspellings, and missed " + missed);
        assertThat(tried).isGreaterThan(150);
        assertThat(missed).hasSizeLessThanOrEqualTo(tried / 20);
    }

    /** Where each property, field, key and route ends. */
    private static List<Integer> endsOfWords(String source) {
        Stream<MatchResult> paths = within(source, TAG.matcher(source).results(), WORD)
                .filter(word -> word.group().matches("[a-z][\\w.]*"));
        Stream<Integer> properties = within(source, paths, PROPERTY).map(MatchResult::end);
        Stream<Integer> literals = Stream.of(FIELD, KEY, ROUTE)
                .flatMap(pattern -> pattern.matcher(source).results())
                .map(found -> Math.max(
                        found.end(1),
                        Math.max(found.end(found.groupCount()), found.end(Math.min(2, found.groupCount())))));
        return Stream.concat(properties, literals).toList();
    }

    private static Stream<MatchResult> within(String source, Stream<MatchResult> regions, Pattern pattern) {
        return regions.flatMap(region ->
                pattern.matcher(source).region(region.start(), region.end()).results());
    }
}
