package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pbars.PBarsCompiler;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.json.JsonMapper;

class JsonTreeWritingTest {
    private static final String JSON = "{\"big\":123456789012345678901234567890,\"tags\":[\"a\",null,false]}";

    /** Shows that Jackson is the writer. */
    record Named(@JsonProperty("other") int n) {}

    @Test
    void eitherJacksonWritesTheTreesOfBoth() throws Exception {
        Object model = Map.of(
                "trees",
                List.of(new ObjectMapper().readTree(JSON), new JsonMapper().readTree(JSON), new AtomicBoolean()));
        ApplicationContextRunner application =
                new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class));

        for (ApplicationContextRunner runner : List.of(
                application.withBean(JsonMapper.class, JsonMapper::new),
                application.withBean(ObjectMapper.class, ObjectMapper::new))) {
            runner.run(context -> {
                PBarsCompiler compiler = context.getBean(PBarsCompiler.class);

                assertThat(compiler.compile("{{this | Json | Raw}}").render(new Named(1)))
                        .isEqualTo("{\"other\":1}");
                assertThat(compiler.compile("<script>f({{trees}}, {{trees.0}}, {{trees.1.tags}})</script>")
                                .render(model))
                        .isEqualTo("<script>f([%s,%s,false], %s, [\"a\",null,false])</script>"
                                .formatted(JSON, JSON, JSON));
            });
        }
    }
}
