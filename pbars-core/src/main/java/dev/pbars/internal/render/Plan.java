package dev.pbars.internal.render;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Shape;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One template, compiled for one position. It names the templates that it calls but does not hold them, so that tenants
 * can share it.
 *
 * @param start the first character of its source
 * @param wholePage whether it is a complete HTML page, and so gets no layout
 * @param bytes an estimate of the memory that it holds
 * @param lookups compiles a path that a converter asks for
 */
public record Plan(
        Span start,
        boolean trusted,
        Content content,
        int slots,
        List<CallSite> calls,
        List<Node.Param> parameters,
        Map<String, Object> header,
        boolean wholePage,
        long bytes,
        Function<String, Eval> lookups) {
    public String name() {
        return start.source().name();
    }

    /** The parameter that takes an argument of that name, leaving aside {@code ...rest}. */
    public Node.@Nullable Param parameter(String name) {
        for (Node.Param parameter : parameters) {
            if (!parameter.rest()
                    && (parameter.name().equals(name) || parameter.name().equals(Shape.flipped(name)))) {
                return parameter;
            }
        }
        return null;
    }
}
