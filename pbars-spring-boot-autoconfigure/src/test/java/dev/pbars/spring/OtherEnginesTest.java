package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.mustache.autoconfigure.MustacheAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.thymeleaf.autoconfigure.ThymeleafAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.ModelAndView;

class OtherEnginesTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class, WebMvcAutoConfiguration.class))
            .withBean(Greeter.class)
            .withPropertyValues(
                    "pbars.prefix=classpath:engines",
                    "spring.thymeleaf.prefix=classpath:/engines/",
                    "spring.mustache.prefix=classpath:/engines/");

    @Controller
    static class Greeter {
        @GetMapping("/")
        ModelAndView greet(@RequestParam String view) {
            return new ModelAndView(view, Map.of("name", "Ada"));
        }
    }

    private static String show(WebApplicationContext context, String view) throws Exception {
        return MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(MockMvcRequestBuilders.get("/").param("view", view))
                .andReturn()
                .getResponse()
                .getContentAsString();
    }

    @Test
    void sharingFilesWithThymeleafOrMustacheStopsStartUp() {
        runner.withConfiguration(AutoConfigurations.of(ThymeleafAutoConfiguration.class))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll(
                                "Thymeleaf",
                                "pbars.prefix",
                                "pbars.view.view-names",
                                "pbars.view.excluded-view-names"));
        runner.withConfiguration(AutoConfigurations.of(MustacheAutoConfiguration.class))
                .withPropertyValues("pbars.suffix=.mustache")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("Mustache"));
    }

    @Test
    void onceTheirViewsArePartedEachEngineRendersItsOwn() {
        for (String parting : List.of("pbars.view.view-names=shop/*", "pbars.view.excluded-view-names=legacy")) {
            runner.withConfiguration(
                            AutoConfigurations.of(ThymeleafAutoConfiguration.class, MustacheAutoConfiguration.class))
                    .withPropertyValues(parting)
                    .run(context -> {
                        assertThat(show(context, "shop/cart")).isEqualTo("PBars Ada");
                        assertThat(show(context, "legacy")).isEqualTo("<p>Thymeleaf Ada</p>");
                        assertThat(show(context, "/legacy.html")).isEqualTo("<p>Thymeleaf Ada</p>");
                        assertThat(show(context, "letter")).isEqualTo("Mustache Ada");
                    });
        }
    }
}
