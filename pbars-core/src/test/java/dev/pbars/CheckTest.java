package dev.pbars;

import static dev.pbars.Compilers.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    sealed interface Animal permits Dog, Cat {}

    record Dog(String breed) implements Animal {}

    record Cat(int lives) implements Animal {}

    interface Contact {}

    record Box<T>(T content, List<? extends T> spares) {}

    static class Crate extends ArrayList<Pet> {}

    record Pet(String name, Optional<Owner> owner, LocalDate born, Animal animal) {}

    record Owner(String email, Contact contact) {}

    record Shop(
            String title,
            List<Pet> pets,
            Map<String, Pet> byName,
            Box<Pet> box,
            Crate crate,
            Pet[] array,
            Object any,
            Map<String, ?> extras) {}

    private static final String MODEL = "{{#model dev.pbars.CheckTest.Shop}}";

    private static List<Problem> check(String page) {
        return Compilers.of(
                        site(
                                "page.html", page,
                                "row.html", "{{name}}",
                                "card.html", "{{#param pet: dev.pbars.CheckTest.Pet}}{{pet.name}}",
                                "loose.html",
                                        "{{#if note}}{{note}}{{/if}}{{#if kind == 'dog'}}{{item.breed}}{{else}}{{item.name}}{{/if}}"))
                .check("page.html");
    }

    /** Each template has one mistake, which begins at the mark. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{→titel}}",
                "{{pets.→sise}}",
                "{{pets[0].owner.→emial}}",
                "{{#each pets}}{{→nmae}}{{/each}}",
                "{{#each pets as p}}{{p.born.→yaer}}{{/each}}",
                "{{#each byName}}{{@key.→lenght}}{{/each}}",
                "{{byName.rex.→nmae}}",
                "{{box.content.→nmae}}",
                "{{box.spares.0.→nmae}}",
                "{{#each crate}}{{this.→nmae}}{{/each}}",
                "{{array[0].→nmae}}",
                "{{#let p = pets | Reverse | First}}{{p.→nmae}}",
                "{{pets | Where [→nmae == 'a'] | Count}}",
                "{{(pets | Select owner | Last).→emial}}",
                "{{#each pets | GroupBy born}}{{#each this}}{{→nmae}}{{/each}}{{/each}}",
                "{{(title | ToUpper).→lenght}}",
                "{{pets.0.animal.→wings}}",
                "{{#each →title}}{{/each}}",
                "{{title | →Count}}",
                "{{title | →Format N2}}",
                "{{pets.0.born | Format →YYYY}}",
                "{{#if →titel}}{{/if}}",
                "{{#if pets.0.born →< '2020-01-01'}}{{/if}}",
                "{{title →>= pets.size}}",
                "{{#if title +→}}{{else}}{{/if}}",
                "{{pets.0.→nmae ?? ''}}",
                "{{#with box}}{{@root.→titel}}{{/with}}",
                "{{#component card →pet=box /}}",
                "{{#pets}}{{→nmae}}{{/pets}}",
                "{{#param pets: List<→no.Such>}}",
                "→{{#param other}}"
            })
    void aMistakeIsReportedAtItsPlace(String marked) {
        String page = MODEL + marked;
        assertThat(check(page.replace("→", "")))
                .singleElement()
                .extracting(Problem::column)
                .isEqualTo(page.indexOf('→') + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{any.thing.at.all}}{{extras.x.y}}",
                "{{pets.0.animal.breed}}{{pets.0.owner.contact.phone}}",
                "{{#with any}}{{whatever}}{{/with}}",
                "{{#if banner}}{{banner.text}}{{/if}}{{optional ?? ''}}{{box.other | Default x}}",
                "{{banner ? banner.text : ''}}",
                "{{#each pets}}{{Name}}{{title}}{{../title}}{{@index}}{{> row}}{{#component card pet=this /}}{{/each}}",
                "{{@anything.goes}}",
                "{{pets.size > 1.5}}{{title < 'm'}}{{any < 1}}{{pets.0.born <= pets.1.born}}{{title == 1}}",
                "{{#component loose kind='cat' item=pets.0 /}}",
                "{{#param size: int = 3}}{{size + 1 | Format N0}}",
                "{{#each extras}}{{a.b}}{{/each}}"
            })
    void whatCouldRenderIsNoAlarm(String page) {
        assertThat(check(MODEL + page)).isEmpty();
    }

    @Test
    void withParametersAloneOnlyANearMissOfADeclaredNameIsReported() {
        String page =
                "{{#param pets: List<dev.pbars.CheckTest.Pet>}}{{#each pets}}{{currency}}{{pet}}{{names}}{{ownerId}}{{game}}{{nmae}}{{/each}}";
        assertThat(check(page)).singleElement().asString().contains("Did you mean 'name'?");
    }

    @Test
    void typesFollowCallsAndReachTheLayout() {
        assertThat(check(MODEL + "{{#with box}}\n{{> row}}{{/with}}"))
                .singleElement()
                .asString()
                .startsWith("row.html:1:3:")
                .endsWith("called from page.html:2:1");
        var options = site(
                "_layout.html",
                "<html>{{heading}}{{title.x}}{{@body}}",
                "page.html",
                "<!--\nheading: H\n-->\n" + MODEL);
        assertThat(Compilers.of(options).check("page.html"))
                .singleElement()
                .asString()
                .startsWith("_layout.html:1:26:");
    }

    @Test
    void allProblemsOfAllTemplatesComeAtOnceAndEachOnlyOnce() {
        var options = site(
                "a.html", "{{x | Nope}}\n{{x | PadLeft}}\n{{> gone}}\n{{> b}}\n{{#component c typo=1 /}}",
                "b.html", "{{#if x}}",
                "c.html", "{{#param title = 1}}<p id={{title}}>",
                "d.html", "<script>{{> piece.html}}</script>",
                "piece.html", "if (a <b) f({{x}});",
                "logo.png", "{{");
        assertThat(Compilers.of(options).checkAll())
                .extracting(problem -> problem.templateName() + ":" + problem.line())
                .containsExactly("a.html:1", "a.html:2", "a.html:3", "a.html:5", "b.html:1", "c.html:1");
    }

    @Test
    void aBrokenOrMisplacedValueHidesNoOtherProblem() {
        String page = MODEL + """
                {{title | Nope}}
                {{1 +}}
                {{title.trim()}}
                {{> gone}}
                {{titel}}
                <p id={{title}}>
                <p {{title}}>
                {{title}}
                """;
        assertThat(check(page)).extracting(Problem::line).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aProblemAndAnExceptionGiveTheirDescriptionAlone() {
        var compiler = new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(TemplateRegistry.of(
                        Map.of("a.txt", "{{#template 'b (1).txt'}}", "b (1).txt", "\n{{a | ToUper}}")))
                .build());
        String description = "unknown pipe 'ToUper'. Did you mean 'ToUpper'?";

        assertThat(compiler.check("a.txt")).map(Problem::description).containsExactly(description);
        assertThatThrownBy(() -> compiler.load("a.txt"))
                .hasMessageContaining("called from a.txt")
                .isInstanceOfSatisfying(
                        TemplateException.class,
                        e -> assertThat(e.description()).isEqualTo(description));
    }

    @Test
    void aMissingTemplateIsAProblem() {
        assertThat(Compilers.of(site()).check("gone.html"))
                .singleElement()
                .asString()
                .contains("no template 'gone.html'");
    }
}
