package dev.pbars.tools.project;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands for one of the application's own pipes. It takes any arguments, and fails when it is run. */
public record ApplicationPipe(String name) implements Pipe {
    @Override
    public List<PipeParameter> parameters() {
        return List.of(
                PipeParameter.optional("arguments", null).variadic(),
                PipeParameter.optional("named", null).named());
    }

    @Override
    public Object evaluate(@Nullable Object input, PipeContext context) {
        throw new Fault(
                Code.MISPLACED_PIPE,
                name + " is the application's own pipe, and works only in the running application");
    }
}
