package dev.pbars.internal.pipes;

import dev.pbars.Html;
import dev.pbars.PipeMethod;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.markdown.Markdown;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.JsonSerializer;
import dev.pbars.internal.values.Range;
import dev.pbars.internal.values.Values;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Text for URLs, JSON and HTML. */
public final class MarkupPipes {
    MarkupPipes() {}

    @PipeMethod
    public @Nullable String urlEncode(@Nullable Object value, RenderContext context) {
        return value == null
                ? null
                : TextPipes.built(
                        PercentEncoding.encodeComponent(context.converters().forMachines(value, context)), context);
    }

    @PipeMethod("Json")
    public static String json(@Nullable Object given, RenderContext context) {
        Object value = context.values().adapt(given);
        Function<Object, String> writer = context.options().jsonWriter();
        if (writer == null
                || value == null
                || value instanceof Html
                || context.budget().isSandbox()) {
            return JsonSerializer.of(value, context.values());
        }
        if (value instanceof Range range) {
            context.budget().checkItems(range.size());
        }
        boolean readOnce = context.values().isSequence(value)
                && !(value instanceof Iterable<?>)
                && !value.getClass().isArray();
        Object plain = readOnce ? context.values().list(value, "Json") : value;
        try {
            return TextPipes.built(
                    writer.apply(Objects.requireNonNull(JsonSerializer.adaptedThroughout(plain, context.values()))),
                    context);
        } catch (Exception e) {
            throw Fault.thrownBy("writing " + Values.typeOf(value) + " as JSON", e);
        }
    }

    @PipeMethod
    public @Nullable Html markdown(@Nullable String text, RenderContext context) {
        if (text == null) {
            return null;
        }
        return Html.trusted(TextPipes.built(Markdown.fromVisitor(text, context.budget()), context));
    }

    @PipeMethod
    public @Nullable Html lineBreaks(@Nullable String text, RenderContext context) {
        if (text == null) {
            return null;
        }
        return Html.trusted(TextPipes.built(Markdown.withLineBreaks(text), context));
    }
}
