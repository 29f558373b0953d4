package dev.pbars.internal.render.op;

import dev.pbars.Html;
import dev.pbars.HtmlEncodePipe;
import dev.pbars.Pipe;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.pipes.CustomConverter;
import dev.pbars.internal.render.ScopeContext;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends each printed value through the application's pipe. */
public record AutoEncoder(Pipe pipe, Map<String, @Nullable Object> arguments, Shortcut shortcut) implements Encoder {
    public static Encoder of(@Nullable Pipe pipe) {
        if (pipe == null) {
            return Encoder.UNENCODED;
        }
        return new AutoEncoder(
                pipe.bind(Map.of()),
                CustomConverter.defaults(pipe.parameters()),
                pipe instanceof HtmlEncodePipe ? Shortcut.HTML_FOR_PEOPLE : Shortcut.NONE);
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value != null) {
            ScopeContext context = (ScopeContext) forms;
            Object text = context.converters().convert(value, false, context);
            out.write(context.toText(
                    text instanceof Html ? text : pipe.evaluate(text, context.withArguments(arguments))));
        }
    }
}
