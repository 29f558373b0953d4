package dev.pbars.internal.pipes.builtin;

import dev.pbars.Html;
import dev.pbars.PipeMethod;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.markdown.Markdown;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import org.jspecify.annotations.Nullable;

/** Text for URLs, JSON and HTML. */
final class MarkupPipes {

    @PipeMethod
    @Described(
            summary = "Percent-encoded",
            example = "{{name | UrlEncode}}",
            prints = "Ada%20King",
            asLast = LastPipe.URL_ENCODE)
    public @Nullable String urlEncode(@Nullable Object value, RenderContext context) {
        return value == null || context.printable(value) == null
                ? null
                : TextPipes.built(PercentEncoding.encodeComponent(context.forRequests(value)), context);
    }

    @PipeMethod("Json")
    @Described(
            summary = "One line of JSON",
            example = "{{tags | Json}}",
            prints = "[\"b\",\"a\",\"b\"]",
            traits = PipeTrait.KEEPS_INPUT,
            asLast = LastPipe.JSON)
    public String json(@Nullable Object value, RenderContext context) {
        return context.json(value);
    }

    @PipeMethod
    @Described(
            summary = "With the five characters of HTML encoded",
            example = "{{\"a<b\" | HtmlEncode}}",
            prints = "a&lt;b")
    public @Nullable String htmlEncode(@Nullable String text, RenderContext context) {
        return text == null ? null : TextPipes.built(Escapes.HTML.apply(text), context);
    }

    @PipeMethod
    @Described(
            summary = "Safe HTML from a visitor's [Markdown](markdown.md)",
            example = "{{\"*a*\" | Markdown}}",
            prints = "<p><em>a</em></p>\n",
            traits = PipeTrait.GIVES_PARAGRAPHS)
    public @Nullable Html markdown(@Nullable String text, RenderContext context) {
        if (text == null) {
            return null;
        }
        return Html.trusted(TextPipes.built(
                Markdown.fromVisitor(text, context.options().linkSchemes(), context.budget()), context));
    }

    @PipeMethod
    @Described(
            summary = "Safe HTML from a visitor's lines",
            example = "{{note | LineBreaks}}",
            prints = "a&lt;b<br>\nc")
    public @Nullable Html lineBreaks(@Nullable String text, RenderContext context) {
        if (text == null) {
            return null;
        }
        return Html.trusted(TextPipes.built(Markdown.withLineBreaks(text), context));
    }
}
