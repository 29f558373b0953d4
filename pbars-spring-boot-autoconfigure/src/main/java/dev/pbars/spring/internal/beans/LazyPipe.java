package dev.pbars.spring.internal.beans;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands for a pipe bean until a template names it, so that the bean can depend on the compiler. */
record LazyPipe(Supplier<Pipe> bean) implements Pipe {
    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        return bean.get().evaluate(input, context);
    }

    @Override
    public List<PipeParameter> parameters() {
        return bean.get().parameters();
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        return bean.get().bind(literals);
    }
}
