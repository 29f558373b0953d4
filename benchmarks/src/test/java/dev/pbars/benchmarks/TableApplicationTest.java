package dev.pbars.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.benchmarks.mvc.TableApplication;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;

class TableApplicationTest {
    @Test
    void eachStarterServesTheTablePage() throws IOException {
        String expected = Markup.normalized(Markup.render("pbars", Page.TABLE, 1));
        try (var context = SpringApplication.run(TableApplication.class)) {
            String port = context.getEnvironment().getRequiredProperty("local.server.port");
            for (String engine : List.of("pbars", "thymeleaf", "jte")) {
                try (InputStream in = URI.create("http://127.0.0.1:" + port + "/" + engine)
                        .toURL()
                        .openStream()) {
                    assertThat(Markup.normalized(new String(in.readAllBytes(), UTF_8)))
                            .as(engine)
                            .isEqualTo(expected);
                }
            }
        }
    }
}
