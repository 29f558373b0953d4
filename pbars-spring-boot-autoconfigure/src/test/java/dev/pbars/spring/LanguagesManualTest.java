package dev.pbars.spring;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;

/** Runs the examples of the manual's page about languages and time zones, as views with the page's own bundles. */
class LanguagesManualTest {
    @Controller
    static class Shop {
        @Bean
        LocaleResolver localeResolver() {
            SessionLocaleResolver resolver = new SessionLocaleResolver();
            resolver.setDefaultTimeZone(TimeZone.getTimeZone("Europe/Berlin"));
            return resolver;
        }

        @GetMapping("/")
        ModelAndView show(@RequestParam String view) {
            return new ModelAndView(
                    view, Map.of("placed", Instant.parse("2027-03-01T09:30:00Z"), "count", 3, "total", 1234.5));
        }
    }

    @TempDir
    Path folder;

    private static List<MatchResult> blocks(String info) throws IOException {
        List<MatchResult> blocks = Pattern.compile("(?ms)^```" + info + "\\n(.*?)^```")
                .matcher(Files.readString(Path.of("../docs/i18n.md")))
                .results()
                .toList();
        assertThat(blocks).as(info).isNotEmpty();
        return blocks;
    }

    @Test
    void theJavaIsQuotedFromThisFile() throws IOException {
        assertThat(Files.readString(Path.of("src/test/java/dev/pbars/spring/LanguagesManualTest.java")))
                .containsIgnoringWhitespaces(blocks("java").get(0).group(1));
    }

    @Test
    void eachVisitorGetsWhatThePageShows() throws IOException {
        for (MatchResult bundle : blocks("properties file=(\\S+)")) {
            Files.writeString(folder.resolve(bundle.group(1)), bundle.group(2), CREATE, APPEND);
        }
        try (var bundles = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            new WebApplicationContextRunner()
                    .withClassLoader(bundles)
                    .withPropertyValues(
                            "pbars.prefix=" + folder.toUri(), "spring.messages.fallback-to-system-locale=false")
                    // Boot remembers for each spelling of this whether it found a bundle, also in another test.
                    .withPropertyValues("spring.messages.basename=messages,messages")
                    .withConfiguration(AutoConfigurations.of(
                            MessageSourceAutoConfiguration.class,
                            PBarsAutoConfiguration.class,
                            PBarsWebMvcAutoConfiguration.class))
                    .withUserConfiguration(Shop.class)
                    .run(context -> assertOutputs(
                            MockMvcBuilders.webAppContextSetup(context).build()));
        }
    }

    /** A block with a locale is the output of the template before it. */
    private void assertOutputs(MockMvc mvc) throws Exception {
        String view = "";
        for (MatchResult block : blocks("html(?: locale=(\\S+))?")) {
            if (block.group(1) == null) {
                view = block.start() + ".html";
                Files.writeString(folder.resolve(view), block.group(2));
            } else {
                String page = mvc.perform(get("/").param("view", view).locale(Locale.forLanguageTag(block.group(1))))
                        .andReturn()
                        .getResponse()
                        .getContentAsString();
                assertThat(page.replace('\u00a0', ' ')).isEqualTo(block.group(2));
            }
        }
    }
}
