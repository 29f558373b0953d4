package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;

/** {@code {{'cart.items' | Message [count]}}} */
@Described(
        summary = "The message with this key, or a field's error, in the visitor's language",
        example = "{{'greeting' | Message Ada}}",
        prints = "Hello, Ada")
record MessagePipe(Messages messages) implements DirectPipe {
    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional("arguments", null).variadic());
    }

    @Override
    public Call call(@Nullable String literal, List<@Nullable String> names) {
        return new Use(messages);
    }

    /** One place in a template. It remembers the first few messages that it gave, if their source cannot change them. */
    private static final class Use implements Call {
        private static final int REMEMBERED = 12;

        private record Seen(String key, Locale asked, MessagePattern message) {}

        private final Messages messages;

        /** A lost update only costs a second look. */
        private volatile Seen[] seen = {};

        Use(Messages messages) {
            this.messages = messages;
        }

        @Override
        public Object apply(Object input, @Nullable Object[] arguments, RenderContext context) {
            if (!(input instanceof String) && input instanceof MessageSourceResolvable resolvable) {
                context.budget().requireReadable(resolvable);
                return messages.resolve(resolvable, context);
            }
            if (context.budget().isSandbox()) {
                // Also what the message does not show must be the sandbox's to read.
                Arrays.stream(arguments).forEach(value -> MessagePattern.plain(value, context));
            }
            String key = context.forMachines(input);
            MessagePattern kept = kept(key, Messages.askedLocale(context));
            String message = kept != null ? kept.format(arguments, context) : messages.ask(key, arguments, context);
            if (message == null) {
                throw new Fault(
                        Code.UNKNOWN_MESSAGE,
                        "there is no message '" + key + "'" + Suggestions.didYouMean(key, messages.keys(context)));
            }
            context.budget().allowText(message.length());
            return message;
        }

        private @Nullable MessagePattern kept(String key, Locale asked) {
            Seen[] known = seen;
            for (Seen one : known) {
                if (one.key().equals(key) && one.asked().equals(asked)) {
                    return one.message();
                }
            }
            MessagePattern message = messages.kept(key, asked);
            // A locale that a visitor made up is not its own bound, and is not kept.
            if (message != null && known.length < REMEMBERED && message.locale().equals(asked)) {
                Seen[] more = Arrays.copyOf(known, known.length + 1);
                more[known.length] = new Seen(key, asked, message);
                seen = more;
            }
            return message;
        }
    }
}
