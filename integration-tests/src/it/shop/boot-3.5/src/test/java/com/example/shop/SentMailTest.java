package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.pbars.spring.MailTemplates;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.io.ClassPathResource;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Sends a mail to a server on loopback. The starter's own tests do so on Boot 4. */
@SpringBootTest
class SentMailTest {
    static GreenMail server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());

    @DynamicPropertySource
    static void useServer(DynamicPropertyRegistry properties) {
        server.start();
        properties.add("spring.mail.host", () -> "127.0.0.1");
        properties.add("spring.mail.port", () -> server.getSmtp().getPort());
    }

    @AfterAll
    static void stopServer() {
        server.stop();
    }

    @Test
    void theSubjectBothPartsAndTheImageArrive(@Autowired MailTemplates templates, @Autowired JavaMailSender sender)
            throws Exception {
        sender.send(message -> {
            message.setFrom("shop@example.com");
            message.setRecipients(RecipientType.TO, "zoe@example.com");
            templates
                    .render("orders/sent", Map.of("name", "Zoë & 李"), Locale.GERMAN)
                    .applyTo(message);
        });

        MimeMessage received = server.getReceivedMessages()[0];
        assertThat(received.getSubject()).isEqualTo("Sent to Zoë & 李");
        MimeMultipart related = (MimeMultipart) received.getContent();
        Multipart both = (Multipart) related.getBodyPart(0).getContent();
        assertThat((String) both.getBodyPart(0).getContent()).contains("On its way, in plain text");
        assertThat((String) both.getBodyPart(1).getContent()).contains("<title>Sent to Zoë &amp; 李</title>");
        assertThat(related.getBodyPart("<svg/cart.svg>").getInputStream())
                .hasBinaryContent(new ClassPathResource("static/svg/cart.svg").getContentAsByteArray());
    }
}
