package dev.pbars.spring.internal.include;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.net.URI;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;

/** {@code {{'https://cms.example.com/notice.md' | IncludeUrl cache=10m}}} */
@Described(
        summary = "The text at a URL of an allowed origin",
        example = "{{#try}}{{'https://cms.example.com/notice.txt' | IncludeUrl cache=10m}}{{/try}}",
        prints = "",
        result = "Text",
        traits = {PipeTrait.TRUSTED_ONLY, PipeTrait.YIELDS_TO_RESOLVER})
record IncludeUrlPipe(AllowedOrigins origins, AnswerCache cache, Downloads downloads) implements DescribedPipe {
    private static final String CACHE = "cache";
    private static final Duration STANDARD_AGE = Duration.ofMinutes(1);

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional(CACHE, null));
    }

    @Override
    public Pipe prepare(Literals use) {
        String literal = use.literals().get(CACHE);
        if (literal == null) {
            return this;
        }
        Duration maxAge = parse(literal);
        return (input, context) -> include(input, maxAge, context);
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        Object given = context.argument(CACHE);
        Duration maxAge = given == null
                ? STANDARD_AGE
                : given instanceof Duration duration
                        ? duration
                        : parse(RenderContext.of(context).forMachines(given));
        return include(input, maxAge, context);
    }

    private static Duration parse(String text) {
        try {
            return DurationStyle.detectAndParse(text, ChronoUnit.SECONDS);
        } catch (IllegalArgumentException e) {
            throw new Fault(
                    Code.INVALID_ARGUMENT, "IncludeUrl's cache must be a length of time, such as 30s, 10m or 2h");
        }
    }

    private @Nullable String include(@Nullable Object input, Duration maxAge, PipeContext context) {
        RenderContext render = RenderContext.of(context);
        if (render.budget().isSandbox()) {
            throw new Fault(Code.SANDBOX, "the sandbox does not have IncludeUrl, not even in a template that it calls");
        }
        if (input == null) {
            return null;
        }
        URI url = origins.require(AllowedOrigins.parse(render.forMachines(input)), "IncludeUrl's URL");
        String text = cache.get(url, maxAge, downloads::get);
        render.budget().allowText(text.length());
        return text;
    }
}
