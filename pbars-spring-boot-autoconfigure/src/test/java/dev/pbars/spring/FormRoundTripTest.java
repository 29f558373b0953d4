package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.spring.site.Specimens;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.beans.factory.annotation.Autowired;

/** A form that is rendered and sent back untouched binds to an equal object, in every locale. */
class FormRoundTripTest extends OnTheSite {
    private static final String DAY = "\\d{4,}-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?";

    /** What the HTML standard lets an input of each type hold. */
    private static final Map<String, String> KEPT = Map.of(
            "number",
            "-?(\\d+|\\d*\\.\\d+)([eE][-+]?\\d+)?",
            "date",
            DAY,
            "time",
            TIME,
            "datetime-local",
            DAY + "[T ]" + TIME,
            "month",
            "\\d{4,}-\\d\\d",
            "week",
            "\\d{4,}-W\\d\\d");

    @Autowired
    Specimens specimens;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("pbars.forms.seeds", 60));
    }

    /** What a browser sends: names and values in turn. */
    static String[] fieldsOf(Document page) {
        List<String> fields = new ArrayList<>();
        for (Element control : page.select("input[name], select[name], textarea[name]")) {
            for (String value : valuesOf(control)) {
                fields.addAll(List.of(control.attr("name"), value));
            }
        }
        return fields.toArray(String[]::new);
    }

    private static List<String> valuesOf(Element control) {
        String value = control.attr("value");
        if (control.is("textarea")) {
            return List.of(control.wholeText().replace("\r\n", "\n").replace("\n", "\r\n"));
        } else if (control.is("select")) {
            List<String> selected = control.select("option[selected]").eachAttr("value");
            return selected.isEmpty() && !control.hasAttr("multiple")
                    ? List.of(control.expectFirst("option").attr("value"))
                    : selected;
        } else if (control.is("[type=checkbox], [type=radio]")) {
            return control.hasAttr("checked") ? List.of(value) : List.of();
        }
        return List.of(value.matches(KEPT.getOrDefault(control.attr("type"), "(?s).*")) ? value : "");
    }

    private String open(RandomForm form) {
        specimens.shown = form.object;
        specimens.received = null;
        return form.route + showing(form.template());
    }

    private void assertCameBack(RandomForm form) {
        assertThat(specimens.received.getAllErrors()).as(form.locale).isEmpty();
        assertThat(specimens.received.getTarget())
                .as(form.locale)
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(form.object);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFormComesBackAsItWasAndGivesNoWarning(int seed) {
        RandomForm form = new RandomForm(seed);
        String url = open(form);
        browser.with("Accept-Language", form.locale);
        String log = logOf(() -> {
            var shown = browser.get(url);
            assertThat(shown.statusCode()).as(lastFailure.message).isEqualTo(200);
            assertThat(browser.post(url, fieldsOf(Jsoup.parse(shown.body()))).statusCode())
                    .isEqualTo(200);
        });
        assertCameBack(form);
        assertThat(log).doesNotContain("form-round-trip", "is sent as its text");
    }

    @Test
    void aSampleComesBackThroughChromium(@TempDir Path profile) {
        ChromeDriver chromium = Chromium.start(profile);
        try {
            chromium.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
            chromium.executeCdpCommand("Network.enable", Map.of());
            for (int seed = 1000; seed < 1006; seed++) {
                RandomForm form = new RandomForm(seed);
                chromium.executeCdpCommand(
                        "Network.setExtraHTTPHeaders", Map.of("headers", Map.of("Accept-Language", form.locale)));
                chromium.get("http://localhost:" + port + "/shop" + open(form));
                chromium.executeScript("document.body.className = 'sent'; document.forms[0].requestSubmit()");
                chromium.findElement(By.cssSelector("body:not(.sent)"));
                assertCameBack(form);
            }
        } finally {
            chromium.quit();
        }
    }
}
