package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.pipes.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finding plain text in text. */
final class SearchPipes {
    @PipeMethod
    @Described(
            summary = "Each `old` replaced; it is plain text, not a pattern",
            example = "{{name | Replace \" \" -}}",
            prints = "Ada-King",
            traits = PipeTrait.REPLACES)
    public @Nullable String replace(
            @Nullable String text,
            @Argument("old") @Nullable String old,
            @Argument("new") @Nullable String replacement,
            RenderContext context) {
        if (text == null || old == null || old.isEmpty()) {
            return text;
        }
        String with = Objects.requireNonNullElse(replacement, "");
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (int at = Search.inText(text, old, 0, context); at >= 0; at = Search.inText(text, old, from, context)) {
            context.budget().checkText((long) result.length() + at - from + with.length());
            result.append(text, from, at).append(with);
            from = at + old.length();
        }
        return TextPipes.built(result.append(text, from, text.length()).toString(), context);
    }

    /** Empty text has no parts, and an empty separator gives the single characters. */
    @PipeMethod
    @Described(summary = "A list of the parts", example = "{{name | Split \" \" | Last}}", prints = "King")
    public @Nullable List<String> split(@Nullable String text, @Nullable String separator, RenderContext context) {
        if (text == null) {
            return null;
        }
        context.budget().allowText(text.length());
        String mark = Objects.requireNonNullElse(separator, "");
        List<String> parts = new ArrayList<>();
        int from = 0;
        while (from < text.length() || (from == text.length() && from > 0 && !mark.isEmpty())) {
            // A short string takes some fifty bytes, far more than its characters.
            context.budget().spend(2);
            int at = mark.isEmpty() ? text.offsetByCodePoints(from, 1) : Search.inText(text, mark, from, context);
            parts.add(text.substring(from, at < 0 ? text.length() : at));
            from = at < 0 ? Integer.MAX_VALUE : at + mark.length();
        }
        return parts;
    }

    @PipeMethod
    @Described(
            summary = "Whether the text begins so; null for null",
            example = "{{name | StartsWith Ada}}",
            prints = "true")
    public @Nullable Boolean startsWith(@Nullable String input, @Nullable String text) {
        return input == null ? null : text != null && input.startsWith(text);
    }

    @PipeMethod
    @Described(
            summary = "Whether the text ends so; null for null",
            example = "{{name | EndsWith Ada}}",
            prints = "false")
    public @Nullable Boolean endsWith(@Nullable String input, @Nullable String text) {
        return input == null ? null : text != null && input.endsWith(text);
    }

    @PipeMethod
    @Described(
            summary = "Whether text, a sequence or a map's keys hold the value",
            example = "{{tags | Contains a}}",
            prints = "true")
    public boolean contains(@Nullable Object whole, @Argument("value") @Nullable Object part, RenderContext context) {
        return Search.contains(whole, part, "Contains", context);
    }
}
