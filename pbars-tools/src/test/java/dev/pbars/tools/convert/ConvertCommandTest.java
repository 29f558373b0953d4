package dev.pbars.tools.convert;

import static dev.pbars.tools.convert.BothEngines.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.Diagnostic;
import dev.pbars.tools.convert.BothEngines.Run;
import dev.pbars.tools.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

class ConvertCommandTest {
    @TempDir
    Path folder;

    private Run run(Map<String, String> templates, String... options) throws IOException {
        BothEngines.save(folder.resolve("in"), templates);
        Stream<String> folders = Stream.of(
                folder.resolve("in").toString(), "--out", folder.resolve("out").toString());
        return convert(Stream.concat(folders, Stream.of(options)).toArray(String[]::new));
    }

    private String result(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    @Test
    void keepsLayoutCommentsLineEndingsAndTheOrderOfAttributes() throws IOException {
        Run run = run(Map.of("a.html", """
                <!-- list -->
                <ul   id=a th:title="#{pets}" CLASS='b'>
                  <li th:each="pet : ${pets}" th:text="${petStat.count}">1</li>
                  <!--/* note */-->
                </ul>
                """.replace("\n", "\r\n")));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("Converted 3 of 3 attributes (100.0%)", "pom.xml");
        assertThat(result("a.html")).isEqualTo("""
                <!-- list -->
                <ul   id=a title="{{'pets' | Message}}" CLASS='b'>
                  {{#each pets as pet}}
                  <li>{{@number}}</li>
                  {{/each}}
                  {{! note }}
                </ul>
                """.replace("\n", "\r\n"));
    }

    @Test
    void marksAndListsWhatItCannotConvert() throws IOException {
        List<String> attributes = List.of(
                "th:text=\"${owner.greet('x')}\"",
                "th:title=\"${T(java.lang.Math).PI}\"",
                "th:each=\"x : ${@pets.all()}\"",
                "th:if=\"${session.user}\"",
                "th:text=\"${__${name}__}\"",
                "th:text=\"__${name}__\"",
                "shiro:hasRole=\"admin\"",
                "acme:price=\"${price}\"",
                "th:replace=\"~{absent :: x}\"",
                "th:text=\"${a} ${b}\"",
                "th:text=\"${at.toLocalDate()}\"",
                "layout:title=\"${name}\"");
        Run run = run(Map.of(
                "a.html",
                attributes.stream().map(one -> "<p " + one + ">a</p>\n").collect(Collectors.joining())));

        assertThat(run.exit()).isEqualTo(1);
        for (int i = 0; i < attributes.size(); i++) {
            assertThat(run.out()).contains("a.html:" + (i + 1) + ":4: " + attributes.get(i));
        }
        assertThat(result("a.html")).contains(attributes).contains("{{#if false}}<p>a</p>{{/if}}");
        try (Project project = Project.at(folder.resolve("out")).open()) {
            assertThat(project.diagnose("a.html"))
                    .extracting(Diagnostic::code)
                    .hasSameSizeAs(attributes)
                    .containsOnly("unconverted");
        }
    }

    @Test
    void marksWhatWouldMeanSomethingElse() throws IOException {
        Run run = run(Map.of("main.html", "<html><body></body></html>", "a.html", """
                <html layout:decorate="~{main}"><head></head></html>""", "b.html", """
                <p th:fragment="card(a)">x<b>y</b></p>
                <i th:each="x : ${list}" th:insert="~{::card(${x})}"></i>
                <i th:each="a : ${list}" th:insert="~{::card(${a})}"></i>
                <i th:insert="~{::p/text()}"></i>
                <i th:insert="~{::p/comment()}"></i>
                <u th:fragment="rows(row)" th:each="y : ${list}"><i th:replace="${row}"></i></u>
                <i th:replace="~{::rows(~{::s})}"><s th:text="${y}"></s></i>"""));

        assertThat(run.out())
                .contains(
                        "a.html:1:33: <head>",
                        "b.html:2:26:",
                        "b.html:4:4:",
                        "b.html:5:4:",
                        "b.html:6:28:",
                        "5 places need work");
    }

    @Test
    void aFileThatIsNotUtf8IsListedOnceAndItsCallersConvert() throws IOException {
        Files.createDirectories(folder.resolve("in"));
        Files.writeString(
                folder.resolve("in/foot.html"), "<p th:fragment='f'>\ncaf\u00e9</p>", StandardCharsets.ISO_8859_1);

        Run run = run(Map.of("a.html", "<p th:replace='~{foot :: f}'></p>"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("foot.html:2:4:", "not UTF-8", "1 place needs work");
        assertThat(result("a.html")).isEqualTo("{{#template foot/f.html}}");
    }

    @Test
    void neitherOverwritesNorWritesIntoItsInput() throws IOException {
        assertThat(run(Map.of("a.html", "first")).exit()).isZero();
        assertThat(run(Map.of("a.html", "second")).exit()).isEqualTo(2);
        assertThat(result("a.html")).isEqualTo("first");
        assertThat(run(Map.of(), "--force").exit()).isZero();
        assertThat(result("a.html")).isEqualTo("second");

        Path input = folder.resolve("in");
        assertThat(convert(input.toString(), "--out", input.toString(), "--force")
                        .exit())
                .isEqualTo(2);
        assertThat(convert(input.toString(), "--out", input.resolve("new").toString())
                        .exit())
                .isEqualTo(2);
        assertThat(input.toFile().list()).containsExactly("a.html");
    }

    @Test
    void looksAtTheApplicationAroundTheTemplates() throws IOException {
        BothEngines.save(
                folder,
                Map.of(
                        "src/main/resources/templates/a.html", "<p id=b th:fragment=c>[[#{known}]] [[#{unknown}]]</p>",
                        "src/main/resources/messages.properties", "known=Yes",
                        "src/main/java/Pages.java", "return \"a :: c\";\nreturn \"a :: #b\";",
                        "pom.xml", "<artifactId>thymeleaf-layout-dialect</artifactId>"));

        Run run = convert(
                folder.resolve("src/main/resources/templates").toString(),
                "--out",
                folder.resolve("out").toString());

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("Pages.java:2:1", "remove thymeleaf-layout-dialect")
                .doesNotContain("Pages.java:1:1");
        assertThat(result("a.html")).contains("{{'known' | Message}}", "??unknown_");
    }

    @Controller
    static class Owners {
        @GetMapping("/owner")
        String show(Model model) {
            model.addAttribute("owner", new Models.Owner("Ada"));
            return "owner";
        }
    }

    @Test
    void theControllersTypesGivePlainTags() throws IOException {
        String file = Owners.class.getName().replace('.', '/') + ".class";
        Path classes = folder.resolve("target/classes");
        Files.createDirectories(classes.resolve(file).getParent());
        try (var bytes = Owners.class.getResourceAsStream("/" + file)) {
            Files.copy(bytes, classes.resolve(file));
        }
        String page =
                "<p th:if='${owner.active}' th:each='pet : ${owner.pets}'>[[${pet.name}]] [[${pet.age}]] [[${owner.size}]]</p>";

        run(Map.of("owner.html", page), "--classpath", classes.toString());

        assertThat(result("owner.html"))
                .isEqualTo("{{#each owner.pets as pet}}{{#if owner.active}}"
                        + "<p>{{pet.name}} {{pet.age}} {{owner.size}}</p>{{/if}}{{/each}}");

        Path templates = folder.resolve("src/main/resources/templates");
        BothEngines.save(templates, Map.of("owner.html", page));
        Run byDefault =
                convert(templates.toString(), "--out", folder.resolve("plain").toString());
        assertThat(byDefault.out()).contains(classes.toString());
        assertThat(folder.resolve("plain/owner.html")).hasContent(result("owner.html"));

        Run misspelt =
                run(Map.of(), "--force", "--classpath", folder.resolve("clases").toString());
        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.out()).contains("There is no", "clases");
    }

    @Test
    void aMissingLibraryCostsOnlyTheTypes() throws IOException {
        BothEngines.save(folder, Map.of("Pages.java", """
                class Gone {}
                abstract class Rows implements Iterable<Gone> {}
                @org.springframework.stereotype.Controller class Pages {
                    Rows rows;
                    @org.springframework.web.bind.annotation.GetMapping String show(org.springframework.ui.Model model) {
                        model.addAttribute("rows", rows);
                        return "a";
                    }
                }"""));
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        folder.resolve("Pages.java").toString());
        Files.delete(folder.resolve("Gone.class"));

        Run run = run(Map.of("a.html", "<b th:each='row : ${rows}'></b>"), "--classpath", folder.toString());

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("a class is missing", "Gone");
        assertThat(result("a.html")).isEqualTo("{{#each rows as row}}<b></b>{{/each}}");
    }

    @Test
    void conditionsAndCallersMakeTagsPlainer() throws IOException {
        BothEngines.save(
                folder,
                Map.of(
                        "src/main/java/Pages.java", "return \"page\";",
                        "src/main/resources/templates/parts.html", "<a th:fragment='link(to)' th:title='${to}'></a>",
                        "src/main/resources/templates/page.html", """
                <div>
                  <p th:if="${pages > 1}"><i th:each="i : ${#numbers.sequence(1, pages)}" th:unless="${i != page}"></i></p>
                  <p th:unless="${pages > 1}" th:insert="~{parts :: link('home')}"></p>
                  <p th:unless="${#lists.isEmpty(pets)}"></p>
                </div>
                """));

        convert(
                folder.resolve("src/main/resources/templates").toString(),
                "--out",
                folder.resolve("out").toString());

        assertThat(result("page.html")).isEqualTo("""
                <div>
                  {{#if pages > 1}}
                  <p>{{#each 1 | To [pages] as i}}{{#if i == page}}<i></i>{{/if}}{{/each}}</p>
                  {{else}}
                  <p>{{#template parts/link.html to='home'}}</p>
                  {{/if}}
                  {{#if pets}}<p></p>{{/if}}
                </div>
                """);
        assertThat(result("parts/link.html")).isEqualTo("<a title=\"{{to}}\"></a>");
    }

    @Test
    void filesAsPeopleSaveThemConvertLikeCleanOnes() throws Exception {
        String clean = """
                <ul class="a">
                  <li th:each="x : ${list}" th:text="${x}">a</li>
                  <li th:if="${flag}">b</li>
                  <li>c</li>
                </ul>
                <p th:if="${flag}">d</p>
                <p th:title="${model}">e</p>
                <div th:insert="~{this :: ul}"></div>
                """;
        Map<String, String> saved = Map.of(
                "clean.html", clean,
                "bom.html", "\uFEFF" + clean,
                "crlf.html", clean.replace("\n", "\r\n"),
                "upper.html",
                        Pattern.compile("</?\\w+|[\\w:]+=")
                                .matcher(clean)
                                .replaceAll(name -> name.group().toUpperCase(Locale.ROOT)),
                "unclosed.html", clean.replaceAll("</(li|p)>", ""),
                "unquoted.html", clean.replaceAll("\"(\\S+)\"", "$1"));
        try (BothEngines engines = new BothEngines(folder, saved)) {
            assertThat(engines.run.exit()).as(engines.run.out()).isZero();
            for (String name : saved.keySet()) {
                assertThat(engines.compare(name.replace(".html", "")))
                        .as(name)
                        .isEqualTo(Models.all().size());
            }
            String expected = Files.readString(engines.converted.resolve("clean.html"));
            assertThat(engines.converted.resolve("bom.html")).content().isEqualTo(expected.replace("clean/", "bom/"));
            assertThat(engines.converted.resolve("crlf.html"))
                    .content()
                    .isEqualTo(expected.replace("clean/", "crlf/").replace("\n", "\r\n"));
            assertThat(engines.converted.resolve("upper.html"))
                    .content()
                    .isEqualToIgnoringCase(expected.replace("clean/", "upper/"));
            assertThat(engines.converted.resolve("unquoted.html"))
                    .content()
                    .isEqualTo(expected.replace("clean/", "unquoted/"));
        }
    }

    @Test
    void securityAttributesAskTheUser() throws IOException {
        run(Map.of("a.html", """
                <a sec:authorize="hasAnyRole('ROLE_A', 'B') and !hasAuthority('c')" sec:authentication="principal.email"></a>
                <a sec:authorize-url="POST /admin"></a><a sec:authorize="isAnonymous()"></a>"""));

        assertThat(result("a.html")).isEqualTo("""
                {{#if ('A' in @user.roles or 'B' in @user.roles) and 'c' not in @user.authorities}}\
                <a>{{@user.principal.email | ToString}}</a>{{/if}}
                {{#if '/admin' | Allowed method=POST}}<a></a>{{/if}}{{#if not @user}}<a></a>{{/if}}""");
    }
}
