package dev.pbars.tools.convert;

import static dev.pbars.tools.convert.BothEngines.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.Diagnostic;
import dev.pbars.tools.convert.BothEngines.Run;
import dev.pbars.tools.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                "th:text=\"${a} ${b}\"");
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
        Path classes = folder.resolve("classes");
        Files.createDirectories(classes.resolve(file).getParent());
        try (var bytes = Owners.class.getResourceAsStream("/" + file)) {
            Files.copy(bytes, classes.resolve(file));
        }
        String page =
                "<p th:if='${owner.active}' th:each='pet : ${owner.pets}'>[[${pet.name}]] [[${pet.age}]] [[${owner.size}]]</p>";

        run(Map.of("owner.html", page), "--classpath", classes.toString());

        assertThat(result("owner.html"))
                .isEqualTo("{{#each owner.pets as pet}}{{#if @root.owner.active}}"
                        + "<p>{{pet.name}} {{pet.age}} {{@root.owner.size | ToString}}</p>{{/if}}{{/each}}");
    }

    @Test
    void securityAttributesAskTheUser() throws IOException {
        run(Map.of("a.html", """
                <a sec:authorize="hasAnyRole('ROLE_A', 'B') and !hasAuthority('c')" sec:authentication="principal.email"></a>
                <a sec:authorize-url="POST /admin"></a><a sec:authorize="isAnonymous()"></a>"""));

        assertThat(result("a.html")).isEqualTo("""
                {{#if ('A' in @user.roles or 'B' in @user.roles) and not ('c' in @user.authorities)}}\
                <a>{{@user.principal.email | ToString}}</a>{{/if}}
                {{#if '/admin' | Allowed method=POST}}<a></a>{{/if}}{{#if not @user}}<a></a>{{/if}}""");
    }
}
