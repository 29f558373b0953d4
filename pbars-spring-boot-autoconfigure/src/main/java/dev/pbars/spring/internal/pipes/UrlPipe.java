package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.render.op.Call;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code {{'/owners/{owner.id}' | Url page=[n]}}} */
@Described(
        summary = "A URL with its placeholders filled, the other arguments as its query, and the context path",
        example = "{{'/owners/{id}' | Url id=7 page=2}}",
        prints = "/owners/7?page=2",
        result = "Text")
record UrlPipe(BasePaths paths) implements DirectPipe {
    @Override
    public List<PipeParameter> parameters() {
        return UrlArguments.PARAMETERS;
    }

    @Override
    public List<String> placeholders(String literal) {
        return new UrlPattern(literal).names();
    }

    @Override
    public Call call(@Nullable String literal, List<@Nullable String> names) {
        UrlPattern pattern = literal == null ? null : new UrlPattern(literal);
        if (pattern != null && names.stream().allMatch(Objects::nonNull)) {
            UrlCall call =
                    new UrlCall(pattern, names.stream().map(String::valueOf).toList());
            return call.writing(
                    (input, values, context) -> paths.withContextPath(call.build(values, context), context));
        }
        return (input, values, context) -> paths.withContextPath(
                UrlCall.build(
                        pattern != null ? pattern : new UrlPattern(context.forMachines(input)), names, values, context),
                context);
    }
}
