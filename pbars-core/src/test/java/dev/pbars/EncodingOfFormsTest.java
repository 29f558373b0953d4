package dev.pbars;

import static dev.pbars.Encoded.map;
import static dev.pbars.Encoded.model;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.internal.spi.FormFields;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingOfFormsTest {
    /** The one hidden field tells which action it was asked for. */
    private static String render(String template) {
        FormFields fields = action -> Map.of("to", action);
        return Encoded.compile("a.html", template)
                .withVariables(Map.of(FormFields.VARIABLE, fields))
                .render(model("/a", map("method", "POST", "action", "/b"), false));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            <p><FORM method=post>x                                       | <p><FORM method=post>@x               | ``
            <form action="{{a}}/x" title=">" method="post">              | <form action="/a/x" title=">" method="post">@ | /a/x
            <form{{#if a}} method='post'{{/if}} novalidate="{{c}}">      | <form method='post'>@                 | ``
            <form {{b|Attributes}}>                                      | <form method="POST" action="/b">@     | /b
            {{#if a}}<form method=post {{else}}<form {{/if}}><form>      | <form method=post >@<form>            | ``
            """)
    void hiddenFieldsFollowTheStartTagOfAPostForm(String template, String output, String action) {
        String field = "<input type=\"hidden\" name=\"to\" value=\"" + action + "\"/>";

        assertThat(render(template)).isEqualTo(output.replace("@", field));
    }

    @Test
    void eachRenderHasTheFieldsOfItsOwnTag() {
        FormFields fields = action -> Map.of("to", action);
        Renderer form = Encoded.compile("a.html", "<form method=\"{{a}}\" action=\"{{b}}\">")
                .withVariables(Map.of(FormFields.VARIABLE, fields));

        for (String tag : List.of("post /a", "post /a", "post /b", "get /b", "post /b")) {
            String[] parts = tag.split(" ");
            String field = "<input type=\"hidden\" name=\"to\" value=\"" + parts[1] + "\"/>";
            assertThat(form.render(Map.of("a", parts[0], "b", parts[1])))
                    .isEqualTo("<form method=\"%s\" action=\"%s\">%s"
                            .formatted(parts[0], parts[1], parts[0].equals("post") ? field : ""));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form>",
                "<form-x method=post>",
                "</form method=post>",
                "<!-- <form method=post> -->",
                "<textarea><form method=post></textarea>",
                "<script>'<form method=post>'</script>",
                "<p title='<form method=post>'>"
            })
    void nothingElseGetsThem(String template) {
        assertThat(render(template)).isEqualTo(template);
    }
}
