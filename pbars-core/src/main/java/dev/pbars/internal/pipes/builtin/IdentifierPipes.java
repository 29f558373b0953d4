package dev.pbars.internal.pipes.builtin;

import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.RenderContext;
import org.jspecify.annotations.Nullable;

/** Names for generated code. A word ends at any other character than a letter or digit, and where the case changes. */
final class IdentifierPipes {
    @PipeMethod
    @Described(summary = "An identifier like `orderLine`", example = "{{name | CamelCase}}", prints = "adaKing")
    public @Nullable String camelCase(@Nullable String text, RenderContext context) {
        return joined(text, "", 1, context);
    }

    @PipeMethod
    @Described(
            summary = "An identifier like `OrderLine`",
            example = "{{\"order_line\" | PascalCase}}",
            prints = "OrderLine")
    public @Nullable String pascalCase(@Nullable String text, RenderContext context) {
        return joined(text, "", 0, context);
    }

    @PipeMethod
    @Described(
            summary = "An identifier like `order_line`",
            example = "{{\"orderID\" | SnakeCase}}",
            prints = "order_id")
    public @Nullable String snakeCase(@Nullable String text, RenderContext context) {
        return joined(text, "_", Integer.MAX_VALUE, context);
    }

    @PipeMethod
    @Described(summary = "An identifier like `order-line`", example = "{{name | KebabCase}}", prints = "ada-king")
    public @Nullable String kebabCase(@Nullable String text, RenderContext context) {
        return joined(text, "-", Integer.MAX_VALUE, context);
    }

    private static @Nullable String joined(
            @Nullable String text, String separator, int capitalFromWord, RenderContext context) {
        if (text == null) {
            return null;
        }
        context.budget().payForText(text.length());
        int[] points = text.codePoints().toArray();
        StringBuilder name = new StringBuilder();
        int words = 0;
        for (int i = 0; i < points.length; i++) {
            if (!isWordPart(points[i])) {
                continue;
            }
            boolean starts = startsWord(points, i);
            name.append(starts && words > 0 ? separator : "");
            name.appendCodePoint(
                    starts && words >= capitalFromWord
                            ? Character.toTitleCase(points[i])
                            : Character.toLowerCase(points[i]));
            words += starts ? 1 : 0;
        }
        return TextPipes.built(name.toString(), context);
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** In {@code XMLHttp}, the last capital of the run starts the next word. */
    private static boolean startsWord(int[] points, int at) {
        if (at == 0 || !isWordPart(points[at - 1])) {
            return true;
        }
        boolean lowerFollows = at + 1 < points.length && Character.isLowerCase(points[at + 1]);
        return Character.isUpperCase(points[at]) && (!Character.isUpperCase(points[at - 1]) || lowerFollows);
    }
}
