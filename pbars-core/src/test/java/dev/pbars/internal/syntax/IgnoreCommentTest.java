package dev.pbars.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgnoreCommentTest {
    /** A warning is silenced at each {@code QUIET}, and at no {@code LOUD}. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{LOUD}}{{! pbars-ignore bare-word }}\nQUIET {{QUIET}}LOUD {{LOUD}}",
                "{{!-- pbars-ignore other, bare-word--}}{{! why }}{{QUIET}}{{LOUD}}",
                "{{~!pbars-ignore bare-word~}}{{#if QUIET}}{{LOUD}}{{/if}}",
                "{{! pbars-ignore other }}{{LOUD}}",
                "{{! do not pbars-ignore bare-word }}{{LOUD}}"
            })
    void aCommentCoversTheTextThroughTheNextTag(String text) {
        Source source = new Source("page.html", text);

        Parser.parse(source, 0, 10, Parser.Kind.TEXT, fault -> {
            throw fault;
        });

        assertThat(Pattern.compile("QUIET|LOUD").matcher(text).results())
                .isNotEmpty()
                .allSatisfy(word -> assertThat(
                                new Fault(Code.BARE_WORD, source.span(word.start(), word.end()), "a warning")
                                        .isIgnored())
                        .isEqualTo(word.group().equals("QUIET")));
    }
}
