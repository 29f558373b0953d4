package dev.pbars.spring.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.spi.Extensions;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;

/** {@code {{'cart.items' | Message [count]}}} */
record MessagePipe(Messages messages) implements Pipe {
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
            Extensions.requireReadable(context, resolvable);
            return messages.resolve(resolvable, context);
        }
        String key = Extensions.machineText(context, input);
        List<?> given = context.argument("arguments") instanceof List<?> list ? list : List.of();
        // MessageFormat needs numbers and Dates as they are; of other values it knows only toString().
        Object[] arguments = given.stream()
                .map(value -> value instanceof Number || value instanceof Date ? value : context.toText(value))
                .toArray();
        String message = messages.find(key, arguments, context);
        if (message == null) {
            throw Extensions.missingName(
                    "there is no message '" + key + "'" + Extensions.didYouMean(key, messages.keys(context)));
        }
        Extensions.allowText(context, message.length());
        return message;
    }
}
