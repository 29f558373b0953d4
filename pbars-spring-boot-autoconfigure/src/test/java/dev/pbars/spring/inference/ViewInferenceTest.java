package dev.pbars.spring.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.awaitility.Awaitility.await;

import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The application is compiled here, by the JDK that runs the tests, and without debug information. */
@ExtendWith(OutputCaptureExtension.class)
class ViewInferenceTest {
    @TempDir
    static Path project;

    private static Path templates;
    private static ConfigurableApplicationContext zoo;
    private static JsonNode endpoint;

    @BeforeAll
    static void startTheZoo() throws Exception {
        Path classes = project.resolve("target/classes");
        templates = project.resolve("templates");
        try (InputStream source = ViewInferenceTest.class.getResourceAsStream("/inference/Zoo.java.txt")) {
            Files.copy(source, project.resolve("Zoo.java"));
        }
        write(classes.resolve("zoo.properties"), "hello=Hello\ngreeting=Hello, {0} and {1}\nDiet.MEAT=Meat");
        write(classes.resolve("zoo_de.properties"), "german=Nur hier");
        write(classes.resolve("static/css/zoo.css"), "");
        String[] javac = {
            "-g:none",
            "-proc:none",
            "-nowarn",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            classes.toString(),
            project.resolve("Zoo.java").toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        for (String view :
                "show constant left right field objects lambda later escapes computed about desk failed order owners/show"
                        .split(" ")) {
            write(templates.resolve(view + ".html"), "");
        }
        write(templates.resolve("crud/all.html"), "");
        write(templates.resolve("parts.html"), "{{#fragment row}}{{/fragment}}");
        write(templates.resolve("pages/_topic/help.html"), "");
        write(templates.resolve("card.html"), "{{#param of}}{{#param key = 'hello'}}{{of.name}}{{key | Message}}");
        write(templates.resolve("shared.html"), "{{#if @dev}}{{extra}}{{/if}}");
        zoo = start();
        URI url = URI.create(
                "http://127.0.0.1:" + zoo.getEnvironment().getProperty("local.server.port") + "/actuator/pbars");
        try (InputStream json = url.toURL().openStream()) {
            endpoint = JsonMapper.shared().readTree(json);
        }
    }

    private static ConfigurableApplicationContext start(String... properties) throws Exception {
        ClassLoader loader = new URLClassLoader(
                new URL[] {project.resolve("target/classes").toUri().toURL()},
                ViewInferenceTest.class.getClassLoader());
        return new SpringApplicationBuilder(new DefaultResourceLoader(loader), loader.loadClass("com.example.zoo.Zoo"))
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.messages.basename=zoo",
                        "management.endpoints.web.exposure.include=pbars,health",
                        "pbars.prefix=" + templates.toUri(),
                        "pbars.pages.enabled=true",
                        "pbars.check-ignore-urls=/blog/**")
                .registerShutdownHook(false)
                .run(Stream.of(properties).map(property -> "--" + property).toArray(String[]::new));
    }

