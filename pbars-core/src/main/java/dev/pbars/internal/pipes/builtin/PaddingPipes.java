package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.values.Sizes;
import org.jspecify.annotations.Nullable;

/** Fixed-width columns. Null is empty text here, so that a column keeps its width. */
final class PaddingPipes {
    @PipeMethod
    @Described(summary = "Filled on the left", example = "{{42 | PadLeft 5 0}}", prints = "00042")
    public String padLeft(
            @Nullable String text,
            int width,
            @Argument(defaultValue = " ") @Nullable String fill,
            @Argument(flag = true) boolean truncate,
            RenderContext context) {
        String kept = kept(text, width, truncate);
        return padded(missing(kept, width), kept, 0, fill, context);
    }

    @PipeMethod
    @Described(
            summary = "Filled on the right; `truncate` cuts longer text",
            example = "{{name | PadRight 5 truncate}}",
            prints = "Ada K")
    public String padRight(
            @Nullable String text,
            int width,
            @Argument(defaultValue = " ") @Nullable String fill,
            @Argument(flag = true) boolean truncate,
            RenderContext context) {
        String kept = kept(text, width, truncate);
        return padded(0, kept, missing(kept, width), fill, context);
    }

    @PipeMethod
    @Described(
            summary = "Filled on both sides; the odd character goes right",
            example = "{{\"a\" | Center 4 *}}",
            prints = "*a**")
    public String center(
            @Nullable String text,
            int width,
            @Argument(defaultValue = " ") @Nullable String fill,
            @Argument(flag = true) boolean truncate,
            RenderContext context) {
        String kept = kept(text, width, truncate);
        int missing = missing(kept, width);
        return padded(missing / 2, kept, missing - missing / 2, fill, context);
    }

    private static String kept(@Nullable String text, int width, boolean truncate) {
        return text == null ? "" : truncate ? TextPipes.start(text, width) : text;
    }

    private static int missing(String text, int width) {
        return Math.max(0, Math.max(0, width) - Sizes.lengthOf(text));
    }

    private static String padded(int before, String text, int after, @Nullable String fill, RenderContext context) {
        context.budget().allowText((long) before + text.length() + after);
        return filling(fill, before).concat(text).concat(filling(fill, after));
    }

    /** A fill of several characters is repeated, and cut where the width is reached. */
    private static String filling(@Nullable String given, int count) {
        String fill = given == null || given.isEmpty() ? " " : given;
        int length = Sizes.lengthOf(fill);
        return length == 1
                ? fill.repeat(count)
                : fill.repeat(count / length).concat(TextPipes.start(fill, count % length));
    }
}
