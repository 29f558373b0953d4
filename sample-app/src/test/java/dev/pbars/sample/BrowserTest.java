package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.beans.factory.annotation.Value;

@OnTheDesk
class BrowserTest {
    private static ChromeDriver browser;

    @Value(OnTheDesk.URL)
    private String base;

    @BeforeAll
    static void startBrowser(@TempDir Path profile) {
        browser = Chromium.start(profile);
    }

    @AfterAll
    static void quitBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void arriveAsAStranger() {
        browser.get(base + "/help");
        browser.manage().deleteAllCookies();
        browser.get(base + "/");
    }

    @AfterEach
    void theBrowserSawNoViolation() {
        assertThat(violations()).isEmpty();
    }

    /** Those since the last call. */
    private static List<String> violations() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("Content Security Policy"))
                .toList();
    }

    @Test
    void thePolicyStopsAScriptThatNoTemplateSpells() {
        browser.executeScript("document.body.insertAdjacentHTML('beforeend', '<p id=x onclick=window.marked=true>x')");
        find("#x").click();

        assertThat(isMarkedPage()).isFalse();
        eventually(() -> assertThat(violations()).hasSize(1));
    }

    @Test
    void thePagerAndTheLanguageLinksKeepTheSearch() {
        signIn("clerk");
        assertThat(texts("#edit-mail")).isEmpty();
        browser.get(base + "/orders?q=100");

        follow("[rel=next]");
        follow("[lang=de]");

        assertThat(browser.getCurrentUrl()).isEqualTo(base + "/orders?q=100&page=2&lang=de");
    }

    @Test
    void theStylesAndHtmxComeFromBundlesUnderTheContextPath() {
        assertThat(find("link[rel=stylesheet]").getDomAttribute("href")).startsWith("/desk/css/bundles/site-");
        assertThat(find("script[src]").getDomAttribute("src")).startsWith("/desk/js/bundles/app-");
        assertThat(find("footer").getCssValue("text-align")).isEqualTo("center");
        assertThat(browser.executeScript("return typeof htmx.ajax")).isEqualTo("function");
    }

    @Test
    void typingIntoTheSearchBoxChangesTheRowsWithNoPageLoad() {
        signIn("clerk");
        assertThat(texts(".customer")).contains("Blue Door Bakery");
        markPage();

        find("#search").sendKeys("möwen");

        eventually(() -> assertThat(texts(".customer")).containsOnly("Hotel Möwenblick"));
        assertThat(isMarkedPage()).isTrue();
        assertThat(browser.getCurrentUrl()).isEqualTo(base + "/orders?q=m%C3%B6wen");
    }

    @Test
    void searchingAfterTheSessionHasEndedLeadsToTheWholeSignInPage() {
        signIn("clerk");
        browser.manage().deleteAllCookies();

        find("#search").sendKeys("x");

        eventually(() -> assertThat(texts("h1")).containsExactly("Sign in"));
    }

    @Test
    void aRejectedOrderComesBackWithItsInputAndErrorsAndCanBeCorrected() {
        String note = "</textarea><b>Ring twice</b> & {{wait}}";
        signIn("clerk");
        follow("#new-order");
        find("#shop-LINDEN").click();
        find("#email").sendKeys("\"not\" an address");
        find("#express").click();
        find("#note").sendKeys(note);
        find("#quantities1").sendKeys("1000");
        follow("#save");

        assertThat(texts("#customerId-errors, #delivery-errors"))
                .containsExactly("Please fill this in.", "Please fill this in.");
        assertThat(texts("#email-errors")).containsExactly("Enter an address such as orders@example.com.");
        assertThat(texts("#quantities1-errors")).containsExactly("Enter 999 or less.");
        assertThat(find("#email").getDomProperty("value")).isEqualTo("\"not\" an address");
        assertThat(find("#note").getDomProperty("value")).isEqualTo(note);
        assertThat(find("#quantities1").getDomProperty("value")).isEqualTo("1000");
        assertThat(find("#shop-LINDEN").isSelected()).isTrue();
        assertThat(find("#express").isSelected()).isTrue();

        find("#customerId [value='1']").click();
        retype("#email", "buyer@bakery.example");
        // Day and month are alike, so the order in which the browser asks for them does not matter.
        find("#delivery").sendKeys("03032027");
        retype("#quantities1", "100");
        follow("#save");

        assertThat(texts(".notice")).containsExactly("The order is saved.");
        assertThat(texts("#total")).containsExactly("€2,450.00");
        assertThat(texts("#note")).containsExactly(note);

        follow("[lang=de]");

        assertThat(texts(".notice")).isEmpty();
        assertThat(texts("#total")).containsExactly("2.450,00 €");
        assertThat(find(".facts").getText()).contains("Linden Tea", "Mittwoch, 3. März 2027", "Expresslieferung");
    }

    @Test
    void theMenuFollowsTheRoleAndTheLanguage() {
        assertThat(texts("#menu a")).containsExactly("Help", "Sign in");

        signIn("clerk");
        assertThat(texts("#menu a")).containsExactly("Orders", "Help");
        assertThat(texts("#menu [aria-current]")).containsExactly("Orders");

        follow("#sign-out");
        signIn("admin");
        assertThat(texts("#menu a")).containsExactly("Orders", "Confirmation mail", "Help");
        assertThat(texts("#edit-mail")).containsExactly("Confirmation mail");

        follow("[lang=de]");
        assertThat(texts("#menu a")).containsExactly("Bestellungen", "Bestätigungsmail", "Hilfe");
    }

    @Test
    void theMailsPreviewFollowsTheTypingAndRunsNoScript() {
        signIn("admin");
        follow("#menu [href$='/admin/mail']");

        retype("#source", "Hello\n{{id | ToUper}}");
        eventually(() -> assertThat(texts(".faulty code")).containsExactly("{{id | ToUper}}"));

        retype("#source", "<h2>Hello {{1 + 1}}</h2><script>document.body.remove()</script>");
        eventually(() -> assertThat(find("iframe").getDomAttribute("srcdoc")).contains("</script>"));
        browser.switchTo().frame(find("iframe"));
        eventually(() -> assertThat(texts("h2")).containsExactly("Hello 2"));
    }

    private void signIn(String user) {
        find("#username").sendKeys(user);
        find("#password").sendKeys(user);
        follow("#sign-in");
    }

    /** Clicks, and waits for the page that the click leads to. */
    private void follow(String selector) {
        markPage();
        find(selector).click();
        eventually(() -> {
            assertThat(isMarkedPage()).isFalse();
            assertThat(browser.executeScript("return document.readyState")).isEqualTo("complete");
        });
    }

    private void markPage() {
        browser.executeScript("window.marked = true");
    }

    private boolean isMarkedPage() {
        return Boolean.TRUE.equals(browser.executeScript("return window.marked"));
    }

    private void retype(String selector, String text) {
        find(selector).clear();
        find(selector).sendKeys(text);
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static void eventually(Runnable assertion) {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion::run);
    }
}