    @AfterAll
    static void stop() {
        zoo.close();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static List<Diagnostic> diagnose(ConfigurableApplicationContext application, String view, String source)
            throws IOException {
        Path file = templates.resolve(view + ".html");
        String before = Files.readString(file);
        PBarsCompiler compiler = application.getBean(PBarsCompiler.class);
        try {
            write(file, source);
            compiler.invalidateAll();
            return compiler.diagnose(view + ".html");
        } finally {
            write(file, before);
            compiler.invalidateAll();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show     | anything Object, keeper Keeper, page Page<Keeper>, raw ArrayList
            constant | content List<Keeper>, either Animal, lists List<List<Animal>>, mapped List<?>, maybe List<Keeper>, names Set<String>, nothing Object, optional Keeper, saved Keeper
            left     | sum Long
            right    | share Double, sum Long
            field    | share Double, sum Long
            objects  | animal Animal, count Integer, diet Diet, dog Animal, keeper Keeper, keeperList List<Keeper>
            unnamed  | menu List<Diet>
            lambda   | extra Integer, found Keeper
            later    | dog Dog
            parts    | dog Dog
            crud/all | items List<Keeper>
            desk     | animal Animal, basket List<Dog>, day Integer, keeper Keeper, pet Dog
            failed   | cause IllegalStateException, day Object
            about    | ''
            pages/_topic/help | topic String
            """)
    void theEndpointShowsEachViewsModel(String view, String attributes) {
        JsonNode model = endpoint.get("views").get(view + ".html");
        assertThat(model.get("attributes").properties().stream()
                        .filter(entry -> !entry.getKey().equals("notice"))
                        .map(entry -> entry.getKey() + " "
                                + entry.getValue().get("type").asString())
                        .collect(Collectors.joining(", "))
                        .replaceAll("java\\.\\w+\\.|com\\.example\\.zoo\\.Zoo\\$", ""))
                .isEqualTo(attributes);
        assertThat(model.get("complete").asBoolean()).isTrue();
    }

    @Test
    void theEndpointSaysWhatCouldNotBeWorkedOut() {
        assertThat(endpoint.at("/views/escapes.html/incompleteBecause").asString())
                .isEqualTo("Views.escapes gives the model to Consumer.accept");
        assertThat(endpoint.at("/computedViews/Views.computed/0").asString()).isEqualTo("help/*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            show ¦ {{keeper.nme}} ¦ unknown-property ¦ Did you mean 'name'? It has: name, animals, hours. The type comes from Views.show
            show ¦ {{#each keeper.animals}}{{this.bred}}{{/each}} ¦ unknown-property ¦ The type comes from Views.show
            show ¦ {{page.contnt}} ¦ unknown-property ¦ Page has no property 'contnt'
            show ¦ {{#each page as one}}{{one.nme}}{{/each}} ¦ unknown-property ¦ Keeper has no
            show ¦ {{@root.keeper.nme}} ¦ unknown-property ¦ Keeper has no
            show ¦ {{'/keepers/{keeper.nme}/show' | Url}} ¦ unknown-property ¦ Keeper has no
            show ¦ {{#component card of=page /}} ¦ unknown-property ¦ Page has no property 'name'
            show ¦ {{keepr.name}} ¦ unknown-name ¦ Did you mean 'keeper'?
            show ¦ {{#if keepr}}{{/if}} ¦ unknown-name ¦ The model comes from Views.show
            left ¦ {{share}} ¦ unknown-name ¦ Views.arms
            about ¦ {{query}} ¦ unknown-name ¦ the view controller of /about
            escapes ¦ {{dog.bred}} ¦ unknown-property ¦ Did you mean 'breed'?
            parts ¦ {{other}}{{#fragment row}}{{dog.bred}}{{/fragment}} ¦ unknown-property ¦ Dog has no
            show ¦ {{#param keeper: List<String>}} ¦ type-mismatch ¦ declared as List<String>, but Views.show gives Keeper
            show ¦ {{notice | Default keeper.name}} ¦ bare-word ¦ write [keeper.name]
            show ¦ {{notice | Default anything}} ¦ bare-word ¦ write [anything]
            show ¦ {{#each keeper.animals}}{{'/about' | Url q=name}}{{/each}} ¦ bare-word ¦ write [name]
            show ¦ {{#let keeper = 1}}{{notice | Default keeper}} ¦ bare-word ¦ write [keeper]
            show ¦ {{#param visitor}} ¦ missing-argument ¦ visitor
            later ¦ {{#if dog.diet == 'MEET'}}{{/if}} ¦ unknown-constant ¦ Did you mean 'MEAT'?
            later ¦ {{#if dog.diet != MEAT}}{{/if}} ¦ unknown-name ¦ compares with null. Write 'MEAT'
            later ¦ {{#if Diet.MEAT == dog.diet}}{{/if}} ¦ unknown-name ¦ Write 'MEAT'
            later ¦ {{dog.diet == MEAT ? 1 : 2}} ¦ unknown-name ¦ Write 'MEAT'
            later ¦ {{dog.diet == MEAT}} ¦ unknown-name ¦ Text needs quotes: 'MEAT'
            later ¦ {{#if dog.name and dog.name > today}}{{/if}} ¦ unknown-name ¦ Write @today
            later ¦ {{now}} ¦ unknown-name ¦ Did you mean @now?
            later ¦ {{#if dog.diet in ['MEAT', 'FISH']}}{{/if}} ¦ unknown-constant ¦ 'FISH'
            later ¦ {{#switch dog.diet}}{{#case 'MEET'}}{{/switch}} ¦ unknown-constant ¦ 'MEET'
            show ¦ {{#component pbars/input for="keeper.animals[0].nme" /}} ¦ unknown-property ¦ for a form to bind. Did you mean 'name'?
            show ¦ <input {{'keepr.name' | Bind}}> ¦ unknown-name ¦ no form object 'keepr'
            show ¦ {{#component pbars/select for="keeper.name" options=page.content optionValue="nme" /}} ¦ unknown-property ¦ 'nme'
            show ¦ {{'helo' | Message}} ¦ unknown-message ¦ Did you mean 'hello'?
            show ¦ {{#component card of=keeper key="helo" /}} ¦ unknown-message ¦ 'helo'
            later ¦ {{'Deit.' + dog.diet | Message}} ¦ unknown-message ¦ 'Deit.…'
            show ¦ {{'greeting' | Message Ada}} ¦ missing-argument ¦ takes 2 arguments in zoo.properties, and is given 1
            show ¦ <a href="{{'/keepers/{id}/shw' | Url id=1}}"></a> ¦ unknown-url ¦ Did you mean '/keepers/{id}/show'?
            show ¦ <a href="{{'/keepers' | Url}}"></a> ¦ unknown-url ¦ pbars.check-ignore-urls
            show ¦ <a href="{{'/desk/new' | Url}}"></a> ¦ unknown-url ¦ '/desk/new'
            show ¦ <a hx-delete="{{'/desk' | Url}}"></a> ¦ unknown-url ¦ sends a DELETE, but the handlers of '/desk' take only POST
            show ¦ <a hx-post="{{'/keepers/{id}/show' | Url id=1}}"></a> ¦ unknown-url ¦ take only GET
            show ¦ {{'/guarded/door/1' | Url}} ¦ unknown-url ¦ '/guarded/door/1'
            show ¦ <link href="{{'/css/zo.css' | Asset}}"> ¦ unknown-url ¦ Did you mean '/css/zoo.css'?
            """)
    void aMistakeIsOneWarning(String view, String source, String code, String words) throws IOException {
        assertThat(diagnose(zoo, view, source)).singleElement().satisfies(found -> {
            assertThat(found.severity()).isEqualTo(Diagnostic.Severity.WARNING);
            assertThat(found.code()).isEqualTo(code);
            assertThat(found.description()).contains(words);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            show ¦ {{#each keeper.animals}}{{breed}}{{this.breed}}{{keeper.name}}{{/each}}{{page.total}}{{keeper.hours.monday}}
            show ¦ {{anything.at.all}}{{#each raw as item}}{{item.what}}{{/each}}{{notice}}
            show ¦ {{#if visitor}}{{visitor.name}}{{other}}{{/if}}{{visitor ?? ''}}{{keeper.badge ?? ''}}{{#try}}{{other}}{{/try}}
            show ¦ {{#template shared}}{{! pbars-ignore unknown-property }}{{keeper.nme}}
            show ¦ {{#param keeper: Object}}{{keeper.nme}}
            show ¦ {{notice | Default Keeper}}{{notice | Default keeper.png}}{{notice | Default anything.png}}{{notice | Default 'keeper'}}
            show ¦ {{keeper.animals | OrderBy name | Count}}{{#with keeper.name}}{{notice | Default empty}}{{/with}}
            show ¦ {{! pbars-ignore bare-word }}{{notice | Default keeper}}
            escapes ¦ {{notice | Default unheard}}
            lambda ¦ {{#if extra}}{{extra}}{{/if}}{{extra ?? 0}}{{found.name}}
            escapes ¦ {{added.by.plugin}}{{#if notice > today}}{{/if}}
            later ¦ {{#let MEAT = 'MEAT'}}{{#if dog.diet == MEAT or dog.diet == chosen}}{{/if}}
            computed ¦ {{anyName}}
            later ¦ {{#switch dog.diet}}{{#case 'MEAT'}}{{/switch}}{{'Diet.' + dog.diet | Message}}
            show ¦ {{'german' | Message}}{{'greeting' | Message a b}}{{'none' | Message | Default x}}{{#if 'no' | Message}}{{'no' | Message}}{{/if}}
            show ¦ <script>const text = {{'greeting' | Message}}, base = {{'/keepers' | Url}};</script>
            show ¦ <a href="{{'/enter' | Url}}"></a><a href="{{'/leave' | Url}}"></a><a href="{{'/login?error' | Url}}"></a>
            show ¦ <a href="{{'/actuator/health' | Url}}"></a><a href="{{'/blog/a/b' | Url}}"></a><a href="{{'/cats/help#top' | Url}}"></a>
            show ¦ <a href="{{'/about' | Url}}"></a><a href="{{'edit' | Url}}"></a><a href="{{'https://example.org/a' | Url}}"></a>
            show ¦ <a href="{{'/keepers/' + keeper.name | Url}}"></a><a href="{{'/desk/12' | Url}}"></a><a href="{{'/desk/{d}' | Url d=1}}"></a>
            show ¦ <a hx-post="{{'/desk' | Url}}" hx-get="{{'/desk/1' | Url}}" hx-put="{{'/blog/a' | Url}}" hx-delete="{{'/leave' | Url}}"></a>
            show ¦ <link href="{{'css/zoo.css?v=1' | Asset}}"><link href="{{'/css/' + keeper.name + '.css' | Asset}}">
            show ¦ {{('keeper.*' | Field).invalid}}{{('keeper.animals[0].breed' | Field).id}}{{('keeper.hours[a.b]' | Field).id}}
            """)
    void whatIsRightOrCannotBeKnownGivesNothing(String view, String source) throws IOException {
        assertThat(diagnose(zoo, view, source)).isEmpty();
    }

    @Test
    void theManualAndTheReadmeShowWhatIsReported() throws IOException {
        String manual = Files.readString(Path.of("../docs/checks.md"));
        assertThat(Files.readString(project.resolve("Zoo.java")))
                .containsIgnoringWhitespaces(manual.split("```java controller|```\n", 3)[1]);
        assertThat(diagnose(zoo, "owners/show", "<h1>{{owner.lastNme}}</h1>")
                        .get(0)
                        .message())
                .startsWith(manual.split("```text\n", 2)[1].split("\n```", 2)[0]);

        String shown = Files.readString(Path.of("../README.md"))
                .split("```text\n", 2)[1]
                .split("\n", 2)[0];
        assertThat(diagnose(zoo, "order", "<a href=\"/search?q={{custmer}}\"></a>")
                        .get(0)
                        .message())
                .containsSubsequence(shown.split(" … ", -1));
    }

    @Test
    void aLayoutIsCheckedWithItsViewsModelAndHeader() throws IOException {
        write(templates.resolve("frame.html"), "{{title | Message}}{{keeper.nme}}{{@body}}");
        try {
            assertThat(diagnose(zoo, "show", "<!--\nlayout: frame\ntitle: helo\n-->"))
                    .map(found -> found.templateName() + ":" + found.line() + " "
                            + found.replacement().orElseThrow())
                    .containsExactly("frame.html:1 name", "show.html:3 hello");
        } finally {
            Files.delete(templates.resolve("frame.html"));
        }
    }

    @Test
    void aViewWithoutATemplateIsAWarningThatStrictMakesAnError() {
        PBarsCompiler compiler = zoo.getBean(PBarsCompiler.class);
        String words = "Views.lost names the view 'shw', but there is no template shw.html. Did you mean 'show'?";
        assertThat(compiler.diagnoseAll()).map(Diagnostic::message).containsExactly(words);
        assertThat(compiler.checkAll()).isEmpty();
        assertThatException()
                .isThrownBy(() -> start("pbars.compiler.strict=true"))
                .withMessageContaining(words);
    }

    @Test
    void aLargeApplicationsWarningsAreFoundBesideStartUp(@TempDir Path many, CapturedOutput output) throws Exception {
        for (int i = 0; i < 120; i++) {
            write(many.resolve("part" + i + ".html"), "");
        }
        write(many.resolve("show.html"), "{{keeper.anmals}}");
        try (ConfigurableApplicationContext application = start("pbars.prefix=" + many.toUri())) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> application.isActive() && output.getAll().contains("show.html:1:10: Keeper has no"));
        }
        assertThat(output.getAll()).containsPattern("pbars-check\\].*PBars found");
        write(many.resolve("part0.html"), "{{#if}}");
        assertThatException()
                .isThrownBy(() -> start("pbars.prefix=" + many.toUri()))
                .withMessageContaining("part0.html");
    }

    @Test
    void anInterceptorAndAMessageSourceThatCannotBeListedAreTakenOnTrust() throws Exception {
        try (ConfigurableApplicationContext application = start("unknowable=true")) {
            assertThat(diagnose(application, "show", "{{GET}}{{'helo' | Message}}{{visitor.bred}}"))
                    .map(Diagnostic::code)
                    .containsExactly("unknown-property");
        }
    }

    @Test
    void developmentModeChecksEachSaveAndWritesTheProjectFile(CapturedOutput output) throws Exception {
        try (ConfigurableApplicationContext application = start("pbars.dev.enabled=true")) {
            JsonNode file = JsonMapper.shared().readTree(project.resolve("target/pbars/project.json"));
            Map.of(
                            "/version", "1",
                            "/views/later.html/attributes/dog/type", "com.example.zoo.Zoo$Dog",
                            "/views/later.html/attributes/dog/from", "Views.later",
                            "/routes/~1lost/0", "Views.lost")
                    .forEach((path, value) ->
                            assertThat(file.at(path).asString()).isEqualTo(value));
            assertThat(file.at("/pipes/Message").asString()).startsWith("Message");
            assertThat(file.at("/messages/german").propertyNames())
                    .singleElement()
                    .asString()
                    .endsWith("zoo_de.properties");
            write(templates.resolve("later.html"), "{{dog.bred}}");
            await().until(() ->
                    application.isActive() && output.getAll().contains("later.html:1:7: Dog has no property"));
        } finally {
            write(templates.resolve("later.html"), "");
        }
    }
}
