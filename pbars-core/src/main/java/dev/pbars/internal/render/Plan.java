package dev.pbars.internal.render;

import dev.pbars.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One template, compiled for one position. It names the templates that it calls but does not hold them, so that tenants
 * can share it.
 *
 * @param start the first character of its source
 * @param wholePage whether it is a complete HTML page, and so gets no layout
 * @param bytes an estimate of the memory that it holds
 * @param steps what converting its Markdown cost
 * @param lookups compiles a path that a converter asks for
 */
public record Plan(
        Span start,
        boolean trusted,
        Content content,
        int slots,
        List<CallSite> calls,
        Signature signature,
        Map<String, Object> header,
        boolean wholePage,
        long bytes,
        long steps,
        Function<String, Eval> lookups) {
    public String name() {
        return start.source().name();
    }
}
