package dev.pbars.tools.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes up templates in which the attributes of the standard dialect meet in any order and at any depth. */
record RandomTemplate(Random random) {
    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String variable() {
        return any("name", "n", "flag", "list", "x", "v", "day", "ratio", "owner?.name", "xStat?.index");
    }

    private String expression(int depth) {
        if (depth == 0) {
            return any("${" + variable() + "}", "${" + variable() + "}", "'no'", "'a b'", "''", "${3}");
        }
        return switch (random.nextInt(9)) {
            case 0 -> "(" + expression(depth - 1) + " ? " + expression(depth - 1) + " : " + expression(depth - 1) + ")";
            case 1 -> "(" + expression(depth - 1) + " ? " + expression(depth - 1) + ")";
            case 2 -> "(" + expression(depth - 1) + " ?: " + expression(depth - 1) + ")";
            case 3 -> "(" + expression(depth - 1) + any(" and ", " or ") + "!" + expression(0) + ")";
            case 4 -> "('-' + " + expression(depth - 1) + ")";
            case 5 -> "${" + variable() + any(" ?: 'd'", " == null") + "}";
            case 7 -> "${" + any("name", "n", "ratio", "flag") + " + '!'}";
            case 6 -> "${n " + any("lt", "gt", "le", "ge", "!=") + " 1}";
            default -> expression(0);
        };
    }

    /** What a condition tests is read again inside it, where the converter knows more of it. */
    private String alternatives(int depth) {
        String tested = variable();
        String test = any("${" + tested + "}", "${" + tested + " != null}", "${n > 0}", expression(1));
        String body = "[[|${" + tested + "} ${n}|]]" + markup(depth - 1);
        return "\n<%1$s th:if=\"%2$s\">%3$s</%1$s>\n<%4$s th:unless=\"%2$s\">%3$s</%4$s>\n"
                .formatted(any("div", "th:block"), test, body, any("span", "th:block"));
    }

    String markup(int depth) {
        if (depth > 0 && random.nextInt(5) == 0) {
            return alternatives(depth);
        }
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(2); i < 2; i++) {
            List<String> attributes = new ArrayList<>(List.of(
                    "class=\"c\"",
                    "th:each=\"x : ${" + any("list", "owner?.pets", "absent") + "}\"",
                    any("th:if", "th:unless") + "=\"" + expression(1) + "\"",
                    "th:with=\"v=" + expression(2) + "\"",
                    "th:title=\"" + expression(2) + "\"",
                    "th:hidden=\"" + expression(1) + "\"",
                    "th:classappend=\"" + expression(1) + "\"",
                    any("th:text", "data-th-text", "th:id") + "=\"" + expression(2) + "\""));
            Collections.shuffle(attributes, random);
            String tag = any("div", "span", "th:block");
            String body = depth == 0 ? "[[" + expression(1) + "]]" : markup(depth - 1);
            text.append("<%s %s>%s</%1$s>"
                    .formatted(tag, String.join(" ", attributes.subList(0, random.nextInt(4))), body));
        }
        return text.toString();
    }
}
