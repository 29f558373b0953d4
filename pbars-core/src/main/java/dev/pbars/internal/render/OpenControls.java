package dev.pbars.internal.render;

import dev.pbars.internal.encoding.html.WrittenControl;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.spi.FormControl;
import dev.pbars.internal.spi.FormControls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bound form controls that one render has begun to write and not yet finished. */
public final class OpenControls implements FormControls {
    private static final String SELECT = "<select>";
    private static final String END_OF_SELECT = "</select>";

    /**
     * One control, and the one that it stands in.
     *
     * @param start where it begins in the output
     * @param completion null until its pipe has run, which a branch may prevent
     */
    public record Control(
            int start,
            @Nullable Consumer<FormControl> completion,
            @Nullable Control outer) {}

    public @Nullable Control innermost;

    private @Nullable Map<String, Integer> numbers;

    @Override
    public void complete(Consumer<FormControl> completion) {
        if (innermost == null || innermost.completion() != null) {
            throw new Fault(
                    Code.MISPLACED_PIPE,
                    "Bind must be the last pipe of a tag, once in its element, as in <input {{'owner.email' | Bind}}>."
                            + " It needs contextual encoding, which is what finds the element");
        }
        innermost = new Control(innermost.start(), completion, innermost.outer());
    }

    @Override
    public String completeOptions(String content, Consumer<List<FormControl>> completion) {
        WrittenControl select = WrittenControl.of(SELECT + content + END_OF_SELECT);
        completion.accept(select.options());
        Output out = Output.inMemory(content.length() + SELECT.length() + END_OF_SELECT.length());
        select.write(out);
        String written = out.toString();
        return written.substring(SELECT.length(), written.length() - END_OF_SELECT.length());
    }

    @Override
    public int nextNumber(String id) {
        if (numbers == null) {
            numbers = new HashMap<>();
        }
        return numbers.merge(id, 1, Integer::sum);
    }

    @Override
    public int lastNumber(String id) {
        return numbers == null ? 0 : numbers.getOrDefault(id, 0);
    }
}
