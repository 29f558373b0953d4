package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.spring.site.Specimens;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

class BindTest extends OnTheSite {
    record Odd(
            @NumberFormat(pattern = "#,##0.00") BigDecimal price,
            @NumberFormat(pattern = "#,##0.00") BigDecimal none,
            @DateTimeFormat(pattern = "yyyy-dd-MM") LocalDate swapped,
            @DateTimeFormat(pattern = "yyyy-MM-dd") Date late,
            LocalDateTime moment,
            Specimens.Country country,
            Specimens.Tone tone,
            String lines,
            List<String> tags,
            @NumberFormat(pattern = "#,##0.00") List<BigDecimal> prices,
            int stars) {}

    @Autowired
    Specimens specimens;

    private String showOdd(String source) {
        specimens.shown = new Odd(
                new BigDecimal("19.99"),
                null,
                LocalDate.of(2020, 1, 2),
                new Date(1_000_000_000_123L),
                LocalDateTime.of(2020, 1, 2, 3, 4),
                Specimens.COUNTRIES.get(1),
                Specimens.Tone.DARK_RED,
                "a\nb",
                List.of("a,b"),
                List.of(new BigDecimal("1.5")),
                0);
        var response = browser.get("/sheet" + showing(source));
        assertThat(response.statusCode()).as(lastFailure.message).isEqualTo(200);
        return response.body();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <input class="a" {{'owner.email' | Bind}}> => <input class="a" id="email" name="email" value="ada@example.org">
            <INPUT {{'owner.name' | Bind}} ID='{{count}}' name=x value="y"/> => <INPUT ID='3' name="name" value="Ada" />
            <input{{'owner.pets[0].name' | Bind}}> => <input id="pets0.name" name="pets[0].name" value="Rex">
            <input {{'owner.password' | Bind}} type="{{'pass' + 'word'}}"> => <input type="password" id="password" name="password" value="">
            <input type=file {{'owner.name' | Bind}}> => <input type=file id="name" name="name">
            <input type=date {{'owner.born' | Bind}} required="{{true}}" a=> => <input type=date required a id="born" name="born" value="1815-12-10">
            <input {{#if count}}{{'owner.age' | Bind}}{{/if}}><input {{#if false}}{{'owner.age' | Bind}}{{/if}}> => <input id="age" name="age" value="36"><input >
            <input type=checkbox form=f {{'owner.active' | Bind}}> => <input type=checkbox form=f id="active1" name="active" value="true" checked="checked"><input type="hidden" name="_active" value="on" form="f"/>
            <input type=checkbox value=yes disabled {{'owner.active' | Bind}}> => <input type=checkbox value=yes disabled id="active1" name="active" checked="checked">
            <input type=radio checked value=SMALL {{'owner.size' | Bind}}><input type=radio {{'owner.size' | Bind}} value=LARGE>{{('owner.size' | Field).boxes}} => <input type=radio value=SMALL id="size1" name="size"><input type=radio value=LARGE id="size2" name="size" checked="checked">2
            <textarea {{'owner.name' | Bind}}>Old</textarea > => <textarea id="name" name="name">Ada</textarea >
            <select {{'owner.name' | Bind}}><option selected>Bo<optgroup><option> A&#100;a </optgroup></select> => <select id="name" name="name"><option>Bo<optgroup><option selected="selected"> A&#100;a </optgroup></select>
            <select multiple {{'owner.sizes' | Bind}}><option value=SMALL></select> => <select multiple id="sizes" name="sizes"><option value=SMALL selected="selected"></select><input type="hidden" name="_sizes" value="on"/>
            <select {{'account.parent' | Bind}}><option value=1><option value="" disabled></select> => <select id="parent" name="parent"><option value=1><option value="" disabled selected="selected"></select>
            <select {{'owner.age' | Bind}}><!-- <option value=36> --><script>"<option value=36>"</script></select> => <select id="age" name="age"><!-- <option value=36> --><script>"<option value=36>"</script></select>
            <option value="36" {{'owner.age' | Bind}}> => <option value="36" selected="selected">
            <select {{'owner.age' | Bind}}>{{#try}}<option {{'owner.x' | Bind}} value=1>{{else}}<option {{'owner.age' | Bind}} value=36>{{/try}}</select> => <select id="age" name="age"><option value=36 selected="selected"></select>
            """)
    void anElementIsCompletedByItsNameAndType(String source, String expected) {
        assertThat(show(source)).isEqualTo(expected);
    }

    @Test
    void optionsMayComeFromAnotherTemplateAndOutgrowTheBuffer() {
        String options =
                template(".html", "{{#each 1 | To 9000}}<option value=\"{{this}}\">{{this}}</option>{{/each}}");
        Document page = Jsoup.parse(show("<select {{'owner.age' | Bind}}>{{#template " + options + "}}</select>"));
        assertThat(page.select("option")).hasSize(9000);
        assertThat(page.select("option[selected]").eachText()).containsExactly("36");
    }

    @Test
    void anEnumIsAValueByItsNameAndTextForPeopleOtherwise() {
        assertThat(showOdd("<button value=\"{{form.tone}}\" title=\"{{form.tone}}\">{{form.tone}}</button>"))
                .isEqualTo("<button value=\"DARK_RED\" title=\"Dark red\">Dark red</button>");
        assertThat(showOdd("<select {{'form.tone' | Bind}}><option>{{form.tone}}</select>"))
                .contains("<option value=\"DARK_RED\" selected=\"selected\">Dark red");
    }

    @Test
    void itWorksInMarkdown() {
        String name = template(".md", "# Form\n\n<input {{'owner.name' | Bind}}>\n");
        assertThat(browser.get("/view?view=" + name).body())
                .contains("<input id=\"name\" name=\"name\" value=\"Ada\">");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p {{'owner.name' | Bind}}> => belongs between the attributes of an input
            <input value="{{'owner.name' | Bind}}"> => belongs between the attributes of an input
            <select {{'owner.name' | Bind}}>{{#if true}}</select>{{/if}} => </select> is not in this one
            {{#let a = 'owner.name' | Bind}}{{a}} => must be the last pipe
            <input {{'owner.name' | Bind}} {{'owner.age' | Bind}}> => once in its element
            <input {{'owner' | Bind}}> => begins with its form object
            <input {{'owner.nme' | Bind}}> => Did you mean 'name'?
            <input type=radio {{'owner.size' | Bind}}> => needs a value
            """)
    void aMistakeIsNamedWithItsPlace(String source, String message) {
        assertThat(failure("\n" + source)).contains(message, ".html:2:");
    }

    @Test
    void aRejectedFieldKeepsWhatWasTypedAndIsMarkedAlsoUnderBindParam() {
        String source = """
                <input class="{{'wide'}}" {{'form.main.nickName' | Bind invalidClass="bad"}}>
                <input type="number" {{'form.main.size' | Bind invalidClass="bad"}}>
                <input {{'form.main.text' | Bind invalidClass="bad"}}>""";
        String[] valid = {"main-row.flag", "true", "main-row.count", "1", "main-row.text", "\"><b>"};
        assertThat(rejected(source, valid, "main-row.nick-name", " ").select("[aria-invalid=true].wide.bad"))
                .extracting(input -> input.id() + "=" + input.val())
                .containsExactly("main-row.nick-name= ");
        Document page = rejected(source, valid, "main-row.the-size", "big");
        assertThat(page.select("[name=main-row.the-size][type=text][aria-invalid=true].bad")
                        .val())
                .isEqualTo("big");
        assertThat(page.select("[name=main-row.text]:not([class], [aria-invalid])")
                        .val())
                .isEqualTo("\"><b>");
    }

    private Document rejected(String source, String[] valid, String name, String value) {
        List<String> fields = new ArrayList<>(List.of(valid));
        fields.addAll(List.of(name, value));
        return Jsoup.parse(browser.submit("/sheet" + showing(source), fields.toArray(String[]::new))
                .body());
    }

    @ParameterizedTest
    @CsvSource({
        "en-US, price, number, number::19.99",
        "de-DE, price, number, 'text:decimal:19,99'",
        "de-DE, none, number, text:decimal:",
        "de-DE, stars, number, number::0",
        "en-US, swapped, date, text::2020-02-01",
        "de-DE, moment, datetime-local, datetime-local::2020-01-02T03:04",
        "en-US, tone, hidden, hidden::DARK_RED"
    })
    void anInputKeepsItsTypeOnlyWhereTheBinderReadsWhatItSends(
            String locale, String field, String type, String expected) {
        browser.with("Accept-Language", locale);
        Document page = Jsoup.parse(showOdd(
                "<input type=%2$s {{'form.%1$s' | Bind}}>{{#component pbars/input for='form.%1$s' type='%2$s' /}}"
                        .formatted(field, type)));
        assertThat(page.select("input"))
                .extracting(input -> input.attr("type") + ":" + input.attr("inputmode") + ":" + input.val())
                .containsExactly(expected, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <input {{'form.country' | Bind}}> => register a Formatter<Country>
            {{#component pbars/input for='form.country' type='hidden' /}} => register a Formatter<Country>
            {{#component pbars/select for='form.country' options=countries /}} => register a Formatter<Country>
            <input type=date {{'form.late' | Bind}}> => a format that keeps all of it
            <input type=number {{'form.prices[0]' | Bind}}> => make each element a record
            <input {{'form.lines' | Bind}}> => Use a textarea
            <input type=checkbox value="a,b" {{'form.tags' | Bind}}> => at each comma
            <select {{'form.country' | Bind}}><option>AT</select> => no option stands for the Country
            {{#component pbars/radios for='form.price' options=[1 | To 3] /}} => no option stands for the BigDecimal
            {{('form.price' | Field type="number").value}} => anyType=true
            """)
    void whatCannotComeBackIsAWarningAtItsPlace(String source, String advice) {
        browser.with("Accept-Language", "de-DE");
        assertThat(logOf(() -> showOdd("\n" + source)))
                .contains("form-round-trip", advice, ".html:2:")
                .doesNotContain("pbars/input.html", "pbars/select.html", "pbars/radios.html");
    }

    @Test
    void whatIsNotSentOrNotYetChosenIsNoWarning() {
        assertThat(logOf(() -> showOdd("""
                        <input disabled {{'form.country' | Bind}}>
                        {{#component pbars/input for='form.country' disabled=true /}}
                        {{#component pbars/errors for='form.country' /}}
                        {{#component pbars/select for='form.stars' options=[1 | To 5] /}}
                        {{#component pbars/select for='form.price' options=[1 | To 5]}}<option selected>19.99{{/component}}
                        {{! pbars-ignore form-round-trip }}<input {{'form.lines' | Bind}}>
                        {{! pbars-ignore form-round-trip }}{{#component pbars/input for='form.lines' /}}"""))).doesNotContain("form-round-trip");
    }

    @Test
    void aMethodThatNoFilterReadsIsAWarning() {
        String source = "<form method=get></form>\n<form method=\"delete\"></form>";
        assertThat(logOf(() -> assertThat(show(source)).isEqualTo(source)))
                .contains("form-method", "spring.mvc.hiddenmethod.filter.enabled=true", ".html:2:1");
        assertThat(logOf(() -> show("{{! pbars-ignore form-method }}<form method=put></form>")))
                .doesNotContain("form-method");
    }
}
