package dev.pbars.spring.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.PBarsCompiler;
import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.TemplateException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@WebMvcTest(properties = "pbars.prefix=classpath:/site/")
@Import({WebMvcSliceTest.Greeter.class, WebMvcSliceTest.ShoutPipe.class})
@AutoConfigureMockMvc(addFilters = false)
class WebMvcSliceTest {
    @SpringBootConfiguration
    static class Application {}

    @Controller
    static class Greeter {
        @GetMapping("/hello")
        ModelAndView greet() {
            return new ModelAndView("hello", Map.of("name", "Ada"));
        }
    }

    static class ShoutPipe implements Pipe {
        @Override
        public Object evaluate(Object input, PipeContext context) {
            return input + "!";
        }
    }

    @Autowired
    MockMvc mvc;

    @Autowired
    PBarsCompiler compiler;

    @Test
    void viewsRender() throws Exception {
        assertThat(mvc.perform(MockMvcRequestBuilders.get("/hello"))
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .contains("<main>Hello Ada</main>");
    }

    @Test
    void anImportedPipeIsNamedAfterItsClassAndAnUnknownOneSaysToImportIt() {
        assertThat(compiler.compile("{{'a' | Shout}}").render(null)).isEqualTo("a!");
        assertThatThrownBy(() -> compiler.compile("{{'a' | Shuot}}"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContainingAll("<inline>:1:", "@Import", "Did you mean 'Shout'?");
    }
}
