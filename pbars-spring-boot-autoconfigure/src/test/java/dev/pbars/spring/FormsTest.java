package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest extends OnTheSite {
    private static final String OWNER = """
            <form method="post">
            {{#component pbars/errors for="owner" /}}
            {{#component pbars/input for="owner.name" label="Name" help="In full" class="wide" required=true data-x="1" /}}
            {{#component pbars/input for="owner.email" type="email" label="Email" /}}
            {{#component pbars/input for="owner.password" type="password" /}}
            {{#component pbars/input for="owner.age" type="number" /}}
            {{#component pbars/input for="owner.born" /}}
            {{#component pbars/checkbox for="owner.active" label="Active" /}}
            {{#component pbars/radios for="owner.size" label="Size" /}}
            {{#component pbars/select for="owner.sizes" /}}
            {{#component pbars/textarea for="owner.notes" rows=3 /}}
            {{#component pbars/input for="owner.address.city" /}}
            {{#component pbars/input for="owner.address.floor" /}}
            {{#component pbars/input for="owner.pets[0].id" type="hidden" /}}
            {{#component pbars/input for="owner.pets[0].name" /}}
            </form>""";

    /** What a browser would send, less the token. */
    private static List<String> data(Document page) {
        FormElement form = page.forms().get(0);
        return form.formData().stream()
                .filter(field -> !field.key().equals("_csrf"))
                .map(field -> field.key() + "=" + field.value())
                .toList();
    }

    private Document submit(String path, String source, List<String> data) {
        var response = browser.submit(
                path + showing(source),
                data.stream().flatMap(field -> Stream.of(field.split("=", 2))).toArray(String[]::new));
        assertThat(response.statusCode()).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    @Test
    void aPostPassesWithTheTokenThatItsFormGotAndNotWithout() {
        String token = Jsoup.parse(show("<form method='POST'></form>"))
                .select("input[type=hidden][name=_csrf]")
                .val();
        assertThat(browser.post("/contact").statusCode()).isEqualTo(403);
        assertThat(browser.post("/contact", "_csrf", token).body()).isEqualTo("sent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/shop/a", "a?b=http://x", "#", "http://localhost:PORT/a", "//LOCALHOST:PORT?a"})
    void aFormThatPostsToThisOriginGetsTheToken(String action) {
        assertThat(show("<form method=\"post\" action=\"" + action.replace("PORT", "" + port) + "\"></form>"))
                .contains("_csrf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.org/",
                "//example.org",
                "/\\example.org",
                " \\\\example.org",
                "/&#9;/example.org",
                "http://localhost/",
                "https://localhost:PORT/",
                "http://localhost:PORT@example.org/",
                "http://localhost:PORT0/",
                "https:example.org",
                "{{'https://example.org'}}",
                "mailto:a@example.org"
            })
    void aFormThatPostsElsewhereGetsNoToken(String action) {
        assertThat(show("<form method=\"post\" action=\"" + action.replace("PORT", "" + port) + "\"></form>"))
                .doesNotContain("_csrf");
    }

    @Test
    void aFormThatGetsHasNoToken() {
        assertThat(show("<form></form><form method=\"get\"></form>")).doesNotContain("_csrf");
    }

    @Test
    void aFormAfterThePageBeganToStreamHasATokenThatPasses() {
        String page = show("{{#each 1 | To 50000}}0123456789{{/each}}<form method=\"post\"></form>");
        assertThat(browser.post(
                                "/contact",
                                "_csrf",
                                Jsoup.parse(page).select("[name=_csrf]").val())
                        .body())
                .isEqualTo("sent");
    }

    @Test
    void aFormInALaterFragmentHasATokenThatPasses() {
        String page =
                browser.get("/several?view=orders::count&view=orders::form").body();
        assertThat(browser.post(
                                "/contact",
                                "_csrf",
                                Jsoup.parse(page).select("[name=_csrf]").val())
                        .body())
                .isEqualTo("sent");
    }

    @Test
    void theComponentsShowARecordAndWhatTheySendBindsAgain() {
        List<String> shown = data(Jsoup.parse(show(OWNER)));
        assertThat(shown)
                .containsExactly(
                        "name=Ada",
                        "email=ada@example.org",
                        "password=",
                        "age=36",
                        "born=10.12.1815",
                        "active=true",
                        "_active=on",
                        "size=LARGE",
                        "sizes=SMALL",
                        "_sizes=on",
                        "notes=Two",
                        "address.city=London",
                        "address.floor=2",
                        "pets[0].id=7",
                        "pets[0].name=Rex");
        Document again = submit("/owner", OWNER, shown);
        assertThat(data(again)).isEqualTo(shown);
        assertThat(again.select("[aria-invalid], .field-errors")).isEmpty();
    }

    @Test
    void aRejectedRecordComesBackWithAllThatWasTypedButThePassword() {
        List<String> typed = List.of(
                "name=\"><b>",
                "email=no",
                "password=s3cret",
                "age=old",
                "born=31.01.2000",
                "_active=on",
                "size=SMALL",
                "sizes=SMALL",
                "sizes=LARGE",
                "_sizes=on",
                "notes=</textarea>{{name}}",
                "address.city=Bath",
                "address.floor=top",
                "pets[0].id=7",
                "pets[0].name=Bo");
        Document page = submit("/owner", OWNER, typed);
        assertThat(data(page))
                .isEqualTo(
                        typed.stream().map(field -> field.replace("s3cret", "")).toList());
        assertThat(page.select("#age-errors").text()).isEqualTo("Not valid");
        assertThat(page.getElementById("address.floor-errors").text()).isEqualTo("Not valid");
        assertThat(page.select("#owner-errors").text()).isEqualTo("Not saved");
    }

    @Test
    void anElementOfARecordThatCannotBeConvertedKeepsItsTextAndHasItsError() {
        List<String> typed = List.of("rounds[0]=1", "rounds[1]=two", "rounds[2]=two", "bonus[a]=many", "bonus[b]=5");
        Document page = submit("/scores", """
                <form>
                {{#each 0 | To 2 as i}}{{#component pbars/input for=['scores.rounds[' + i + ']'] /}}{{/each}}
                {{#component pbars/input for="scores.bonus[a]" /}}
                {{#component pbars/input for="scores.bonus[b]" /}}
                </form>""", typed);
        assertThat(data(page)).isEqualTo(typed);
        assertThat(page.select("[aria-invalid]").eachAttr("name"))
                .containsExactly("rounds[1]", "rounds[2]", "bonus[a]");
        assertThat(page.select(".field-errors").eachText()).containsExactly("Not valid", "Not valid", "Not valid");
    }

    @Test
    void labelHelpAndErrorsAreTiedToTheirControl() {
        Document page = submit("/owner", OWNER, List.of("name= ", "age=1", "_active=on"));
        Element input = page.expectFirst("input[name=name]");
        assertThat(page.expectFirst("label[for=" + input.id() + "]").text()).isEqualTo("Name");
        assertThat(input.is("[aria-invalid=true][required][data-x=1].wide.is-invalid"))
                .as(input.toString())
                .isTrue();
        assertThat(input.attr("aria-describedby").split(" "))
                .extracting(id -> page.getElementById(id).text())
                .containsExactly("In full", "Needed");
        assertThat(page.select("fieldset input"))
                .extracting(
                        radio -> page.select("label[for=" + radio.id() + "]").text())
                .containsExactly("SMALL", "Large");
    }

    @Test
    void anUncheckedBoxAndAnEmptiedSelectBindOnABean() {
        String form =
                "<form>{{#component pbars/checkbox for='account.open' /}}{{#component pbars/select for='account.tags' options=['a,b' | Split ','] /}}</form><p>{{account.open}} {{account.tags | Count}}</p>";
        List<String> shown = data(Jsoup.parse(show(form)));
        assertThat(shown).containsExactly("open=true", "_open=on", "tags=a", "_tags=on");
        assertThat(submit(
                                "/account",
                                form,
                                shown.stream()
                                        .filter(field -> field.startsWith("_"))
                                        .toList())
                        .select("p")
                        .text())
                .isEqualTo("false 0");
    }

    @Test
    void optionsCanBeObjectsOrAMapAndCheckboxesCanShareAList() {
        Document page = Jsoup.parse(show("""
                {{#component pbars/select for="owner.pets[1].id" options=pets optionValue="id" optionLabel="name" placeholder="None" /}}
                {{#component pbars/select for="owner.name" options=account.labels /}}
                {{#component pbars/checkbox for="owner.sizes" value="SMALL" /}}
                {{#component pbars/checkbox for="owner.sizes" value="LARGE" /}}"""));
        assertThat(page.select("option"))
                .extracting(option -> option.val() + ":" + option.text() + (option.hasAttr("selected") ? "*" : ""))
                .containsExactly(":None", "7:Rex", "8:Tom*", "en:Main");
        assertThat(page.select("[type=checkbox]"))
                .extracting(box -> box.id() + box.hasAttr("checked"))
                .containsExactly("sizes-SMALLtrue", "sizes-LARGEfalse");
    }

    @Test
    void aValueIsAsSpringsFormattersPrintItUnlessTheControlNeedsTheMachineForm() {
        browser.with("Accept-Language", "de-DE");
        assertThat(
                        show(
                                "{{#with 'account.limit' | Field}}{{value}}{{/with}} {{#with 'account.since' | Field}}{{value}}{{/with}}"))
                .isEqualTo("1.234,50 day 18292");
        assertThat(show("{{#component pbars/input for='owner.born' type='date' /}}"))
                .contains("value=\"1815-12-10\"");
        assertThat(submit("/owner", "{{owner.born.year}}", List.of("name=A", "age=1", "_active=on", "born=1815-12-10"))
                        .text())
                .isEqualTo("1815");
    }

    @Test
    void theComponentsServeMarkdownPages() {
        String name = template(".md", "# Form\n\n{{#component pbars/input for='owner.name' /}}\n");
        assertThat(browser.get("/view?view=" + name).body()).contains("<h1>Form</h1>", "value=\"Ada\"");
    }

    @Test
    void aTextareaKeepsAFirstLineBreak() {
        assertThat(show("{{#component pbars/textarea for='owner.notes' /}}")).contains(">\n\nTwo</textarea>");
    }

    @Test
    void aPathThroughNullOrPastTheEndIsEmptyAndChangesNothing() {
        assertThat(
                        show(
                                "{{#each 'account.parent.limit,account.tags[5],account.labels[en]' | Split ','}}{{#with this | Field}}[{{value}}]{{/with}}{{/each}} {{account.parent == null}} {{account.tags | Count}}"))
                .isEqualTo("[][][Main] true 1");
    }

    @Test
    void aPathThatTheFormLacksIsAnErrorWithASuggestion() {
        assertThat(failure("\n{{#component pbars/input for='owner.adress.city' /}}"))
                .contains("Did you mean 'address'?", ".html:2:1");
        assertThat(failure("{{'account.parent.limt' | Field}}")).contains("Did you mean 'limit'?");
        assertThat(failure("{{'ownr.name' | Field}}")).contains("Did you mean 'owner'?");
        assertThat(failure("{{'account.class.name' | Field}}")).contains("no property 'class'");
        assertThat(failure("{{'owner.pets[0' | Field}}")).contains("is written like");
    }
}
