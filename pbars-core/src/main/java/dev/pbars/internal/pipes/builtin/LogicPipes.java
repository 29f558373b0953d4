package dev.pbars.internal.pipes.builtin;

import dev.pbars.Argument;
import dev.pbars.ConverterSettings;
import dev.pbars.PipeMethod;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Truth, and failing on purpose. */
final class LogicPipes {
    @PipeMethod
    @Described(summary = "The opposite, by the rule of `#if`", example = "{{tags | Not}}", prints = "false")
    public boolean not(@Nullable Object value, RenderContext context) {
        return !context.values().isTrue(value);
    }

    @PipeMethod
    @Described(
            summary = "A boolean, by the rule of `#if`",
            example = "{{0 | Truesy}}",
            prints = "false",
            aliases = "Truthy")
    public boolean truesy(@Nullable Object value, RenderContext context) {
        return context.values().isTrue(value);
    }

    @PipeMethod
    @Described(
            summary = "Prints a Boolean: `booleanTrueValue`, `booleanFalseValue`",
            example = "{{true | BooleanConverter Yes No}}",
            prints = "Yes",
            asLast = LastPipe.FORMAT)
    public String booleanConverter(
            @Nullable Boolean value,
            @Argument(optional = true) @Nullable String trueText,
            @Argument(optional = true) @Nullable String falseText,
            RenderContext context) {
        ConverterSettings settings = context.options().converterSettings();
        return value != null && value
                ? Objects.requireNonNullElse(trueText, settings.booleanTrueValue())
                : Objects.requireNonNullElse(falseText, settings.booleanFalseValue());
    }

    @PipeMethod("Throw")
    @Described(
            summary = "Fails the render with the input as its message",
            example = "{{#try}}{{\"no\" | Throw}}{{else}}{{@error.message}}{{/try}}",
            prints = "no")
    public Object fail(@Nullable String message) {
        throw new Fault(Code.THROWN, Objects.requireNonNullElse(message, "the template failed on purpose, with Throw"));
    }
}
