package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.sample.mail.ConfirmationMail;
import dev.pbars.sample.orders.Orders;
import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.web.context.request.RequestContextHolder;

@OnTheDesk
class ConfirmationMailTest {
    @Autowired
    private ConfirmationMail mail;

    @Autowired
    private Orders orders;

    @Test
    void theMailRendersOutsideARequestInTheCustomersLanguage() {
        assertThat(RequestContextHolder.getRequestAttributes()).isNull();

        Document german = Jsoup.parse(mail.render(orders.get(1001)).html());
        Document english = Jsoup.parse(mail.render(orders.get(1002)).html());

        assertThat(german.select("html").attr("lang")).isEqualTo("de");
        assertThat(german.text())
                .contains("Bestellung 1001 von Hotel Möwenblick", "11 Nov. 2026", "825,90 €", "Linden Tea");
        assertThat(english.text())
                .contains("order 1002 from Slow Otter Canteen", "Harbour Coffee")
                .doesNotContain("Order desk");
    }

    @Test
    void theMailHasASubjectAndATextPartWithAWholeLink() {
        assertThat(mail.render(orders.get(1001)).subject()).isEqualTo("Ihre Bestellung 1001");
        assertThat(mail.render(orders.get(1002)).text())
                .startsWith("Thank you for your order\n\nWe have received order 1002")
                .containsPattern("Help with orders and invoices \\(http://127.0.0.1:\\d+/desk/help\\)");
    }

    @Test
    void thePreviewIsTheSameMailInASandboxWhateverTheClerksLanguage(@Value(OnTheDesk.URL) String base)
            throws IOException {
        Document page = new Visitor(base).signIn("clerk").page("/orders/1002/mail?lang=de");

        assertThat(page.expectFirst("iframe[sandbox]").attr("srcdoc"))
                .isEqualTo(mail.render(orders.get(1002)).html());
    }
}
