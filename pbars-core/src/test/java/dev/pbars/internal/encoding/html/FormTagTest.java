package dev.pbars.internal.encoding.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTagTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <form method="post">                                      | ``
            <FORM METHOD=PoSt ACTION=/a/b>                            | /a/b
            <form action = '/a?b=1&amp;c=2&copy=3' method = 'post' /> | /a?b=1&c=2&copy=3
            <form title="action=/x >" method="p&#111;st" action>      | ``
            <form method=post action="&#x2F&sol;x.example">           | //x.example
            <form method=post action="&#0000000000047;/x.example">    | //x.example
            <form action="//x.example" action="/" method="post">      | //x.example
            <form/action="/a"method="post">                           | /a
            """)
    void theActionOfAPostFormIsReadAsABrowserReadsIt(String tag, String action) {
        assertThat(FormTag.read(tag).map(FormTag::action)).contains(action);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<form",
                "<form>",
                "<form method=get method=post>",
                "<form method=' post'>",
                "<form data-method=post>",
                "<form method=post",
                "<form method=post action='/a>",
                "<form-x method=post>",
                "<form method=post><p>",
                "<form method=poſt>"
            })
    void anythingElseHasNoAction(String tag) {
        assertThat(FormTag.read(tag).map(FormTag::action)).isEmpty();
    }
}
