package dev.pbars.internal.pipes;

import dev.pbars.Argument;
import dev.pbars.ConverterSettings;
import dev.pbars.PipeMethod;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Truth, and failing on purpose. */
final class LogicPipes {
    @PipeMethod
    public boolean not(@Nullable Object value, RenderContext context) {
        return !context.values().isTrue(value);
    }

    @PipeMethod
    public boolean truesy(@Nullable Object value, RenderContext context) {
        return context.values().isTrue(value);
    }

    @PipeMethod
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
    public Object fail(@Nullable String message) {
        throw new Fault(Code.THROWN, Objects.requireNonNullElse(message, "the template failed on purpose, with Throw"));
    }
}
