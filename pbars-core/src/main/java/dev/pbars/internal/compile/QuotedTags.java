package dev.pbars.internal.compile;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.ExpressionParser;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of an argument such as {@code label="In {{city}}"}, whose braces are printed as they are. */
final class QuotedTags {
    private QuotedTags() {}

    /** {@code argument} is the whole argument with its name, and {@code text} what it has in quotes, if anything. */
    static void check(Span argument, @Nullable String text, ExprCompiler expressions) {
        int open = text == null ? -1 : text.indexOf("{{");
        int close = text == null || open < 0 ? -1 : text.indexOf("}}", open);
        if (text == null || close < 0 || text.substring(open + 2, close).isBlank()) {
            return;
        }
        Span quoted = argument.source().span(argument.end() - text.length() - 2, argument.end());
        String quote = quoted.text().substring(0, 1);
        // With other delimiters, braces are meant for a front end.
        if (!"'\"".contains(quote) || argument.source().text().lastIndexOf("{{=", quoted.start()) >= 0) {
            return;
        }
        String joined = joined(text, quote, quoted);
        Fault warning = new Fault(
                Code.TAG_IN_QUOTES,
                quoted,
                "quoted text holds no tags, so these braces are printed. "
                        + (joined == null
                                ? "Join text and values with + in square brackets, or pass a block as a component's body"
                                : "Join text and values with + in square brackets: " + joined)
                        + ". To keep the braces, put the quoted text in square brackets");
        expressions.warn(joined == null ? warning : warning.suggest(quoted.text(), joined));
    }

    /** The argument as data, or null if one of its tags is no value. */
    private static @Nullable String joined(String text, String quote, Span quoted) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", from)) {
            int close = text.indexOf("}}", open);
            int start = quoted.start() + 1;
            String value = close < 0 ? null : operand(quoted.source().span(start + open + 2, start + close));
            if (value == null) {
                return null;
            }
            // Two numbers that come first would be added.
            if (open > from || (parts.size() == 1 && from > 0)) {
                parts.add(quote + text.substring(from, open) + quote);
            }
            parts.add(value);
            from = close + 2;
        }
        if (from < text.length()) {
            parts.add(quote + text.substring(from) + quote);
        }
        return "[" + String.join(" + ", parts) + "]";
    }

    private static @Nullable String operand(Span tag) {
        String source = tag.text().strip();
        try {
            Expr value = ExpressionParser.parse(tag, 16);
            boolean compound = value instanceof Expr.Piped
                    || value instanceof Expr.Operations
                    || value instanceof Expr.Choice
                    || value instanceof Expr.Not;
            return source.startsWith("!") || source.startsWith("{") ? null : compound ? "(" + source + ")" : source;
        } catch (Fault noValue) {
            return null;
        }
    }
}
