package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.Limits;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.site.Account;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.BeanPropertyBindingResult;

class SandboxedPipesTest {
    private static final Limits UNHURRIED = Limits.sandbox().withTime(Duration.ofHours(1));

    record Holder(String title, Account account, List<Account> accounts) {
        public String getSecret() {
            return "secret";
        }
    }

    private static void withView(String source, Consumer<Callable<String>> check) {
        new WebApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(PBarsAutoConfiguration.class, PBarsWebMvcAutoConfiguration.class))
                .withBean("messageSource", MessageSource.class, () -> {
                    var messages = new StaticMessageSource();

                    messages.addMessage("greeting", Locale.US, "{0} and {0}");
                    return messages;
                })
                .withBean(
                        CompilerOptionsCustomizer.class,
                        () -> builder -> builder.sandbox().limits(UNHURRIED))
                .withBean(TemplateRegistry.class, () -> TemplateRegistry.of(Map.of("a.html", source)))
                .run(context -> check.accept(() -> {
                    var request = new MockHttpServletRequest();
                    request.addPreferredLocale(Locale.US);
                    var response = new MockHttpServletResponse();
                    context.getBean(PBarsViewResolver.class)
                            .resolveViewName("a", Locale.US)
                            .render(model(), request, response);
                    return response.getContentAsString();
                }));
    }

    private static Map<String, Object> model() {
        var account = new BeanPropertyBindingResult(new Account(), "account");
        account.reject("secret", "secret");
        var holder = new BeanPropertyBindingResult(new Holder("Open", new Account(), List.of(new Account())), "holder");
        holder.rejectValue("account.limit", "secret", "secret");
        Map<String, Object> model = new HashMap<>(account.getModel());
        model.putAll(holder.getModel());
        model.put("error", account.getGlobalError());
        return model;
    }

    @Test
    void bindShowsWhatTheSandboxCanReadAndNoMore() {
        withView(
                "<input {{'holder.title' | Bind}}>",
                render -> org.assertj.core.api.Assertions.assertThatCode(
                                () -> assertThat(render.call()).contains("value=\"Open\""))
                        .doesNotThrowAnyException());
        for (String path : List.of("holder.secret", "holder.account", "account.limit")) {
            withView(
                    "<select {{'" + path + "' | Bind}}><option>a</select>",
                    render -> assertThatThrownBy(render::call).hasMessageContaining("the sandbox may not read"));
        }
    }

    @Test
    void theComponentsShowWhatTheSandboxCanRead() {
        withView(
                "{{#component pbars/input for='holder.title' /}}",
                render -> org.assertj.core.api.Assertions.assertThatCode(
                                () -> assertThat(render.call()).contains("value=\"Open\""))
                        .doesNotThrowAnyException());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'account.limit' | Field",
                "'account' | Field",
                "'holder.*' | Field",
                "'holder.secret' | Field",
                "'holder.account' | Field",
                "'holder.accounts' | Field",
                "'holder.accounts[0].limit' | Field",
                "'holder.title' | Field options=[holder.accounts] optionValue=limit",
                "'holder.title' | Field options=[holder.accounts]",
                "'/a' | Url x=[account]",
                "'a' | Message [account]",
                "error | Message",
                "'trash' | Svg fill=[account]"
            })
    void noPipeReadsWhatTheSandboxMayNot(String pipeline) {
        withView(
                "{{#if " + pipeline + "}}{{/if}}",
                render -> assertThatThrownBy(render::call)
                        .isInstanceOf(TemplateException.class)
                        .hasMessageContaining("the sandbox may not read"));
    }

    @Test
    void aUrlIsHeldToTheLimits() {
        withView(
                "{{'/a' | Url x=[1 | To 2000000000]}}",
                render -> assertThatThrownBy(render::call).hasMessageContaining("The limit is"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'greeting' | Message [s]", "s | Url x=1", "s | Asset"})
    void aPipePaysForWhatItBuilds(String pipeline) {
        withView(
                "{{#let s = 'a/' | Repeat 400000}}" + ("{{#let s = " + pipeline + "}}").repeat(100),
                render -> assertThatThrownBy(render::call)
                        .hasMessageMatching("(?s).*more than \\d+ (steps|characters).*"));
    }
}
