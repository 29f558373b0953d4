package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.Html;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.values.Sizes;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Case, trimming and cutting. Lengths are in code points. */
final class TextPipes {
    @PipeMethod
    @Described(
            summary = "In upper case, by the `culture` setting and never the visitor's",
            example = "{{name | ToUpper}}",
            prints = "ADA KING")
    public @Nullable String toUpper(@Nullable String text, RenderContext context) {
        return text == null ? null : built(LetterCase.upper(text, caseRules(context), context.budget()), context);
    }

    @PipeMethod
    @Described(
            summary = "In lower case, by the `culture` setting and never the visitor's",
            example = "{{name | ToLower}}",
            prints = "ada king")
    public @Nullable String toLower(@Nullable String text, RenderContext context) {
        return text == null ? null : built(LetterCase.lower(text, caseRules(context), context.budget()), context);
    }

    @PipeMethod
    @Described(summary = "The first letter in upper case", example = "{{\"due now\" | Capitalize}}", prints = "Due now")
    public @Nullable String capitalize(@Nullable String text, RenderContext context) {
        if (text == null || text.isEmpty()) {
            return text;
        }
        int second = text.offsetByCodePoints(0, 1);
        return built(text.substring(0, second).toUpperCase(caseRules(context)).concat(text.substring(second)), context);
    }

    /** Never the visitor's locale: a Turkish one would change the identifiers in generated code. */
    private static Locale caseRules(RenderContext context) {
        return Objects.requireNonNullElse(context.options().converterSettings().culture(), Locale.ROOT);
    }

    @PipeMethod
    @Described(
            summary = "Without outer white space; markup stays markup",
            example = "[{{\" a \" | Trim}}]",
            prints = "[a]",
            result = "Text")
    public @Nullable Object trim(@Nullable Object text, RenderContext context) {
        return trimmed(text, String::strip, context);
    }

    @PipeMethod
    @Described(
            summary = "Without leading white space; markup stays markup",
            example = "[{{\" a \" | TrimLeft}}]",
            prints = "[a ]",
            result = "Text")
    public @Nullable Object trimLeft(@Nullable Object text, RenderContext context) {
        return trimmed(text, String::stripLeading, context);
    }

    @PipeMethod
    @Described(
            summary = "Without trailing white space; markup stays markup",
            example = "[{{\" a \" | TrimRight}}]",
            prints = "[ a]",
            result = "Text")
    public @Nullable Object trimRight(@Nullable Object text, RenderContext context) {
        return trimmed(text, String::stripTrailing, context);
    }

    private static @Nullable Object trimmed(
            @Nullable Object given, UnaryOperator<String> strip, RenderContext context) {
        Object value = given instanceof String ? given : context.printable(given);
        if (value == null) {
            return null;
        }
        boolean custom = !(value instanceof String)
                && context.converters().choose(value.getClass()).custom() != null;
        Object text = custom ? context.converters().convert(value, false, context) : value;
        String rest = built(strip.apply(context.toText(text)), context);
        if (!(text instanceof Html)) {
            return rest;
        }
        // Only the space after it kept this character from opening a tag.
        return Html.trusted(rest.endsWith("<") ? rest.substring(0, rest.length() - 1) + "&lt;" : rest);
    }

    @PipeMethod
    @Described(summary = "At most that long, ellipsis included", example = "{{name | Truncate 6}}", prints = "Ada K…")
    public @Nullable String truncate(
            @Nullable String text,
            long length,
            @Argument(defaultValue = "…") @Nullable String ellipsis,
            RenderContext context) {
        if (text == null || Sizes.lengthOf(text) <= length) {
            return text;
        }
        String mark = start(Objects.requireNonNullElse(ellipsis, ""), length);
        return built(start(text, Math.max(0, length) - Sizes.lengthOf(mark)).concat(mark), context);
    }

    @PipeMethod
    @Described(
            summary = "A part of the text; the range is clamped",
            example = "{{name | Substring 4 99}}",
            prints = "King")
    public @Nullable String substring(
            @Nullable String text,
            long start,
            @Argument(optional = true) @Nullable Long length,
            RenderContext context) {
        if (text == null) {
            return null;
        }
        String rest = text.substring(start(text, start).length());
        return built(length == null ? rest : start(rest, length), context);
    }

    @PipeMethod
    @Described(summary = "The text repeated", example = "{{\"-\" | Repeat 3}}", prints = "---")
    public @Nullable String repeat(@Nullable String text, int times, RenderContext context) {
        if (text == null) {
            return null;
        }
        context.budget().allowText((long) text.length() * Math.max(0, times));
        return text.repeat(Math.max(0, times));
    }

    @PipeMethod
    @Described(
            summary = "Each non-empty line after the first, indented",
            example = "{{note | Indent 2}}",
            prints = "a<b\n  c")
    public @Nullable String indent(@Nullable String text, int spaces, RenderContext context) {
        if (text == null) {
            return null;
        }
        int width = Math.max(0, spaces);
        long lines = IntStream.range(1, text.length())
                .filter(i -> startsFilledLine(text, i))
                .count();
        context.budget().allowText(text.length() + lines * width);
        StringBuilder indented = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (i > 0 && startsFilledLine(text, i)) {
                indented.append(" ".repeat(width));
            }
            indented.append(text.charAt(i));
        }
        return indented.toString();
    }

    private static boolean startsFilledLine(String text, int at) {
        return text.charAt(at - 1) == '\n' && text.charAt(at) != '\n' && text.charAt(at) != '\r';
    }

    /** At most the first {@code count} code points. */
    static String start(String text, long count) {
        return count >= Sizes.lengthOf(text)
                ? text
                : text.substring(0, text.offsetByCodePoints(0, (int) Math.max(0, count)));
    }

    /** For text that is at most a few times as long as the input, and so may be counted after it is built. */
    static String built(String text, RenderContext context) {
        context.budget().allowText(text.length());
        return text;
    }
}
