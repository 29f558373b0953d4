package dev.pbars.spring.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.mail.WelcomeMail.Member;
import jakarta.mail.BodyPart;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Sends the manual's mail to a server on loopback. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.NONE,
        properties = {"pbars.prefix=classpath:/letters/", "pbars.mail.base-url=https://example.com/shop"})
class WelcomeMailTest {
    @SpringBootConfiguration
    @EnableAutoConfiguration(excludeName = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")
    @Import(WelcomeMail.class)
    static class Application {}

    private static final Member ZOE = new Member("Zoë & 李", "zoe@example.com", "a1", Locale.GERMAN);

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
    void aNewMemberIsWelcomed(@Autowired WelcomeMail welcome) throws Exception {
        welcome.send(new Member("Fish & Chips", "fish@example.com", "a1", Locale.ENGLISH));

        assertThat(server.getReceivedMessages()[0].getSubject()).isEqualTo("Welcome, Fish & Chips");
    }

    @Autowired
    MailTemplates templates;

    @Autowired
    JavaMailSender sender;

    @BeforeEach
    void emptyTheMailboxes() throws Exception {
        server.purgeEmailFromAllMailboxes();
    }

    @Test
    void bothPartsAndTheImageArrive(@Autowired WelcomeMail welcome) throws Exception {
        welcome.send(ZOE);

        RenderedMail mail = templates.render("welcome", ZOE, Locale.GERMAN);
        MimeMessage received = server.getReceivedMessages()[0];
        assertThat(shape(received)).isEqualTo("related(alternative(text/plain, text/html), image/png)");
        MimeMultipart related = (MimeMultipart) received.getContent();
        Multipart both = (Multipart) related.getBodyPart(0).getContent();
        assertThat((String) both.getBodyPart(0).getContent()).isEqualToNormalizingNewlines(mail.text());
        assertThat((String) both.getBodyPart(1).getContent())
                .isEqualToNormalizingNewlines(mail.html())
                .contains("Zoë &amp; 李", "lang=\"de\"");
        BodyPart logo = related.getBodyPart("<img/logo.png>");
        assertThat(logo.getDisposition()).isEqualTo(Part.INLINE);
        assertThat(logo.getInputStream())
                .hasBinaryContent(new ClassPathResource("static/img/logo.png").getContentAsByteArray());
    }

    static List<String> names() {
        return List.of(
                "Zoë 李 😀",
                "<b>\"O'Neil\"</b> &amp; &#65;",
                "Ada\r\nBcc: eve@example.com",
                "=?UTF-8?Q?Bob?= 😀😀😀😀😀😀😀😀😀😀",
                "=?UTF-8?Q?Bob?=",
                "x".repeat(1200));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aValueArrivesInTheSubjectAsTheTextThatItIs(String name, @Autowired WelcomeMail welcome) throws Exception {
        welcome.send(new Member(name, "zoe@example.com", "a1", Locale.ENGLISH));

        assertThat(server.getReceivedMessages()).hasSize(1);
        MimeMessage received = server.getReceivedMessages()[0];
        assertThat(received.getSubject()).isEqualTo("Welcome, " + name.replace("\r\n", " "));
        assertThat(received.getHeader("Bcc")).isNull();
        assertThat(received.getHeader("Subject")[0].lines()).allMatch(line -> line.length() < 998);
    }

    @Test
    void anAttachmentMayBeAddedAfterwards() throws Exception {
        RenderedMail mail = templates.render("welcome", ZOE, Locale.GERMAN);
        ByteArrayResource invoice = new ByteArrayResource(new byte[] {1, 2, 3});

        sender.send(message -> {
            MimeMessageHelper helper = new MimeMessageHelper(message, true, "UTF-8");
            helper.setFrom("shop@example.com");
            helper.setTo("zoe@example.com");
            mail.applyTo(message);
            helper.addAttachment("invoice.pdf", invoice);
        });

        assertThat(shape(server.getReceivedMessages()[0]))
                .isEqualTo("mixed(related(alternative(text/plain, text/html), image/png), application/pdf)");
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                MimeMessageHelper.MULTIPART_MODE_MIXED,
                MimeMessageHelper.MULTIPART_MODE_RELATED,
                MimeMessageHelper.MULTIPART_MODE_MIXED_RELATED
            })
    void anEarlierAttachmentStaysAndASecondCallAddsNothing(int mode) throws Exception {
        RenderedMail mail = templates.render("welcome", ZOE, Locale.GERMAN);

        sender.send(message -> {
            new MimeMessageHelper(message, mode).addAttachment("invoice.pdf", new ByteArrayResource(new byte[] {1}));
            message.setRecipients(RecipientType.TO, "zoe@example.com");
            message.setFrom("shop@example.com");
            mail.applyTo(message);
            mail.applyTo(message);
        });

        assertThat(shape(server.getReceivedMessages()[0]))
                .containsOnlyOnce("related(alternative(text/plain, text/html), ")
                .containsOnlyOnce("image/png")
                .containsOnlyOnce("application/pdf");
    }

    @Test
    void anInlinePartOfTheApplicationsOwnTakesTheStaticFilesPlace() throws Exception {
        sender.send(message -> {
            MimeMessageHelper helper = new MimeMessageHelper(message, true);
            helper.setFrom("shop@example.com");
            helper.setTo("zoe@example.com");
            helper.addInline("img/logo.png", new ByteArrayResource(new byte[] {1}), "image/gif");
            templates.render("welcome", ZOE, Locale.GERMAN).applyTo(message);
        });

        assertThat(shape(server.getReceivedMessages()[0]))
                .isEqualTo("mixed(related(alternative(text/plain, text/html), image/gif))");
    }

    @Test
    void theManualQuotesTheseFilesAndTheirText() throws Exception {
        String manual = Files.readString(Path.of("../docs/mail.md"));
        StringBuilder quotable = new StringBuilder(templates
                .render("welcome", new Member("Fish & Chips", "", "a1", Locale.ENGLISH), Locale.ENGLISH)
                .text());
        for (String file : List.of(
                "resources/letters/mail/_layout.html",
                "resources/letters/mail/welcome.html",
                "java/dev/pbars/spring/mail/WelcomeMail.java",
                "java/dev/pbars/spring/mail/WelcomeMailTest.java")) {
            quotable.append(Files.readString(Path.of("src/test", file)));
        }

        assertThat(Pattern.compile("(?ms)^```(?:html|java|text)\\n(.*?)^```")
                        .matcher(manual)
                        .results()
                        .map(block -> block.group(1)))
                .hasSize(6)
                .allSatisfy(block -> assertThat(quotable).containsIgnoringWhitespaces(block));
    }

    static String shape(Part part) throws Exception {
        String type = part.getContentType().split(";")[0].toLowerCase(Locale.ROOT);
        if (!(part.getContent() instanceof Multipart parts)) {
            return type;
        }
        List<String> inner = new ArrayList<>();
        for (int i = 0; i < parts.getCount(); i++) {
            inner.add(shape(parts.getBodyPart(i)));
        }
        return type.substring("multipart/".length()) + "(" + String.join(", ", inner) + ")";
    }
}
