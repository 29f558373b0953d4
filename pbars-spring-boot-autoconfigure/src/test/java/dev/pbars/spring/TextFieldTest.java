package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.TemplateRegistry;
import java.beans.PropertyEditorSupport;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.DataBinder;

/** Text is most often shown as it is, which one request must not lead the next to assume. */
class TextFieldTest {
    record Card(String name, String nameOfBank) {}

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class))
            .withBean(
                    TemplateRegistry.class,
                    () -> TemplateRegistry.of(Map.of(
                            "a.html",
                            "{{#with 'card.name' | Field}}{{value}}{{#each errors}} {{this}}{{/each}}{{/with}}")));

    private static String render(ApplicationContext context, DataBinder binder, ConversionService formatters)
            throws Exception {
        var request = new MockHttpServletRequest();
        request.setAttribute(ConversionService.class.getName(), formatters);
        var response = new MockHttpServletResponse();
        context.getBean(PBarsViewResolver.class)
                .resolveViewName("a", Locale.US)
                .render(binder.getBindingResult().getModel(), request, response);
        return response.getContentAsString();
    }

    private static DataBinder binder() {
        return new DataBinder(new Card("gold", "north"), "card");
    }

    @Test
    void eachRequestHasItsOwnFormattersAndEditors() {
        var plain = new DefaultFormattingConversionService();
        var loud = new DefaultFormattingConversionService();
        loud.addConverter(String.class, String.class, text -> text.toUpperCase(Locale.ROOT));
        DataBinder edited = binder();
        edited.registerCustomEditor(String.class, new PropertyEditorSupport() {
            @Override
            public String getAsText() {
                return "(" + getValue() + ")";
            }
        });

        runner.run(context -> {
            assertThat(render(context, binder(), plain)).isEqualTo("gold");
            assertThat(render(context, binder(), loud)).isEqualTo("GOLD");
            assertThat(render(context, binder(), plain)).isEqualTo("gold");
            assertThat(render(context, edited, plain)).isEqualTo("(gold)");
        });
    }

    @Test
    void aFieldHasItsOwnErrorsInOrder() {
        DataBinder binder = binder();
        binder.getBindingResult().rejectValue("name", "first");
        binder.getBindingResult().reject("global");
        binder.getBindingResult().rejectValue("nameOfBank", "other");
        binder.getBindingResult().rejectValue("name", "second");

        runner.run(context -> assertThat(render(context, binder, new DefaultFormattingConversionService()))
                .isEqualTo("gold first second"));
    }
}
