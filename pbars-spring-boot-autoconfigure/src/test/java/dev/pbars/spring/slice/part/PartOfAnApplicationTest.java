package dev.pbars.spring.slice.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

class PartOfAnApplicationTest {
    @SpringBootConfiguration
    @EnableAutoConfiguration
    static class Part {}

    @Controller
    static class Pages {
        @GetMapping("/page")
        String page() {
            return "page";
        }
    }

    @Test
    void onlyTheWholeApplicationMustAnswerEachLinkAndGiveEachName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("page.html"), "<a href=\"{{'/owners' | Url}}\">{{fromAdvice}}</a>");
        WebApplicationContextRunner strict = new WebApplicationContextRunner()
                .withPropertyValues(
                        "pbars.prefix=" + folder.toUri(), "pbars.compiler.strict=true", "pbars.dev.enabled=false");

        strict.withUserConfiguration(Part.class, Pages.class)
                .run(context -> assertThat(context).hasNotFailed());
        strict.withUserConfiguration(WholeApplication.class, Pages.class)
                .run(context -> assertThat(context).getFailure().hasMessageContainingAll("'/owners'", "fromAdvice"));
    }
}
