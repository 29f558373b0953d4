package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    record Owner(int id, String city) {}

    record Page(Owner owner, String none, List<Integer> ids) {}

    private static final Page MODEL = new Page(new Owner(7, "Ulm"), null, List.of(7));
    private static final Logger LOG = Logger.getLogger("dev.pbars.warnings");

    private final List<String> logged = new ArrayList<>();
    private final Handler handler = new Handler() {
        @Override
        public void publish(LogRecord line) {
            logged.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    void listen() {
        LOG.addHandler(handler);
    }

    @AfterEach
    void stopListening() {
        LOG.removeHandler(handler);
    }

    @Test
    void aWarningIsADiagnosticAndNoProblemUnlessTheCompilerIsStrict() {
        var options = site("a.html", "{{#let id = 1}}\n😀{{none | Default id}}");
        Diagnostic warning = Compilers.of(options).diagnose("a.html").get(0);

        assertThat(warning)
                .extracting(
                        Diagnostic::severity,
                        Diagnostic::code,
                        Diagnostic::line,
                        Diagnostic::column,
                        Diagnostic::endLine,
                        Diagnostic::endColumn,
                        Diagnostic::replacement)
                .containsExactly(Diagnostic.Severity.WARNING, "bare-word", 2, 19, 2, 21, Optional.of("[id]"));
        assertThat(warning.message())
                .startsWith("a.html:2:19: " + warning.description())
                .contains("pbars-ignore bare-word");
        assertThat(Compilers.of(options).checkAll()).isEmpty();
        assertThat(Compilers.of(options).load("a.html").render(MODEL)).isEqualTo("😀id");
        assertThat(logged).containsExactly(warning.message());

        PBarsCompiler strict = Compilers.of(options.strict(true));
        assertThat(strict.checkAll())
                .singleElement()
                .extracting(Problem::description)
                .isEqualTo(warning.description());
        assertThat(failure(() -> strict.load("a.html")).diagnostic())
                .isEqualTo(strict.diagnoseAll().get(0))
                .extracting(Diagnostic::severity)
                .isEqualTo(Diagnostic.Severity.ERROR);
    }

    @Test
    void aWarningThatOnlyARenderFindsIsLoggedOnceForItsPlace() {
        PBarsCompiler compiler = Compilers.of(site());
        String page = "{{none | Default owner.city}} {{none | Default owner.id}}";
        for (int i = 0; i < 3; i++) {
            assertThat(compiler.compile(page).render(MODEL)).isEqualTo("owner.city owner.id");
        }

        assertThat(logged).hasSize(2).first().asString().contains("1:18", "[owner.city]");
    }

    @Test
    void aStrictRenderFailsAlsoWhenTheTemplateIsHot() {
        Renderer renderer = Compilers.of(site().strict(true)).compile("{{none | Default city}}");
        for (int i = 0; i < 3100; i++) {
            renderer.render(map());
        }

        assertThat(failure(() -> renderer.render(map("city", "Ulm")))
                        .diagnostic()
                        .code())
                .isEqualTo("bare-word");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{#each ids as id}}{{ids | Contains id}}{{/each}} => [id]
            {{#each ids}}{{ids | Contains this}}{{/each}} => [this]
            {{#with owner}}{{'a' | Replace a new=city}}{{/with}} => [city]
            {{none | Default ids.size}} => [ids.size]
            {{none | Default @root.owner}} => [@root.owner]
            {{#template part place=1}} => [place]
            """)
    void aBareWordThatIsANameInSightIsAWarning(String template, String replacement) {
        var options = site("part.html", "{{none | Default place}}").strict(true);

        assertThat(failure(options, template, MODEL).diagnostic().replacement()).contains(replacement);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{none | Default unknown}}{{none | Default owner.pdf}}{{none | Default 'owner'}}{{none | Default Owner}}",
                "{{'a' | PadRight 8 .}}{{#let truncate = 1}}{{'abc' | PadLeft 2 truncate}}",
                "{{#each ids as d}}{{d | Format d}}{{/each}}",
                "{{#with 'text'}}{{none | Default empty}}{{/with}}",
                "{{! pbars-ignore bare-word }}{{none | Default owner}}",
                "{{#let id = 1}}{{! pbars-ignore bare-word }}\n{{none | Default id}}"
            })
    void anyOtherWordIsQuiet(String template) {
        assertThat(render(site().strict(true), template, MODEL)).isNotEmpty();
    }

    @Test
    void aDeclaredModelShowsItsNamesWithoutARender() {
        String page = "{{#model dev.pbars.WarningsTest.Page}}{{none | Default owner.city}}{{none | Default owner.pdf}}";

        assertThat(Compilers.of(site("a.html", page)).diagnoseAll())
                .map(Diagnostic::replacement)
                .containsExactly(Optional.of("[owner.city]"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{owner.city | ToUper}} => {{owner.city | ToUpper}}
            {{owner.city | upcase}} => {{owner.city | ToUpper}}
            {{onwer.city}} => {{owner.city}}
            {{owner.ctiy}} => {{owner.city}}
            {{owner.getCity}} => {{owner.city}}
            {{#with owner}}{{../idz}}{{/with}} => {{#with owner}}{{../ids}}{{/with}}
            {{1 | PadLeft 3 fil=0}} => {{1 | PadLeft 3 fill=0}}
            {{#template prat}} => {{#template part.html}}
            {{#each ids}}{{@indx}}{{/each}} => {{#each ids}}{{@index}}{{/each}}
            """)
    void aReplacementMendsItsRange(String wrong, String right) {
        Diagnostic error = failure(site("part.html", ""), wrong, MODEL).diagnostic();

        assertThat(wrong.substring(0, error.column() - 1)
                        + error.replacement().orElseThrow()
                        + wrong.substring(error.endColumn() - 1))
                .isEqualTo(right);
    }

    @Test
    void anExceptionKeepsItsDiagnosticThroughSerializationAndOneFromABareMessageHasOneToo() throws Exception {
        TemplateException thrown = failure("{{1 | Nope}}", null);
        var bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(thrown);
        var read =
                (TemplateException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(read.diagnostic()).isEqualTo(thrown.diagnostic());
        assertThat(new TemplateException("a.html:2:3: locked", "a.html", 2, 3, null).diagnostic())
                .extracting(Diagnostic::description, Diagnostic::endColumn, Diagnostic::code)
                .containsExactly("locked", 3, "unreadable-template");
    }
}
