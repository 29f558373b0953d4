package dev.pbars;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded strings made of the pieces that end, escape or confuse some position. */
final class AwkwardStrings {
    /** A script that leaves a mark if it ever runs. */
    static final String CALL = "ran()";

    private static final List<String> WHOLE = List.of(
            "",
            "<script>ran()</script>",
            "</script><script>ran()</script>",
            "<img src=x onerror=ran()>",
            "\"><img src=x onerror=ran()>",
            "' onfocus='ran()' autofocus onclick='ran()",
            "\" onclick=\"ran()",
            "</textarea></title></style></noscript><img src=x onerror=ran()>",
            "--><img src=x onerror=ran()>",
            "a--",
            "]]><img src=x onerror=ran()>",
            "javascript:ran()",
            " JaVa\tScRiPt:ran()",
            "script:ran()",
            "x;javascript:ran()",
            "data:text/html,<script>parent.ran()</script>",
            "data:text/javascript,ran()",
            "ran()",
            "');ran();('",
            "\");ran();(\"",
            "\\",
            "${ran()}",
            "{ran()}",
            "`+ran()+`",
            "*/ran()/*",
            "\nran()//",
            "\u2028ran()//",
            "&#39;);ran();(&#39;",
            "<!--<script>",
            "/",
            "//a.invalid",
            "..");

    private static final List<String> PIECES = List.of(
            "<",
            ">",
            "\"",
            "'",
            "`",
            "&",
            "\\",
            "/",
            "//",
            "=",
            ":",
            ";",
            ",",
            "?",
            "#",
            "%",
            "@",
            "$",
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "]]",
            "-",
            "--",
            "!",
            "*",
            "+",
            ".",
            "..",
            " ",
            "\t",
            "\n",
            "\r",
            "\f",
            "\u0000",
            "\u0001",
            "\u007F",
            "\u0085",
            "\u2028",
            "\u2029",
            "\uFFFE",
            "é",
            "😀",
            "a",
            "1",
            "java",
            "script",
            "</script",
            "<!--",
            "-->",
            "&quot;",
            "quot",
            "&#",
            "%2e",
            "url(",
            "https:",
            "{{a}}",
            CALL);

    private AwkwardStrings() {}

    static List<String> of(long seed, int randomOnes) {
        Random random = new Random(seed);
        List<String> strings = new ArrayList<>(WHOLE);
        for (int i = 0; i < randomOnes; i++) {
            StringBuilder text = new StringBuilder();
            for (int left = 1 + random.nextInt(6); left > 0; left--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            strings.add(text.toString());
        }
        return strings;
    }
}
