package dev.pbars.spring.internal.beans;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.spi.DeferredConverter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for a converter bean until a value needs it. */
record LazyConverter(String name, Class<?> type, LazyPipe pipe) implements DeferredConverter {
    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        return pipe.evaluate(input, context);
    }

    @Override
    public List<PipeParameter> parameters() {
        return pipe.parameters();
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        return pipe.bind(literals);
    }
}
