package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;

/** {@code {{'cart.items' | Message [count]}}} */
@Described(
        summary = "The message with this key, or a field's error, in the visitor's language",
        example = "{{'greeting' | Message Ada}}",
        prints = "Hello, Ada")
record MessagePipe(Messages messages) implements DescribedPipe {
    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional("arguments", null).variadic());
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        if (input instanceof MessageSourceResolvable resolvable) {
            RenderContext.of(context).budget().requireReadable(resolvable);
            return messages.resolve(resolvable, context);
        }
        String key = RenderContext.of(context).forMachines(input);
        List<?> given = context.argument("arguments") instanceof List<?> list ? list : List.of();
        // MessageFormat needs numbers and Dates as they are; of other values it knows only toString().
        Object[] arguments = given.stream()
                .map(value -> value instanceof Number || value instanceof Date ? value : context.toText(value))
                .toArray();
        String message = messages.find(key, arguments, context);
        if (message == null) {
            throw new Fault(
                    Code.UNKNOWN_MESSAGE,
                    "there is no message '" + key + "'" + Suggestions.didYouMean(key, messages.keys(context)));
        }
        RenderContext.of(context).budget().allowText(message.length());
        return message;
    }
}
