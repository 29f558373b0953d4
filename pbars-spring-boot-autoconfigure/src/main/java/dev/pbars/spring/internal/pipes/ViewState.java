package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;

/**
 * What the starter's pipes know of the view that they run in. It names no servlet type, since they also run without one.
 *
 * @param model with its binding results
 * @param parameters gives what the request sent under a name; empty when it sent nothing
 * @param formTypes gives the class that the handler declares for a form object; {@code Object} when it declares none
 */
public record ViewState(
        Locale locale,
        String contextPath,
        Map<String, ?> model,
        Function<String, List<String>> parameters,
        Function<String, Class<?>> formTypes,
        @Nullable ConversionService conversions) {
    /** No template can spell this name. */
    public static final String VARIABLE = RenderContext.VIEW;

    /** Null in a render that is no view, such as a mail. */
    public static @Nullable ViewState of(PipeContext context) {
        return (ViewState) RenderContext.of(context).variable(VARIABLE);
    }
}
