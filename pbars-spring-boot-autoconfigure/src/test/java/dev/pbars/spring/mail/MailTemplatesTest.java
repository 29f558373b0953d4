package dev.pbars.spring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.TemplateNotFoundException;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.PBarsJdbcAutoConfiguration;
import dev.pbars.spring.PBarsWebMvcAutoConfiguration;
import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.bundles.PBarsBundlesAutoConfiguration;
import dev.pbars.spring.internal.check.PBarsCheckAutoConfiguration;
import dev.pbars.spring.internal.mail.PBarsMailAutoConfiguration;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class MailTemplatesTest {
    public record Guest(String name) {}

    private static final AutoConfigurations STARTER =
            AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsMailAutoConfiguration.class);

    private final Map<String, String> sources = new HashMap<>();
    private final TemplateRegistry registry = name -> Optional.ofNullable(sources.get(name));
    private final ApplicationContextRunner application =
            new ApplicationContextRunner().withConfiguration(STARTER).withBean(TemplateRegistry.class, () -> registry);

    private static RenderedMail render(ApplicationContext context, String name) {
        return context.getBean(MailTemplates.class)
                .render(
                        name,
                        Map.of("name", "A & <B>", "price", 1234.5, "lines", "a\r\nb\nc\rd\u2028e"),
                        Locale.GERMANY);
    }

    private RenderedMail render(String source, String... properties) {
        sources.put("mail/m.html", source);
        AtomicReference<RenderedMail> mail = new AtomicReference<>();
        application.withPropertyValues(properties).run(context -> mail.set(render(context, "m")));
        return mail.get();
    }

    @Test
    void theSitesLayoutIsNeverUsedNorEvenCompiled() {
        sources.put("_layout.html", "<!--\ntone: site\n-->\n{{@body | NoSuchPipe}}");

        assertThat(render("<p>{{tone ?? 'bare'}}</p>").html()).isEqualTo("<p>bare</p>");
        sources.put("mail/_layout.html", "<div>{{@body}}</div>");
        assertThat(render("<p>Hi</p>").html()).isEqualTo("<div><p>Hi</p></div>");
    }

    @Test
    void loadingTheSameNameFromTheCompilerStillGivesTheSitesLayout() {
        sources.putAll(Map.of(
                "_layout.html", "site {{@body}}",
                "mail/_layout.html", "mail {{@body}}",
                "mail/orders/_layout.html", "orders {{@body}}",
                "mail/orders/sent.html", "sent"));

        application.run(context -> {
            assertThat(render(context, "orders/sent").html()).isEqualTo("mail orders sent");
            assertThat(context.getBean(PBarsCompiler.class)
                            .load("mail/orders/sent.html")
                            .render(null))
                    .isEqualTo("site mail orders sent");
            assertThat(render(context, "orders/sent.html").html()).isEqualTo("mail orders sent");
        });
    }

    @Test
    void aTypedMailPassesTheCheckWhateverTheSitesLayoutReads(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("mail"));
        Files.writeString(folder.resolve("_layout.html"), "<title>{{title}}</title>{{@body}}");
        Files.writeString(
                folder.resolve("mail/m.html"),
                "{{#model " + Guest.class.getName() + "}}{{#section subject}}Hi{{/section}}{{name}}");

        application
                .withConfiguration(AutoConfigurations.of(PBarsCheckAutoConfiguration.class))
                .withPropertyValues("pbars.prefix=" + folder.toUri())
                .run(context -> assertThat(context.getBean(MailTemplates.class)
                                .render("m", new Guest("Ada"), Locale.ENGLISH)
                                .html())
                        .isEqualTo("Ada"));
    }

    @Test
    void theSubjectIsPlainTextOnOneLineAndNoPartOfTheBody() {
        RenderedMail mail = render(
                "{{#let who = name}}{{#section subject}}\n  {{who}} &mdash; R&D {{lines}} {{price | Format N2}}\n{{/section}}Hi");

        assertThat(mail.subject()).isEqualTo("A & <B> — R&D a b c d e 1.234,50");
        assertThat(mail.html().strip()).isEqualTo("Hi");
        assertThat(render("{{#section subject}}&amp;{{name}}{{/section}}", "pbars.compiler.auto-encoder=none")
                        .subject())
                .isEqualTo("&amp;A & <B>");
    }

    @Test
    void theLayoutMayGiveASubjectAndWithNoneTheMessageKeepsItsOwn() throws Exception {
        MimeMessage message = message();
        message.setSubject("Own");
        render("Hi").applyTo(message);
        assertThat(message.getSubject()).isEqualTo("Own");
        message.saveChanges();
        assertThat(WelcomeMailTest.shape(message)).isEqualTo("alternative(text/plain, text/html)");

        sources.put("mail/_layout.html", "{{#section subject}}News{{/section}}{{@body}}");
        assertThat(render("Hi").subject()).isEqualTo("News");
        assertThat(render("{{#section subject}}Mine{{/section}}").subject()).isEqualTo("Mine");
    }

    @Test
    void aTextTemplateIsTheTextPart() {
        sources.put("mail/m.txt", "{{name}}: {{'/a' | Url x=1 y=2}}");

        assertThat(render("<p>Hi</p>", "pbars.mail.base-url=https://example.com")
                        .text())
                .isEqualTo("A & <B>: https://example.com/a?x=1&y=2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            <h1>Hi</h1> <p>a   <b>b</b>c<br>d</p>                                  → Hi¶¶a bc¶d
            <title>T</title><style>p>a{}</style><script>if (1<2) x()</script>a     → a
            <!DOCTYPE html><!-- <p>no</p> -->a<!--[if !mso]><!-->b<!--<![endif]--> → ab
            {{name}} &euro;&nbsp;&#x1F600; &unknown; 1 < 2                         → A & <B> € 😀 &unknown; 1 < 2
            <a title="a>b" HREF='https://e.test/?a=1&amp;b=2'>Go </a>on            → Go (https://e.test/?a=1&b=2) on
            <a href=https://e.test>https://e.test</a> <a href="#top">up</a>        → https://e.test up
            <a href="mailto:a@e.test">a@e.test</a>                                 → a@e.test
            <a href="https://e.test"><img src="x" alt="Logo"></a>                  → Logo (https://e.test)
            a<a href="https://e.test"><img src="x"></a>b                           → a https://e.test b
            <ul><li>a<ol start=3><li>b<li><p>c</p></ol><li>d</ul>e                 → - a¶  3. b¶¶  4. c¶¶- d¶¶e
            <table><tr><td>Tea</td> <td>2</td></tr><tr><th>Sum<td>2</table>        → Tea  2¶Sum  2
            <div style="display: none"><div>x</div>y</div><p hidden>z</p>a         → a
            <pre>a  b¶ c</pre>d                                                    → a  b¶ c¶¶d
            """)
    void theTextIsWhatAReaderOfTheHtmlSees(String html, String text) {
        assertThat(render(html.replace('¶', '\n')).text()).isEqualTo(text.replace('¶', '\n'));
    }

    @Test
    void linksAreWholeAndNeverComeFromTheRequest() {
        sources.put(
                "mail/m.html",
                "{{'/a/{n}' | Url n=7}} {{'b' | Url}} {{'/css/app.css' | Asset}} {{'s.css' | Bundle}} {{'https://e.test/' | Url}}");
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.addHeader("Host", "other.test");
        request.setContextPath("/inner");
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
        try {
            new WebApplicationContextRunner()
                    .withConfiguration(STARTER)
                    .withConfiguration(AutoConfigurations.of(
                            WebMvcAutoConfiguration.class,
                            PBarsWebMvcAutoConfiguration.class,
                            PBarsBundlesAutoConfiguration.class))
                    .withBean(TemplateRegistry.class, () -> registry)
                    .withPropertyValues(
                            "pbars.mail.base-url=https://example.com/shop/",
                            "pbars.assets.bundles.css.s=/css/app.css",
                            "server.servlet.context-path=/inner",
                            "spring.web.resources.chain.strategy.content.enabled=true")
                    .run(
                            context -> assertThat(render(context, "m").html().replace("https://example.com/shop", "~"))
                                    .matches(
                                            "~/a/7 ~/b ~/css/app-\\w{32}\\.css ~/css/bundles/s-\\w{16}\\.css https://e\\.test/"));
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    @Test
    void withoutTheBaseUrlALinkIsAnErrorThatNamesIt() {
        sources.put("mail/url.html", "\n<a href=\"{{'/a' | Url}}\">a</a>");
        sources.put("mail/asset.html", "\n{{'/css/app.css' | Asset}}");

        application.run(context -> {
            for (String name : new String[] {"url", "asset"}) {
                assertThatThrownBy(() -> render(context, name))
                        .isInstanceOf(TemplateException.class)
                        .hasMessageContainingAll("mail/" + name + ".html:2", "pbars.mail.base-url");
            }
        });
        application
                .withPropertyValues("pbars.mail.base-url=example.com")
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContaining("pbars.mail.base-url"));
    }

    @Test
    void aNameStaysInsideTheFolder() {
        sources.put("secret.html", "secret");

        application.run(context -> {
            assertThatIllegalArgumentException().isThrownBy(() -> render(context, "../secret"));
            assertThatThrownBy(() -> render(context, "secret"))
                    .isInstanceOf(TemplateNotFoundException.class)
                    .hasMessageContaining("mail/secret.html");
        });
    }

    @Test
    void onlyWhatTheHtmlShowsIsAttachedAndEachFileOnce() throws Exception {
        MimeMessage message = message();
        render("""
                        <img src="cid:img/logo.png"><img src='CID:img%2Flogo.png'>
                        <p style="background: url('cid:svg/trash.svg')">src="cid:css/app.css"</p>
                        <a href="cid:outside.svg">a</a>""").applyTo(message);
        message.saveChanges();

        assertThat(WelcomeMailTest.shape(message))
                .isEqualTo("related(alternative(text/plain, text/html), image/png, image/svg+xml)");
        assertThat(((MimeMultipart) message.getContent()).getBodyPart("<svg/trash.svg>"))
                .isNotNull();
    }

    @Test
    void aValueMayNameTheImage() throws Exception {
        MimeMessage message = message();
        render("<img src=\"{{'cid:' + 'img/logo.png'}}\"><img src=\"cid:{{'svg/trash.svg'}}\">")
                .applyTo(message);
        message.saveChanges();

        assertThat(WelcomeMailTest.shape(message)).endsWith("image/png, image/svg+xml)");
    }

    @ParameterizedTest
    @CsvSource({"img/none.png", "../site.yml", "%2e%2e/site.yml", "%252e%252e/site.yml", "img"})
    void anImageThatIsNoStaticFileIsAnError(String name) {
        RenderedMail mail = render("<img src=\"cid:" + name + "\">");

        assertThatIllegalStateException()
                .isThrownBy(() -> mail.applyTo(message()))
                .withMessageContainingAll("mail/m.html", "no such static file");
    }

    @Test
    void aTenantsStoredMailIsUsedAndItsSubjectRunsInTheSandbox() {
        AtomicReference<String> tenant = new AtomicReference<>();
        sources.put("mail/m.html", "{{#section subject}}Shared{{/section}}shared");
        sources.put("mail/_layout.html", "[{{@body}}]");
        sources.put("tenants/globex/mail/_layout.html", "({{@body}})");

        application
                .withConfiguration(AutoConfigurations.of(PBarsJdbcAutoConfiguration.class))
                .withBean(TenantResolver.class, () -> tenant::get)
                .withBean(DataSource.class, () -> new DriverManagerDataSource("jdbc:h2:mem:mail;DB_CLOSE_DELAY=-1"))
                .withPropertyValues("pbars.jdbc.enabled=true", "pbars.mail.base-url=https://example.com")
                .run(context -> {
                    TemplateStore store = context.getBean(TemplateStore.class);
                    store.save("acme", "mail/m.html", "{{#section subject}}For {{name}}{{/section}}{{'/a' | Url}}", 0);
                    store.save("acme", "mail/bean.html", "{{#section subject}}{{file.path}}{{/section}}", 0);

                    assertThat(render(context, "m").html()).isEqualTo("[shared]");
                    tenant.set("globex");
                    assertThat(render(context, "m").html()).isEqualTo("(shared)");
                    tenant.set("acme");
                    assertThat(render(context, "m").html()).isEqualTo("[https://example.com/a]");
                    assertThat(render(context, "m").subject()).isEqualTo("For A & <B>");
                    assertThatThrownBy(() -> context.getBean(MailTemplates.class)
                                    .render("bean", Map.of("file", new File("x")), Locale.ENGLISH))
                            .hasMessageContaining("sandbox");
                });
    }

    private static MimeMessage message() {
        Properties properties = new Properties();
        properties.setProperty("mail.from", "shop@example.com");
        return new MimeMessage(Session.getInstance(properties));
    }
}
