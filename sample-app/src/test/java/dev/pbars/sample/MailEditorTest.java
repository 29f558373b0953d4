package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.sample.mail.ConfirmationMail;
import dev.pbars.sample.orders.Orders;
import dev.pbars.sample.orders.Shop;
import dev.pbars.spring.TemplateStore;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;

@OnTheDesk
class MailEditorTest {
    private static final String TEMPLATE = "mail/confirmation.html";

    @Value(OnTheDesk.URL)
    private String base;

    @Autowired
    private ConfirmationMail mail;

    @Autowired
    private Orders orders;

    @Autowired
    private TemplateStore store;

    private Visitor admin;

    @BeforeEach
    void signIn() throws IOException {
        admin = new Visitor(base).signIn("admin");
    }

    @AfterEach
    void goBackToTheFile() {
        for (String tenant : List.of("harbour", "linden")) {
            store.find(tenant, TEMPLATE).ifPresent(stored -> store.delete(tenant, TEMPLATE, stored.version()));
        }
    }

    @ParameterizedTest
    @CsvSource({"HARBOUR, LINDEN", "LINDEN, HARBOUR"})
    void aSavedTemplateChangesTheMailOfItsShopAlone(Shop shop, Shop other) throws IOException {
        String othersBefore = mailOf(other);

        Document editor = save(shop, "<p>Order {{id}} is on its way</p>");

        assertThat(editor.select(".notice").text()).isEqualTo("The template is saved.");
        assertThat(mailOf(shop))
                .startsWith("<!DOCTYPE html>")
                .contains("<p>Order " + orders.latest(shop).id() + " is on its way</p>");
        assertThat(editor.expectFirst("iframe[sandbox]").attr("srcdoc")).isEqualTo(mailOf(shop));
        assertThat(mailOf(other)).isEqualTo(othersBefore);
    }

    @ParameterizedTest
    @EnumSource
    void theOriginalGivesTheSameMailFromTheSandbox(Shop shop) throws IOException {
        String fromTheFile = mailOf(shop);

        Document editor = save(
                shop, admin.page("/admin/mail/" + shop).expectFirst("#source").wholeText());

        assertThat(editor.select(".notice").text()).isEqualTo("The template is saved.");
        assertThat(mailOf(shop)).isEqualTo(fromTheFile);
    }

    @ParameterizedTest
    @EnumSource
    void anEarlierVersionAndTheOriginalCanBeRestored(Shop shop) throws IOException {
        String original = mailOf(shop);
        String first = versionIn(save(shop, "First wording"));
        String second = versionIn(save(shop, "Second wording"));

        Document editor = restore(shop, first, second);
        assertThat(mailOf(shop)).contains("First wording");
        assertThat(editor.select("[name=earlier]").eachAttr("value"))
                .startsWith(second, first)
                .endsWith("0");

        restore(shop, "0", versionIn(editor));
        assertThat(mailOf(shop)).isEqualTo(original);
    }

    @ParameterizedTest
    @CsvSource({
        "{{id | ToUper}}, Did you mean 'ToUpper'?",
        "{{customer.nmae}}, Did you mean 'name'?",
        "{{#if express}}, {{/if}}",
        "{{note | Raw}}, Raw"
    })
    void aProblemIsShownAtItsLineAndNothingIsSaved(String mistake, String advice) throws IOException {
        String before = mailOf(Shop.HARBOUR);
        String source = "<p>Hello</p>\r\n\r\n" + mistake + "\r\n<p>Goodbye</p>";

        Document editor = save(Shop.HARBOUR, source);

        assertThat(editor.select(".faulty"))
                .containsExactly(editor.select(".listing li").get(2));
        assertThat(editor.select(".faulty p").text()).contains(advice);
        assertThat(editor.expectFirst("#source").wholeText()).isEqualTo(source);
        assertThat(mailOf(Shop.HARBOUR)).isEqualTo(before);
    }

    @Test
    void nobodyOverwritesAVersionThatTheyHaveNotSeen() throws IOException {
        String seen = versionIn(save(Shop.LINDEN, "First wording"));
        String newer = versionIn(save(Shop.LINDEN, "Newer wording"));

        Document editor = admin.submit("/admin/mail/LINDEN", Map.of("source", "Late wording", "version", seen))
                .parse();

        assertThat(editor.select(".notice").text()).startsWith("Someone else has changed");
        assertThat(editor.select("#source").text()).isEqualTo("Late wording");
        assertThat(editor.select(".history tr:has(.badge)").text()).startsWith("Version " + newer);
        assertThat(restore(Shop.LINDEN, "0", seen).select(".notice").text()).startsWith("Someone else has changed");
        assertThat(mailOf(Shop.LINDEN)).contains("Newer wording");
    }

    @Test
    void aClerkIsKeptOut() throws IOException {
        assertThat(new Visitor(base).signIn("clerk").get("/admin/mail/HARBOUR").statusCode())
                .isEqualTo(403);
    }

    private String mailOf(Shop shop) {
        return mail.render(orders.latest(shop)).html();
    }

    private Document save(Shop shop, String source) throws IOException {
        String editor = "/admin/mail/" + shop;
        return admin.submit(editor, Map.of("source", source, "version", versionIn(admin.page(editor))))
                .parse();
    }

    private Document restore(Shop shop, String earlier, String version) throws IOException {
        String editor = "/admin/mail/" + shop;
        return admin.submit(editor, editor + "/restore", Map.of("earlier", earlier, "version", version))
                .parse();
    }

    private static String versionIn(Document editor) {
        return editor.expectFirst("[name=version]").val();
    }
}
